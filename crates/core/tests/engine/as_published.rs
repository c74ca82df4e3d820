//! Rules from the papers that a solver can break and still return good solutions.

use crate::{data, support::*};
use branchline_core::{Instance, Run, RunOptions, Solution, example, to_json};
use serde_json::{Value, json};

fn inside(run: &mut Run, path: &[u64]) -> Vec<Value> {
    let steps = run.inside(path).unwrap();
    steps.map(|step| serde_json::from_str(&to_json(&step.fact)).unwrap()).collect()
}

fn of_kind<'a>(steps: &'a [Value], kind: &'a str) -> impl Iterator<Item = &'a Value> {
    steps.iter().filter(move |step| step["kind"] == kind)
}

fn numbers(list: &Value) -> Vec<f64> {
    serde_json::from_value(list.clone()).unwrap()
}

#[test]
fn sampled_edge_exchange_ends_when_half_of_its_run_is_fruitless() {
    for seed in 1..=4 {
        let instance = generate("ocst", &format!("nodes=20 seed={seed}"));
        let idle_and_all = |settings| {
            let steps = steps(&mut start(&instance, &options("edge-exchange", settings)));
            let cuts = &steps[..steps.len() - 1];
            (cuts.iter().rev().take_while(|step| step["kind"] == "held").count(), cuts.len())
        };
        let (idle, all) = idle_and_all("start=random sample=3");
        assert!(idle > 19 && 2 * idle == all, "{idle} of {all}");
        assert_eq!(idle_and_all("start=random").0, 19);
    }
}

#[test]
fn further_descents_keep_the_best_tree() {
    let mut run = start(&generate("ocst", "nodes=15"), &options("RSAM", "start=random"));
    let steps = steps(&mut run);
    assert_eq!(of_kind(&steps, "started").count(), 5);
    let lowest = steps.iter().map(|step| step["cost"].as_f64().unwrap()).fold(f64::INFINITY, f64::min);
    assert!(is_close(run.finish().unwrap().cost, lowest));
}

#[test]
fn rsam_reaches_the_papers_excess_from_random_trees() {
    let Some(folder) = data::folder() else { return };
    let instance = data::open(&folder.join("trees/ocst/Raidl_100.txt"), &Default::default());
    let cost = solve(&instance, "RSAM", "start=random").cost;
    assert!(cost <= 1.0045 * 2_561_543.0, "{cost}");
}

#[test]
fn settings_that_path_merging_ignores_are_named() {
    let instance = generate("ocst", "nodes=8");
    let warnings = |settings| options("edge-set-ea", settings).warnings(&instance);
    let named = warnings("crossover=path-merging selection=greedy common=false");
    assert!(
        named.len() == 2 && named[0].starts_with("selection has no effect") && named[1].starts_with("common")
    );
    assert!(warnings("crossover=path-merging").is_empty() && warnings("selection=greedy").is_empty());
}

#[test]
fn a_whole_population_can_come_from_a_construction() {
    let instance = generate("ocst", "nodes=15");
    let is_all_mst = |seeded| {
        let options = limited("edge-set-ea", &format!("start=mst population=9 seeded={seeded}"), 9);
        let median = steps(&mut start(&instance, &options))[0]["spread"]["median"].as_f64().unwrap();
        is_close(median, solve(&instance, "mst", "").cost)
    };
    assert_eq!(["one", "all"].map(is_all_mst), [false, true]);
}

#[test]
fn the_first_giant_tours_are_unpolished_and_two_of_them_split_nothing() {
    let instance = generate("sdvrp", "nodes=25");
    for polish in [false, true] {
        let mut run = start(&instance, &options("memetic", &format!("polish={polish}")));
        run.next();
        let founders = inside(&mut run, &[]);
        assert_eq!(founders.iter().any(|founder| founder["improved"] != founder["built"]), polish);
        let stops = run.inside(&[]).unwrap().map(|step| step.solution.routes().unwrap().concat().len());
        let stops: Vec<_> = stops.collect();
        assert!(
            polish || (stops[..2] == [24, 24] && stops[2..].iter().all(|&stops| stops > 24)),
            "{stops:?}"
        );
    }
}

#[test]
fn no_two_first_members_have_the_same_neighbours() {
    // Four customers on one vehicle make twelve giant tours, so ten random ones would repeat some.
    let instance = parse("4 9\n1 1 1 1\n0 0\n5 1\n7 4\n2 8\n-3 3\n");
    let mut run = start(&instance, &options("memetic", "population=8"));
    run.next();
    let steps = inside(&mut run, &[]);
    let added = run.inside(&[]).unwrap().zip(&steps).filter(|(_, fact)| fact["kind"] == "founder-added");
    let tours: std::collections::BTreeSet<_> = added
        .map(|(step, _)| step.solution.routes().unwrap().concat())
        .map(|tour| Vec::from_iter(tour.iter().rev().copied()).min(tour))
        .collect();
    assert_eq!(tours.len(), 8);
    assert!(of_kind(&steps, "founder-refused").count() > 0);
}

#[test]
fn a_child_need_not_differ_from_the_member_that_it_replaces() {
    let mut run =
        start(&example("dairy").unwrap(), &options("memetic", "population=4 children=60 search=0.5"));
    let mut spared = 0;
    while let Some(step) = run.next().filter(|step| step.index < 60) {
        let children = if step.opens { inside(&mut run, &[]) } else { Vec::new() };
        for (place, _) in (1..).zip(&children).filter(|(_, child)| child["kind"] == "child-raised") {
            let verdict = inside(&mut run, &[place]).pop().unwrap();
            let mut distances = numbers(&verdict["distances"]);
            let to_victim = distances.remove(verdict["admission"]["victim"].as_u64().unwrap() as usize);
            let nearest = distances.into_iter().fold(f64::INFINITY, f64::min);
            assert_eq!(verdict["admission"]["distance"].as_f64(), Some(nearest));
            spared += usize::from(to_victim < nearest);
        }
    }
    assert!(spared >= 3, "{spared}");
}

