//! The searches around the savings heuristics.

use crate::{
    data,
    naive::{self, Plain},
    support::*,
};
use branchline_core::{
    Link, Run, RunOptions, example,
    run::{Detour, Panel, Timeline},
};
use proptest::prelude::*;
use serde_json::{Value, json};

fn trials(steps: &[Value]) -> impl Iterator<Item = ([f64; 3], f64)> {
    let trials = steps.iter().filter_map(|step| step.get("trial"));
    trials.map(|trial| {
        (serde_json::from_value(trial["vector"].clone()).unwrap(), trial["cost"].as_f64().unwrap())
    })
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn every_tuner_run_of_clarke_wright_equals_the_plain_version(instance in any_instance("cvrp")) {
        let plain = Plain::new(&instance);
        for (vector, cost) in trials(&steps(&mut start(&instance, &limited("multistart", "", 25)))) {
            prop_assert!(is_close(cost, plain.clarke_wright_cost(vector)), "{vector:?}");
        }
    }

    #[test]
    fn every_tuner_run_of_esau_williams_equals_the_plain_version(instance in any_instance("cmst")) {
        let plain = Plain::new(&instance);
        for (vector, cost) in trials(&steps(&mut start(&instance, &limited("multistart", "", 6)))) {
            let edges = plain.esau_williams(vector);
            prop_assert!(is_close(cost, edges.iter().map(|&[a, b]| plain.distance[a][b]).sum()), "{vector:?}");
        }
    }

    #[test]
    fn jothi_raghavachari_equals_the_plain_version(instance in any_instance("cmst")) {
        let expected = Plain::new(&instance).merge_subtrees(|gates, edge, loads| (gates[0] - edge) * loads[0]);
        let outcome = solve(&instance, "jothi-raghavachari", "delta=1");
        prop_assert_eq!(naive::sorted(outcome.solution.edges().unwrap()), expected);
    }

    #[test]
    fn golden_savings_equals_the_plain_version(instance in generated_instance("fsm", 20)) {
        let plain = Plain::new(&instance);
        let steps = steps(&mut start(&instance, &options("golden-savings", "")));
        prop_assert_eq!(trials(&steps).count(), 31);
        for ([lambda, ..], cost) in trials(&steps) {
            prop_assert!(is_close(cost, plain.golden_savings(lambda)), "{lambda}");
        }
    }
}

#[test]
fn the_grid_is_the_papers_and_equals_the_plain_version() {
    let instance = generate("cvrp", "nodes=14 groups=3");
    let (plain, steps) = (Plain::new(&instance), steps(&mut start(&instance, &options("savings-grid", ""))));
    assert!(trials(&steps).map(|(vector, _)| vector).eq(naive::grid()));
    assert!(trials(&steps).all(|(vector, cost)| is_close(cost, plain.clarke_wright_cost(vector))));
    for (dimensions, runs) in [(1, 20), (2, 420)] {
        assert_eq!(solve(&instance, "savings-grid", &format!("dimensions={dimensions}")).evaluations, runs);
    }
}

#[test]
fn tuned_savings_makes_the_papers_numbers_of_runs() {
    let (routes, tree) = (example("sunflower").unwrap(), example("snowflake").unwrap());
    assert_eq!(solve(&routes, "BGV", "").evaluations, 6);
    assert_eq!(solve(&routes, "savings-tuned", "cubes=2").evaluations, 141);
    assert!((180..=206).contains(&solve(&routes, "savings-tuned", "").evaluations));
    assert!((320..=335).contains(&solve(&tree, "savings-tuned", "").evaluations));

    let steps = steps(&mut start(&routes, &options("savings-tuned", "cubes=0 prohibition=100")));
    let skipped = mean(steps.iter().filter_map(|step| step["skipped"].as_f64()));
    assert!((2.0..4.0).contains(&skipped), "5% of some 55 merges is not {skipped}");
}

#[test]
fn the_queen_mothers_fitness_is_the_rms_gap_and_her_vectors_feed_the_next_solver() {
    let set = [generate("cvrp", "nodes=25"), generate("cvrp", "nodes=30 layout=clustered")];
    let mut tuning = options("queen-mother", "");
    tuning.companions = vec![set[1].document().clone()];
    let link = Link::parse(&Link::new(set[0].clone(), tuning.clone()).to_fragment().unwrap()).unwrap();
    assert_eq!(link.options.companions, tuning.companions);
    let outcome = start(&set[0], &tuning).finish().unwrap();
    assert_eq!((outcome.learnt.len(), outcome.end), (5, branchline_core::run::End::Completed));

    // Alone in its set, an instance's best seen is the result, so every term of the fitness is known.
    let alone = solve(&set[0], "queen-mother", "stagnation=refresh patience=3 picks=30");
    for learnt in &alone.learnt {
        let gap = 100.0 * (Plain::new(&set[0]).clarke_wright_cost(learnt.vector) / alone.cost - 1.0);
        assert!(is_close(learnt.fitness, gap) && learnt.fitness >= alone.learnt[0].fitness);
    }
    let [a, b, c] = alone.learnt[0].vector;
    assert!(is_close(
        solve(&set[0], "savings-tuned", &format!("cubes=0 vectors={a},{b},{c}")).cost,
        alone.cost
    ));
    assert!(Run::start(&set[0], &options("savings-tuned", "vectors=1,2"), || 0.0).is_err());
}

