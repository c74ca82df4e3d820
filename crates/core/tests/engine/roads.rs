//! One-way distances, missing edges, open routes and limited fleets, against enumeration.

use crate::support::*;
use branchline_core::{Error, Instance, Link, Outcome, Run, RunOptions, Solution, read, write_tsplib};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// A routing instance as plain numbers, with the depot at any node.
#[derive(Debug, Clone)]
struct Case {
    problem: &'static str,
    matrix: Vec<Vec<Option<u32>>>,
    demands: Vec<u32>,
    depot: usize,
    is_open: bool,
    limit: Option<usize>,
}

const CAPACITY: u32 = 12;
/// The capacity and the fixed cost of each type, for `fsm`.
const TYPES: [[u32; 2]; 2] = [[7, 5], [CAPACITY, 16]];

fn any_case() -> impl Strategy<Value = Case> {
    let problem = prop::sample::select(&["tsp", "cvrp", "fsm"][..]);
    (problem, 2..=7usize, any::<[bool; 3]>()).prop_flat_map(
        |(problem, nodes, [is_symmetric, is_open, has_gaps])| {
            let cell = prop::option::weighted(if has_gaps { 0.8 } else { 0.9999 }, 0..40u32);
            let matrix = prop::collection::vec(prop::collection::vec(cell, nodes), nodes);
            let limit = prop::option::of(1..4usize);
            (matrix, prop::collection::vec(1..8u32, nodes), 0..nodes, limit).prop_map(
                move |(mut matrix, demands, depot, limit)| {
                    for (row, column) in (0..nodes)
                        .flat_map(|row| (0..row).map(move |column| (row, column)))
                        .filter(|_| is_symmetric)
                    {
                        matrix[column][row] = matrix[row][column];
                    }
                    Case { problem, matrix, demands, depot, is_open, limit }
                },
            )
        },
    )
}

impl Case {
    fn instance(&self) -> Result<Instance, Error> {
        let vehicles = TYPES.map(|[capacity, cost]| json!({ "capacity": capacity, "fixedCost": cost }));
        let document = json!({
            "branchline": 1, "problem": self.problem, "matrix": self.matrix, "demands": self.demands, "depot": self.depot,
            "capacity": CAPACITY, "vehicles": vehicles, "fleet": { "open": self.is_open, "limit": self.limit },
        });
        read(document.to_string().as_bytes(), &Default::default())
    }

    fn route_cost(&self, route: &[usize]) -> Option<u32> {
        let home = if self.is_open { &[][..] } else { &[self.depot][..] };
        let stops = [&[self.depot], route, home].concat();
        let length = stops.windows(2).map(|leg| self.matrix[leg[0]][leg[1]]).sum::<Option<u32>>()?;
        let load: u32 = route.iter().map(|&node| self.demands[node]).sum();
        match self.problem {
            "tsp" => Some(length),
            "cvrp" => (load <= CAPACITY).then_some(length),
            _ => TYPES.iter().find(|vehicle| load <= vehicle[0]).map(|vehicle| length + vehicle[1]),
        }
    }

    /// Tries each customer at each place of each route, and on a route of its own.
    fn optimum(&self, routes: &mut Vec<Vec<usize>>, node: usize) -> Option<u32> {
        if node == self.demands.len() {
            return routes.iter().map(|route| self.route_cost(route)).sum();
        }
        if node == self.depot {
            return self.optimum(routes, node + 1);
        }
        let mut costs = Vec::new();
        for route in 0..routes.len() {
            for place in 0..=routes[route].len() {
                routes[route].insert(place, node);
                costs.extend(self.optimum(routes, node + 1));
                routes[route].remove(place);
            }
        }
        if routes.len() < if self.problem == "tsp" { 1 } else { self.limit.unwrap_or(usize::MAX) } {
            routes.push(vec![node]);
            costs.extend(self.optimum(routes, node + 1));
            routes.pop();
        }
        costs.into_iter().min()
    }
}

fn try_solving(instance: &Instance, options: &RunOptions) -> Result<Outcome, Error> {
    Run::start(instance, options, || 0.0)?.finish()
}

/// A solver may refuse, or find nothing. Anything else must be a solution, which the checker has passed.
fn assert_no_fault(instance: &Instance, optimum: Option<f64>) {
    for solver in instance.problem().solvers {
        match try_solving(instance, &limited(solver.id, "", 12)) {
            Ok(outcome) => {
                let claimed = outcome.lower_bound.unwrap_or(0.0) - 1e-9..=outcome.cost + 1e-9;
                assert!(optimum.is_some_and(|least| claimed.contains(&least)), "{outcome:?}");
            }
            Err(error) => {
                assert!(optimum.is_none() || !error.cause.contains("proven"), "{}: {error}", solver.id);
                let is_honest = ["found no solution", "needs the same", "needs routes", "cannot keep"];
                assert!(is_honest.iter().any(|words| error.cause.contains(words)), "{}: {error}", solver.id);
            }
        }
    }
}

