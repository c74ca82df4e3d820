//! Typed formulas, hand-drawn solutions, guesses and long runs.

use crate::{naive::Plain, support::*};
use branchline_core::{Link, Run, example, run::Timeline, to_json};
use proptest::prelude::*;
use serde_json::json;

const CLARKE_WRIGHT: &str = "formula=d0i+d0j-lambda*dij+mu*|d0i-d0j|+nu*((qi+qj)/qmean)";
const ESAU_WILLIAMS: &str = "formula=gi-α*dij+β*(gi-gj)+γ*((li+lj)/qmean)";

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn typing_the_papers_formulas_changes_nothing(routes in any_instance("cvrp"), tree in any_instance("cmst"), [a, b, c] in weights()) {
        for (instance, solver, settings, formula) in [
            (&routes, "clarke-wright", format!("lambda={a} mu={b} nu={c}"), CLARKE_WRIGHT),
            (&tree, "esau-williams", format!("alpha={a} beta={b} gamma={c}"), ESAU_WILLIAMS),
            (&routes, "BGV", String::new(), CLARKE_WRIGHT),
            (&tree, "EWG", String::new(), ESAU_WILLIAMS),
        ] {
            prop_assert_eq!(solve(instance, solver, &format!("{settings} {formula}")).solution, solve(instance, solver, &settings).solution);
        }
    }

    #[test]
    fn a_formula_with_loads_always_takes_the_best_merge(instance in generated_instance("cvrp", 12)) {
        let mut run = start(&instance, &options("clarke-wright", "formula=(d0i+d0j-dij)*(1+li+lj)"));
        run.next();
        let score = |fact: serde_json::Value| fact["pair"]["score"].as_f64().filter(|_| fact["kind"] == "merged");
        while run.end().is_none() {
            let pairs = (0..instance.nodes()).flat_map(|a| (0..a).map(move |b| [a, b]));
            let best = pairs.filter_map(|pair| score(json!(run.weigh(pair)?))).reduce(f64::max);
            prop_assert_eq!(score(json!(run.next().unwrap().fact)), best);
        }
    }
}

#[test]
fn a_formula_is_arithmetic() {
    let instance = from_json(
        json!({ "problem": "cvrp", "matrix": [[], [5], [3, 4]], "demands": [0, 2, 6], "capacity": 9 }),
    );
    for (formula, value) in [
        ("2+3*4", 14.0),
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("8/4/2", 1.0),
        ("max(qi,qj)−sqrt(dij)", 4.0),
        ("d0i*Q", 45.0),
        ("0/0", -1e100),
    ] {
        let steps = steps(&mut start(&instance, &options("clarke-wright", &format!("formula={formula}"))));
        assert_eq!(steps[1]["pair"]["score"].as_f64(), Some(value), "{formula}");
    }
}

#[test]
fn a_formulas_fault_is_pointed_at() {
    let deep = "(".repeat(500);
    for (formula, character) in [
        ("d0i+d0k", 5),
        ("λ*(dij", 7),
        ("2dij", 2),
        ("dij)", 4),
        ("min(1)", 6),
        ("1.2.3", 1),
        ("dij*", 5),
        (&deep, 41),
    ] {
        let run = Run::start(
            &example("blackboard").unwrap(),
            &options("master-slave", &format!("formula={formula}")),
            || 0.0,
        );
        assert_eq!(run.err().unwrap().character, Some(character), "{formula}");
    }
}

#[test]
fn the_solvers_own_move_weighs_as_it_is_reported() {
    let constructions = [
        ("cvrp", "clarke-wright"),
        ("cmst", "esau-williams"),
        ("fsm", "fleet-savings"),
        ("ocst", "center-oriented"),
        ("ocst", "ahuja-murty"),
        ("qmst", "kruskal"),
        ("bdmst", "nstc"),
        ("bdmst", "ottc"),
    ];
    for (problem, solver) in constructions {
        let instance = generate(problem, "nodes=14");
        let facts: Vec<_> = start(&instance, &options(solver, "")).map(|step| json!(step.fact)).collect();
        let mut run = start(&instance, &options(solver, ""));
        for fact in facts {
            let edge = serde_json::from_value(
                fact.get("pair").map_or(fact["edge"].clone(), |pair| json!([pair["i"], pair["j"]])),
            );
            if let Ok(edge) = edge {
                assert_eq!(json!(run.weigh(edge)), fact, "{solver}");
            }
            run.next();
        }
    }
}

#[test]
fn a_sketch_is_costed_and_its_faults_are_placed() {
    let instance = from_json(
        json!({ "problem": "cvrp", "x": [0, 3, 3, 0, 9], "y": [0, 0, 4, 4, 9], "demands": [0, 2, 2, 2, 1], "capacity": 5 }),
    );
    let sketch = instance.sketch(&[[1, 2], [3, 2]]).unwrap();
    assert!(is_close(sketch.verdict.cost, 14.0 + Plain::new(&instance).length(&[4])));
    assert_eq!(sketch.verdict.culprits, [1, 2, 3]);
    assert!(instance.sketch(&[[1, 2], [3, 2], [4, 2]]).unwrap_err().cause.contains("already has a stop"));
    assert!(instance.sketch(&[[1, 2], [3, 2], [1, 3]]).unwrap_err().cause.contains("cycle"));

    let tree = instance.with(&flags(json!({ "problem": "bdmst", "diameter": 2 }))).unwrap();
    let part = tree.sketch(&[[0, 1], [1, 2]]).unwrap();
    assert_eq!((part.missing, part.verdict.cost), (2, 7.0));
    assert_eq!(tree.sketch(&[[0, 1], [1, 2], [2, 3], [3, 4]]).unwrap().verdict.culprits, [4, 0]);
}

#[test]
fn a_million_steps_stay_scrubbable() {
    let instance = generate("cvrp", "nodes=4");
    let mut timeline = Timeline::new(start(&instance, &limited("multistart", "", 1_000_000)));
    timeline.seek(654_321, 1.0);
    let seen = timeline.frame().unwrap().fact;
    timeline.seek(u64::MAX, 1.0);
    timeline.seek(654_321, 1.0);
    assert_eq!((timeline.frame().unwrap().fact, timeline.frame().unwrap().length), (seen, Some(1_000_001)));
    assert!(timeline.trace().len() <= 1_025);
}

#[test]
fn the_next_improvement_is_the_first_cheaper_step() {
    let (instance, options) = (example("sunflower").unwrap(), limited("multistart", "", 200));
    let steps: Vec<_> = start(&instance, &options).collect();
    let mut timeline = Timeline::new(start(&instance, &options));
    timeline.seek(3, 1.0);
    assert!(timeline.seek_below(steps[2].cost, 1.0));
    assert_eq!(timeline.run().steps(), steps.iter().find(|step| step.cost < steps[2].cost).unwrap().index);
}

#[test]
fn a_race_is_a_link() {
    let mut link = Link::new(example("sunflower").unwrap(), Default::default());
    let lanes = json!([{ "solver": "BGV" }, { "solver": "multistart", "seed": 4, "evaluations": 90, "params": { "formula": "d0i - dij" } }]);
    link.race =
        Some(serde_json::from_value(json!({ "lanes": lanes, "timed": true, "budget": 1.5 })).unwrap());
    let race = Link::parse(&link.to_fragment().unwrap()).unwrap().race.unwrap();
    assert_eq!(
        (race.timed, race.budget, race.lanes[0].solver.as_deref()),
        (true, 1.5, Some("savings-tuned"))
    );
    assert_eq!(to_json(&race.lanes[1]), to_json(&link.race.unwrap().lanes[1]));
}