#[test]
fn the_papers_names_set_the_parameters() {
    let instance = example("blackboard").unwrap();
    let spelt = |solver, settings| options(solver, settings).normalised(&instance).unwrap();
    assert_eq!(spelt("SPLIT.200.9.25%", ""), spelt("master-slave", ""));
    assert_eq!(
        spelt("master-slave", "variant=params.100.1.4"),
        spelt("master-slave", "variant=PARAMS population=100 mutation=1 range=4")
    );
    assert!(options("SIMPLE.100.9.3", "").normalised(&instance).is_err());
}

#[test]
fn every_variant_improves_and_any_member_replays_at_its_cost() {
    for problem in ["cvrp", "fsm", "cmst"] {
        for variant in ["SIMPLE", "PARAMS", "REDUCED", "SPLIT"] {
            let instance = generate(problem, "nodes=22 seed=4");
            let run = start(
                &instance,
                &limited("master-slave", &format!("variant={variant} population=20"), 2_000),
            );
            let mut timeline = Timeline::new(run);
            timeline.seek(u64::MAX, 1.0);
            let Some(Panel::Population(population)) = timeline.frame().unwrap().panel else {
                panic!("no population")
            };
            assert!(population.history.last().unwrap().median < population.history[0].median);
            for rank in [0, 19] {
                let replayed = timeline.run().detour(Detour::Individual { rank }).unwrap().finish().unwrap();
                assert!(is_close(replayed.cost, population.costs[rank]), "{problem} {variant}");
            }
        }
    }
}

#[test]
fn a_long_list_is_shortened_and_says_so() {
    let first =
        &steps(&mut start(&generate("cvrp", "nodes=401"), &limited("master-slave", "population=4", 4)))[0];
    assert_eq!(first["neighbours"], json!(163));
    assert!(first["genes"].as_u64().unwrap() <= 65_535);
}

#[test]
fn the_gains_on_set_a_are_the_measured_ones() {
    let Some(folder) = data::folder() else { return };
    let set: Vec<_> = data::routing(&folder, "cvrp-A", "vrp").iter().map(data::Benchmark::open).collect();
    let gain = |solver| {
        mean(set.iter().map(|instance| {
            100.0 * (1.0 - solve(instance, solver, "").cost / solve(instance, "clarke-wright", "").cost)
        }))
    };
    assert!((gain("savings-grid") - 2.33).abs() <= 0.3);
    assert!((gain("BGV") - 1.12).abs() <= 0.05);
    assert!(gain("savings-tuned") >= 1.5);
}

#[test]
fn the_fleet_heuristic_goes_back_to_its_cheapest_state() {
    let mut went_back = 0;
    for seed in 0..10 {
        let mut run =
            start(&generate("fsm", &format!("nodes=15 seed={seed}")), &options("fleet-savings", "lambda=2"));
        let steps = steps(&mut run);
        let lowest = steps.iter().map(|step| step["cost"].as_f64().unwrap()).fold(f64::INFINITY, f64::min);
        assert!(is_close(run.finish().unwrap().cost, lowest));
        went_back += steps.iter().filter(|step| step["kind"] == "merges-undone").count();
    }
    assert!(went_back >= 3, "{went_back}");
}

#[test]
fn multistart_has_the_papers_gaps_on_the_fleet_set() {
    let Some(folder) = data::folder() else { return };
    for (number, printed) in [("03", 0.213), ("13", 4.503), ("17", 7.646)] {
        let instance =
            data::open(&folder.join(format!("routing/fsm/vfmpf{number}.txt")), &Default::default());
        let cost = start(&instance, &limited("multistart", "", 500)).finish().unwrap().cost;
        let gap = instance.best_known().unwrap().gap(cost);
        assert!((gap - printed).abs() < 0.002, "G{number}: {gap}");
    }
}

#[test]
fn both_fleet_formats_give_one_instance() {
    let Some(folder) = data::folder() else { return };
    for (prins, taillard) in [("vfmpf13", "c50_13fsmf"), ("vfmpf20", "c100_20fsmf")] {
        let [a, b] = [format!("{prins}.txt"), format!("taillard-format/{taillard}.txt")]
            .map(|file| data::open(&folder.join("routing/fsm").join(file), &Default::default()));
        assert_eq!(a.fingerprint(), b.fingerprint());
        assert_eq!(b.best_known().unwrap().name, prins);
        assert!(start(&b, &RunOptions::default()).finish().unwrap().cost > b.best_known().unwrap().cost);
    }
}

#[test]
fn a_grid_takes_the_same_steps_when_its_costs_are_worked_out_ahead() {
    for problem in ["cvrp", "cmst"] {
        let (instance, options) = (generate(problem, "nodes=30"), options("savings-grid", "dimensions=2"));
        let mut helped = start(&instance, &options);
        let (own, mut other) = (helped.forecast().unwrap(), start(&instance, &options).forecast().unwrap());
        (100..own.count()).for_each(|index| own.learn(index, other.work_out(index).unwrap()));
        assert_eq!(steps(&mut helped), steps(&mut start(&instance, &options)));
    }
}
