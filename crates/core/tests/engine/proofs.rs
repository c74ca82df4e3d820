//! Bounds and proofs, against enumeration and published optima. `roads` has those on one-way roads and limited fleets.

use crate::{
    data,
    support::*,
    tour_constructions::{plane_instance, shortest_tour},
};
use branchline_core::{Instance, Run, RunOptions, Solution, example, read, run::Timeline, to_json};
use proptest::prelude::*;
use serde_json::json;

/// The run's bound after each step that has one.
fn bounds(instance: &Instance, options: &RunOptions) -> Vec<f64> {
    let mut timeline = Timeline::new(start(instance, options));
    while !timeline.seek(u64::MAX, 1.0) {}
    timeline.trace().iter().filter_map(|point| point.lower_bound).collect()
}

fn least_feasible(instance: &Instance, solutions: impl Iterator<Item = Solution>) -> Option<f64> {
    let verdicts = solutions.map(|solution| instance.check(&solution));
    verdicts.filter(|verdict| verdict.feasible).map(|verdict| verdict.cost).reduce(f64::min)
}

/// Each customer at each place of each route, and on a route of its own.
fn all_routes(customers: &[usize]) -> Vec<Vec<Vec<usize>>> {
    let Some((&last, others)) = customers.split_last() else { return vec![Vec::new()] };
    let mut all = Vec::new();
    for routes in all_routes(others) {
        for (index, route) in routes.iter().enumerate() {
            for place in 0..=route.len() {
                let mut longer = routes.clone();
                longer[index].insert(place, last);
                all.push(longer);
            }
        }
        all.push([routes, vec![vec![last]]].concat());
    }
    all
}

/// Every choice of a parent for each node but the root. The checker refuses those that are no trees.
fn all_parents(nodes: usize, root: usize) -> impl Iterator<Item = Solution> {
    (0..nodes.pow(nodes as u32 - 1)).map(move |code| {
        let children = (0..nodes).filter(|&node| node != root).zip(0..);
        Solution::Tree {
            edges: children.map(|(child, digit)| [code / nodes.pow(digit) % nodes, child]).collect(),
        }
    })
}

/// Two triangles of short edges, joined by three paths. Their 1-trees stay below every tour, so the proof must branch.
fn gapped_instance() -> impl Strategy<Value = Instance> {
    (prop::collection::vec(0..6u32, 81), prop::sample::select(&[1.0, 0.37, 1e9 + 0.1][..])).prop_map(
        |(noise, unit)| {
            let base = |a: usize, b: usize| match (a / 3 == b / 3, a % 3 == b % 3 && a / 3 - b / 3 == 1) {
                (true, _) if a / 3 != 1 => 20,
                (_, true) => 5,
                _ => 40,
            };
            let row = |a| Vec::from_iter((0..a).map(|b| unit * f64::from(base(a, b) + noise[9 * a + b])));
            from_json(json!({ "problem": "tsp", "matrix": Vec::from_iter((0..9).map(row)) }))
        },
    )
}

proptest! {
    #![proptest_config(cases(90))]

    #[test]
    fn held_karp_equals_enumeration(instance in prop_oneof![tied_instance("tsp", 9), plane_instance(9), gapped_instance()]) {
        let optimum = shortest_tour(&instance);
        for first in ["start=nearest-neighbour", "start=lin-kernighan"] {
            let outcome = solve(&instance, "held-karp", first);
            prop_assert!(outcome.optimal && is_close(outcome.cost, optimum), "{outcome:?} for {optimum}");
            let bounds = bounds(&instance, &options("held-karp", first));
            prop_assert!(bounds.is_sorted() && bounds.iter().all(|&bound| bound <= optimum || is_close(bound, outcome.cost)));
        }
    }
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn exact_routes_equal_enumeration_under_a_duration_limit(instance in tied_instance("cvrp", 6), limit in 25..70u32, service in 0..4u32) {
        let mut document: serde_json::Value = serde_json::from_str(&to_json(instance.document())).unwrap();
        document["routeLimit"] = json!(limit);
        document["serviceTimes"] = json!(vec![service; instance.nodes()]);
        let limited = read(document.to_string().as_bytes(), &Default::default());
        for instance in std::iter::once(instance).chain(limited) {
            let customers: Vec<_> = (0..instance.nodes()).filter(|&node| node != instance.document().depot).collect();
            let optimum = least_feasible(&instance, all_routes(&customers).into_iter().map(|routes| Solution::Routes { routes }));
            let outcome = start(&instance, &options("exact", "")).finish();
            prop_assert_eq!(outcome.ok().map(|outcome| (outcome.cost, outcome.optimal)), optimum.map(|cost| (cost, true)));
        }
    }

    #[test]
    fn exact_trees_equal_enumeration(instance in prop_oneof![tied_instance("cmst", 6), generated_instance("cmst", 6)]) {
        let optimum = least_feasible(&instance, all_parents(instance.nodes(), instance.document().depot)).unwrap();
        let outcome = solve(&instance, "exact", "");
        prop_assert!(outcome.optimal && is_close(outcome.cost, optimum));
    }
}