/// Every reassignment and replacement of a hub, and on request every swap.
fn neighbours(hub_of: &[usize], with_swaps: bool) -> Vec<Vec<usize>> {
    let mut neighbours = Vec::new();
    for node in (0..hub_of.len()).filter(|&node| hub_of[node] != node) {
        neighbours.push(hub_of.iter().map(|&hub| if hub == hub_of[node] { node } else { hub }).collect());
        for other in 0..hub_of.len() {
            let mut moved = hub_of.to_vec();
            if hub_of[other] == other {
                moved[node] = other;
            } else if with_swaps {
                moved.swap(node, other);
            }
            neighbours.push(moved);
        }
    }
    neighbours
}

#[test]
fn the_hub_search_ends_in_a_local_optimum_without_the_triangle_inequality() {
    for (variant, seed) in
        ["super-peer", "median"].into_iter().flat_map(|variant| (1..=5).map(move |seed| (variant, seed)))
    {
        let instance = generate("phub", &format!("nodes=24 layout=random variant={variant} seed={seed}"));
        for order in ["hub-first", "hubs-last"] {
            let settings = format!("offspring=1 generations=1 order={order}");
            let outcome = solve(&instance, "evolutionary-local-search", &settings);
            let Solution::Hubs { hub_of } = outcome.solution else { panic!() };
            for hub_of in neighbours(&hub_of, variant == "super-peer") {
                let verdict = instance.check(&Solution::Hubs { hub_of });
                assert!(
                    !verdict.feasible || verdict.cost > outcome.cost * (1.0 - 1e-9),
                    "{variant} {seed} {order}"
                );
            }
        }
    }
}

#[test]
fn the_hub_search_starts_with_each_node_at_its_nearest_hub() {
    let instance = generate("phub", "nodes=30");
    let first = start(&instance, &limited("evolutionary-local-search", "", 1)).finish().unwrap();
    let Solution::Hubs { hub_of } = first.solution else { panic!() };
    for (node, &own) in hub_of.iter().enumerate() {
        assert!(hub_of.iter().all(|&hub| instance.distance(node, hub) >= instance.distance(node, own)));
    }
}

/// For each child of the first generation, the costs of its runs. Then the fitness of all, in rising order.
fn first_generation(instance: &Instance, options: &RunOptions) -> (Vec<Vec<f64>>, Vec<f64>) {
    let mut run = start(instance, options);
    run.next();
    let mut steps = inside(&mut run, &[]);
    let fitness = numbers(&steps.pop().unwrap()["costs"]);
    let runs = |child| numbers(&inside(&mut run, &[child]).pop().unwrap()["runs"]);
    ((1..=steps.len() as u64).map(runs).collect(), fitness)
}

fn assert_same_values(mut expected: Vec<f64>, rising: &[f64]) {
    expected.sort_by(f64::total_cmp);
    assert!(expected.len() == rising.len() && expected.iter().zip(rising).all(|(&a, &b)| is_close(a, b)));
}

#[test]
fn controls_are_rated_by_the_mean_of_ten_runs() {
    let (runs, fitness) =
        first_generation(&generate("pcsn", "nodes=30"), &options("evolution-strategy", "children=6"));
    assert!(runs.iter().all(|runs| runs.len() == 10) && runs.iter().any(|runs| runs[0] != runs[1]));
    assert_same_values(runs.into_iter().map(mean).collect(), &fitness);
}

#[test]
fn on_a_set_each_instance_counts_relative_to_its_best() {
    let set = ["nodes=20", "nodes=45"].map(|size| generate("pcsn", size));
    let mut options = limited("evolution-strategy", "parents=2 children=6", 48);
    options.companions = vec![set[1].document().clone()];
    let (runs, fitness) = first_generation(&set[0], &options);
    let better: Vec<_> = runs.iter().map(|runs| [runs[0].min(runs[1]), runs[2].min(runs[3])]).collect();
    let best =
        [0, 1].map(|instance| better.iter().map(|costs| costs[instance]).fold(f64::INFINITY, f64::min));
    let weighted = better.iter().map(|costs| best[0] * mean([costs[0] / best[0], costs[1] / best[1]]));
    assert_same_values(weighted.collect(), &fitness);

    let tuned = start(&set[0], &options).finish().unwrap().tuned.unwrap();
    let reuse = serde_json::from_value(json!(tuned)).unwrap();
    assert_eq!(start(&set[1], &reuse).finish().unwrap().solver, "steiner-heuristic");
}

#[test]
fn selection_makes_the_evolution_strategys_children_better() {
    // With as many parents as children, nobody is selected.
    let [selected, drifting] = [3, 20].map(|parents| {
        let options = limited("evolution-strategy", &format!("parents={parents} children=20 repeats=1"), 160);
        mean((1..=3).map(|seed| {
            let steps = steps(&mut start(&generate("pcsn", &format!("nodes=40 seed={seed}")), &options));
            let medians = of_kind(&steps, "adapted").map(|step| step["spread"]["median"].as_f64().unwrap());
            let medians: Vec<_> = medians.collect();
            100.0 * (1.0 - medians[7] / medians[0])
        }))
    });
    assert!(selected > 2.0 && drifting < 1.0, "{selected} against {drifting}");
}