proptest! {
    #![proptest_config(cases(120))]

    #[test]
    fn best_equals_enumeration(case in any_case()) {
        let optimum = case.optimum(&mut Vec::new(), 0).map(f64::from);
        let outcome = case.instance().and_then(|instance| try_solving(&instance, &limited("best", "", 4_000)));
        prop_assert_eq!(outcome.as_ref().ok().map(|outcome| outcome.cost), optimum, "{:?}", outcome);
        if let Ok(instance) = case.instance() {
            assert_no_fault(&instance, optimum);
        }
    }
}

proptest! {
    #![proptest_config(cases(400))]

    #[test]
    fn a_prover_equals_enumeration(case in any_case()) {
        let Ok(instance) = case.instance() else { return Ok(()) };
        let Some(prover) = instance.problem().page.prover else { return Ok(()) };
        let Ok(mut run) = Run::start(&instance, &options(prover, ""), || 0.0) else {
            prop_assert!(case.problem == "tsp" && instance.info().directed);
            return Ok(());
        };
        let optimum = case.optimum(&mut Vec::new(), 0).map(f64::from);
        prop_assert_eq!(run.finish().ok().map(|outcome| (outcome.cost, outcome.optimal)), optimum.map(|cost| (cost, true)));
    }
}

proptest! {
    #![proptest_config(cases(12))]

    #[test]
    fn trees_use_no_missing_edge(cells in prop::collection::vec(prop::option::weighted(0.65, 1..30u32), 15)) {
        let matrix: Vec<_> = (0..6usize).map(|row| &cells[row * row.saturating_sub(1) / 2..][..row]).collect();
        let pairs: Vec<_> = (0..6).flat_map(|high| (0..high).map(move |low| [low, high])).collect();
        let existing: Vec<_> = pairs.iter().zip(&cells).filter(|(_, cell)| cell.is_some()).map(|(&edge, _)| edge).collect();
        let subsets = (0..1u32 << existing.len()).filter(|subset| subset.count_ones() == 5);
        let edges_of = |subset: u32| (0..existing.len()).filter(|edge| subset >> edge & 1 == 1).map(|edge| existing[edge]).collect();
        let candidates: Vec<_> = subsets.map(|subset| Solution::Tree { edges: edges_of(subset) }).collect();
        for problem in ["mst", "cmst", "bdmst", "ocst", "qmst"] {
            let document = json!({ "branchline": 1, "problem": problem, "matrix": matrix, "capacity": 3, "diameter": 3 });
            let Ok(instance) = read(document.to_string().as_bytes(), &Default::default()) else { continue };
            let verdicts = candidates.iter().map(|tree| instance.check(tree)).filter(|verdict| verdict.feasible);
            let optimum = verdicts.map(|verdict| verdict.cost).reduce(f64::min);
            assert_no_fault(&instance, optimum);
            let budget = if problem == "ocst" { 300 } else { 5_000 };
            let found = try_solving(&instance, &limited("best", "", budget)).ok().map(|outcome| outcome.cost);
            prop_assert!(found.zip(optimum).map_or(found == optimum, |(a, b)| is_close(a, b)), "{problem}: {found:?} for {optimum:?}");
        }
    }
}

/// Each inner step of a move claims a change, which must be that of the cost as it is summed afresh.
#[test]
fn the_inner_steps_of_best_are_true_on_one_way_roads() {
    let row =
        |from: u32| (0..14).map(|to| 10 + (from * 31 + to * to * 17 + from * to) % 43).collect::<Vec<_>>();
    let matrix: Vec<_> = (0..14).map(row).collect();
    let mut kinds = BTreeSet::new();
    for (problem, open) in [("tsp", false), ("tsp", true), ("cvrp", false), ("cvrp", true)] {
        let instance = from_json(
            json!({ "problem": problem, "matrix": matrix, "capacity": 7, "fleet": { "open": open } }),
        );
        let mut run = start(&instance, &options("best", ""));
        run.next();
        for _ in 0..45 {
            run.next();
            for tried in run.inside(&[]).unwrap().collect::<Vec<_>>() {
                let mut cost = json!(tried)["acceptance"]["before"].as_f64().unwrap();
                for step in run.inside(&[tried.index]).unwrap() {
                    let fact = json!(step);
                    let kind = fact["kind"].as_str().unwrap();
                    let claimed = match kind {
                        "paths-rejoined" => fact["gain"].as_f64().map(|gain| -gain),
                        "legs-exchanged" => fact["exchange"]["delta"].as_f64(),
                        _ => fact["change"].as_f64(),
                    };
                    if let Some(change) = claimed {
                        assert!(is_close(cost + change, step.cost), "{fact} after {cost}");
                        kinds.insert(kind.to_owned());
                    }
                    cost = step.cost;
                }
            }
        }
    }
    for kind in ["bridged", "paths-rejoined", "legs-exchanged", "customer-reinserted"] {
        assert!(kinds.contains(kind), "{kind}");
    }
}

fn ring_with_a_gap() -> Instance {
    from_json(json!({ "problem": "tsp", "matrix": [[], [1], [null, 2], [9, 1, 3]] }))
}

