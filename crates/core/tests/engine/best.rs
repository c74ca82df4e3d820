//! The solver `best`, against enumeration and against what it starts from.

use crate::{naive_trees::all_trees, support::*};
use branchline_core::{Instance, Solution};
use proptest::prelude::*;

fn best(instance: &Instance, evaluations: u64) -> f64 {
    start(instance, &limited("best", "", evaluations)).finish().unwrap().cost
}

fn least(instance: &Instance, solutions: impl IntoIterator<Item = Solution>) -> f64 {
    let verdicts = solutions.into_iter().map(|solution| instance.check(&solution));
    verdicts.filter(|verdict| verdict.feasible).map(|verdict| verdict.cost).fold(f64::INFINITY, f64::min)
}

/// Each customer in turn goes to every place of every route, or on a route of its own.
fn all_routes(instance: &Instance) -> Vec<Vec<Vec<usize>>> {
    let customers = (0..instance.nodes()).filter(|&node| node != instance.document().depot);
    customers.fold(vec![Vec::new()], |plans, node| {
        let mut longer = Vec::new();
        for plan in plans {
            for (route, stops) in plan.iter().enumerate() {
                for place in 0..=stops.len() {
                    longer.push(plan.clone());
                    longer.last_mut().unwrap()[route].insert(place, node);
                }
            }
            longer.push([plan, vec![vec![node]]].concat());
        }
        longer
    })
}

#[test]
fn it_finds_the_optimum_of_small_instances() {
    for seed in 1..=4 {
        let settings = format!("nodes=7 seed={seed}");
        for problem in ["cvrp", "fsm"] {
            let instance = generate(problem, &format!("{settings} groups=3"));
            let plans = all_routes(&instance).into_iter().map(|routes| Solution::Routes { routes });
            assert!(is_close(best(&instance, 5_000), least(&instance, plans)), "{problem} {seed}");
        }
        let diameter = format!("diameter={}", seed + 1);
        for (problem, more) in [("cmst", "groups=3"), ("ocst", ""), ("qmst", ""), ("bdmst", &diameter)] {
            let instance = generate(problem, format!("{settings} {more}").trim());
            let trees = all_trees(7).map(|edges| Solution::Tree { edges });
            assert!(is_close(best(&instance, 20_000), least(&instance, trees)), "{problem} {seed}");
        }
    }
}

#[test]
fn it_improves_on_savings_where_it_looks_at_neighbours_only() {
    for problem in ["cvrp", "cmst"] {
        let instance = generate(problem, "nodes=2100 groups=200");
        assert!(best(&instance, 25_000) < best(&instance, 1), "{problem}");
    }
}

#[test]
fn a_search_with_slow_moves_misses_no_record() {
    for problem in ["phub", "confl", "pcsn"] {
        let instance = generate(problem, "nodes=200");
        for step in start(&instance, &limited("best", "", 40)) {
            let current = serde_json::to_value(&step).unwrap()["current"].as_f64().unwrap_or(step.cost);
            assert!(step.cost <= current || is_close(step.cost, current), "{problem}: {step:?}");
        }
    }
}

proptest! {
    #![proptest_config(cases(40))]

    /// Each result has passed the checker, its cost included.
    #[test]
    fn it_is_never_worse_than_savings(routing in any_instance("cvrp"), tree in any_instance("cmst")) {
        for (instance, savings) in [(routing, "clarke-wright"), (tree, "esau-williams")] {
            prop_assert!(best(&instance, 1_500) <= solve(&instance, savings, "").cost + 1e-6);
        }
    }

    #[test]
    fn it_keeps_every_bound(nodes in 2..30, diameter in 2..12, seed in 0..99) {
        let instance = generate("bdmst", &format!("nodes={nodes} diameter={diameter} seed={seed} layout=grid"));
        prop_assert!(best(&instance, 5_000) <= solve(&instance, "nstc", "").cost + 1e-9);
    }
}

#[test]
fn it_goes_on_from_a_given_solution() {
    for problem in branchline_core::catalogue::PROBLEMS
        .iter()
        .filter(|problem| problem.solvers.iter().any(|solver| solver.id == "best"))
    {
        let instance = sample(problem, "nodes=24");
        let good = start(&instance, &limited("best", "", 4_000)).finish().unwrap();
        let mut options = limited("best", "", 1);
        options.from = Some(good.solution);
        let cost = start(&instance, &options).finish().unwrap().cost;
        assert!((cost - problem.sense.better(cost, good.cost)).abs() <= 1e-6, "{}", problem.id);
        options.from = Some(Solution::Tree { edges: vec![[0, 99]] });
        assert!(branchline_core::Run::start(&instance, &options, || 0.0).is_err());
    }
}

#[test]
fn esau_williams_on_neighbours_is_as_good_as_on_all_links() {
    for groups in [8, 300] {
        // The two share all but one node, and lie on either side of the limit.
        let cost = |nodes| {
            let instance = generate("cmst", &format!("nodes={nodes} groups={groups} demands=unit"));
            solve(
                &instance.with(&flags(serde_json::json!({ "capacity": 3_000 / groups }))).unwrap(),
                "esau-williams",
                "",
            )
            .cost
        };
        let ratio = cost(3_002) / cost(3_001);
        assert!((0.98..1.02).contains(&ratio), "{groups}: {ratio}");
    }
}