#[test]
fn from_a_poor_tour_the_branches_find_what_a_good_one_proves() {
    let mut branches = 0;
    for seed in 0..25 {
        let instance = generate("tsp", &format!("nodes=26 seed={seed}"));
        let steps = steps(&mut start(&instance, &options("held-karp", "start=nearest-neighbour")));
        branches += steps.iter().filter(|step| step["kind"] == "branch-closed").count();
        let found = steps.last().unwrap()["cost"].as_f64().unwrap();
        assert!(is_close(found, solve(&instance, "held-karp", "").cost), "seed {seed}");
    }
    assert!(branches > 10, "{branches}");
}

#[test]
fn a_result_has_a_bound_only_where_one_was_proven() {
    let result =
        |id: &str, options: RunOptions| to_json(&start(&example(id).unwrap(), &options).finish().unwrap());
    let heuristic = result("blackboard", options("clarke-wright", ""));
    assert!(!heuristic.contains("lowerBound") && !heuristic.contains("optimal"));
    for (id, options) in
        [("islands", limited("held-karp", "", 5)), ("hamlet", limited("branch-and-bound", "", 1))]
    {
        let cut_short = result(id, options);
        assert!(cut_short.contains("lowerBound") && !cut_short.contains("optimal"), "{cut_short}");
    }
    for id in ["blackboard", "office", "postcards", "pipeline", "hamlet"] {
        let prover = example(id).unwrap().problem().page.prover.unwrap();
        assert!(result(id, options(prover, "")).contains("\"optimal\":true"), "{id}");
    }
}

#[test]
fn a_proof_that_there_is_no_solution_says_so() {
    // The Petersen graph has no tour, though each node has three edges.
    let is_edge = |a: usize, b: usize| match (a < 5, b < 5) {
        (true, _) => [1, 4].contains(&(a - b)),
        (false, true) => a - b == 5,
        (false, false) => [2, 3].contains(&(a - b)),
    };
    let matrix = Vec::from_iter((0..10).map(|a| Vec::from_iter((0..a).map(|b| is_edge(a, b).then_some(1)))));
    let unpackable = json!({
        "problem": "cvrp", "x": [0, 1, 2, 3], "y": [0, 0, 0, 0], "demands": [0, 2, 2, 2], "capacity": 3, "fleet": { "limit": 2 },
    });
    for (document, solver, remedy) in [
        (json!({ "problem": "tsp", "matrix": matrix }), "held-karp", "missing edges"),
        (unpackable, "exact", "more vehicles"),
    ] {
        let error =
            Run::start(&from_json(document), &options(solver, ""), || 0.0).unwrap().finish().unwrap_err();
        assert!(
            error.cause.contains("proven that there is none") && error.remedy.contains(remedy),
            "{error}"
        );
    }
}

#[test]
fn no_bound_exceeds_a_published_optimum() {
    let Some(folder) = data::folder() else { return };
    let mut proven = Vec::new();
    for benchmark in data::routing(&folder, "tsplib", "tsp") {
        // The number in a name is that of its cities, which spares opening the large files.
        let digits: String = benchmark.name.chars().filter(char::is_ascii_digit).collect();
        if digits.parse::<usize>().unwrap() > 130 {
            continue;
        }
        let instance = benchmark.open();
        let evaluations = if instance.nodes() <= 52 { 20_000 } else { 300 };
        for options in [limited("held-karp", "", evaluations), options("christofides", "")] {
            let outcome = start(&instance, &options).finish().unwrap();
            assert!(outcome.lower_bound.unwrap() <= benchmark.cost, "{}: {outcome:?}", benchmark.name);
            proven.extend(outcome.optimal.then(|| benchmark.name.clone()));
        }
    }
    assert!(["eil51", "berlin52"].iter().all(|name| proven.contains(&name.to_string())), "{proven:?}");

    let routes = ["cvrp-E", "cvrp-P"].iter().flat_map(|set| data::routing(&folder, set, "vrp"));
    let small: Vec<_> = routes.filter(|benchmark| benchmark.open().nodes() <= 16).collect();
    assert!(!small.is_empty());
    for benchmark in small {
        assert_eq!(
            solve(&benchmark.open(), "exact", "").lower_bound,
            Some(benchmark.cost),
            "{}",
            benchmark.name
        );
    }
}