#[test]
fn the_checker_names_a_missing_edge_and_counts_only_the_others() {
    let verdict = ring_with_a_gap().check(&Solution::Tour { tour: vec![0, 1, 3, 2] });
    assert_eq!(
        (verdict.cost, verdict.violations),
        (5.0, vec!["There is no edge from node 2 to node 0.".to_owned()])
    );
}

#[test]
fn made_up_vehicles_are_priced_by_the_edges_that_exist() {
    let fleet = ring_with_a_gap().with(&flags(json!({ "problem": "fsm", "capacity": 2 }))).unwrap();
    assert_eq!(fleet.document().vehicles[0].fixed_cost, 5.0);
}

#[test]
fn a_heuristic_that_is_stuck_offers_best_and_shows_no_penalty() {
    let instance = ring_with_a_gap();
    let error = try_solving(&instance, &options("nearest-neighbour", "")).unwrap_err();
    assert!(error.cause.contains("found no solution") && error.remedy.contains("best"), "{error}");
    assert_eq!(try_solving(&instance, &limited("best", "", 100)).unwrap().cost, 15.0);
    let run = start(&instance, &options("nearest-neighbour", ""));
    let costs: Vec<Value> = run
        .map(|step| serde_json::from_str::<Value>(&instance.step_as_json(&step)).unwrap()["cost"].clone())
        .collect();
    assert_eq!(json!(costs), json!([1, 2, 5, null, null]));
}

#[test]
fn a_refusal_names_solvers_that_work() {
    let instance =
        generate("cvrp", "nodes=9").with(&flags(json!({ "routes": "open", "vehicles": 8 }))).unwrap();
    let error = try_solving(&instance, &options("savings-grid", "")).unwrap_err();
    assert!(error.cause.starts_with("savings-grid cannot"), "{error}");
    let named = error.question.unwrap().choices;
    assert!(named.len() >= 2);
    named.iter().for_each(|solver| assert!(try_solving(&instance, &limited(solver, "", 50)).is_ok()));
}

const TWO_PAIRS: &str = "TYPE : CVRP\nVEHICLES : 2\nCAPACITY : 10\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n\
                         1 0 0\n2 300 0\n3 400 0\n4 -300 0\n5 -400 0\nDEMAND_SECTION\n1 0\n2 7\n3 7\n4 3\n5 3\n";

#[test]
fn the_limit_of_a_file_holds_only_when_asked_for_and_savings_look_ahead_to_it() {
    let free = parse(TWO_PAIRS);
    assert!(free.info().warnings[0].contains("--vehicles file"));
    let three_routes = solve(&free, "clarke-wright", "");
    assert_eq!(three_routes.cost, 2_200.0);
    let kept = free.with(&flags(json!({ "vehicles": "file" }))).unwrap();
    assert!(kept.info().warnings.is_empty() && kept.fingerprint() != free.fingerprint());
    assert!(kept.check(&three_routes.solution).violations[0].contains("3 routes"));
    assert_eq!(solve(&kept, "clarke-wright", "").cost, 2_800.0);
    assert!(free.with(&flags(json!({ "vehicles": 1 }))).unwrap_err().remedy.contains("at least 2"));
}

#[test]
fn links_and_tsplib_files_keep_the_road_data() {
    let generated =
        generate("vrptw", "nodes=6").with(&flags(json!({ "vehicles": 5, "routes": "open", "speed": 2 })));
    let open = parse(&TWO_PAIRS.replace("CVRP", "OVRP"));
    let directed =
        from_json(json!({ "problem": "tsp", "firstId": 1, "matrix": [[0, 1, 5], [4, 0, 1], [1, 7, 0]] }));
    for instance in [generated.unwrap(), ring_with_a_gap(), open.clone(), directed.clone()] {
        let fragment = Link::new(instance.clone(), RunOptions::default()).to_fragment().unwrap();
        assert_eq!(Link::parse(&fragment).unwrap().instance.document(), instance.document());
    }
    for (instance, heading) in [(open, "TYPE : OVRP"), (directed, "TYPE : ATSP")] {
        let file = write_tsplib(&instance).unwrap();
        assert!(file.contains(heading) && instance.info().directed);
        assert_eq!(parse(&file).document(), instance.document());
    }
}

/// The steps are those of a list that is written out, and the silent run takes the shortcut for crowds.
#[test]
fn a_crowd_of_stops_gives_the_same_routes_watched_and_silent() {
    let nodes = 0..1_640;
    let x: Vec<_> =
        nodes.clone().map(|node| if node % 400 == 0 { node / 100 } else { 7 + node % 2 }).collect();
    let demands: Vec<_> = nodes.clone().map(|node| 1 + node * 7 % 5).collect();
    let y: Vec<_> = nodes.map(|node| node.min(1)).collect();
    let instance = from_json(json!({ "problem": "cvrp", "x": x, "y": y, "demands": demands, "capacity": 5 }));
    let mut watched = start(&instance, &options("clarke-wright", ""));
    while !watched.work_for(1.0) {}
    let silent = solve(&instance, "clarke-wright", "");
    assert_eq!(silent.solution, watched.solution());
    assert!(silent.solution.routes().unwrap().len() < 1_100);
}
