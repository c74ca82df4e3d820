//! Tours, split deliveries and time windows, against enumeration and the published figures.

use crate::{data, support::*};
use branchline_core::{Instance, Link, Solution, read, read_solution, write_sol, write_table, write_tsplib};
use proptest::{prelude::*, strategy::ValueTree, test_runner::TestRunner};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;
use serde_json::{Value, json};

fn violations(instance: &Instance, solution: Value) -> Vec<String> {
    instance.check(&serde_json::from_value(solution).unwrap()).violations
}

fn orders(nodes: Vec<usize>) -> Vec<Vec<usize>> {
    let from = |&first: &usize| {
        let rest = orders(nodes.iter().copied().filter(|&node| node != first).collect());
        rest.into_iter().map(move |rest| [vec![first], rest].concat())
    };
    if nodes.is_empty() { vec![Vec::new()] } else { nodes.iter().flat_map(from).collect() }
}

fn least(instance: &Instance, solutions: impl Iterator<Item = Solution>) -> f64 {
    let verdicts = solutions.map(|solution| instance.check(&solution));
    verdicts.filter(|verdict| verdict.feasible).map(|verdict| verdict.cost).fold(f64::INFINITY, f64::min)
}

/// Every order of the customers, cut in every way.
fn all_routes(customers: usize) -> impl Iterator<Item = Solution> {
    orders((1..=customers).collect()).into_iter().flat_map(move |order| {
        (0..1 << (customers - 1)).map(move |cuts: usize| {
            let mut routes = vec![Vec::new()];
            for (place, &node) in order.iter().enumerate() {
                routes.last_mut().unwrap().push(node);
                routes.extend((cuts >> place & 1 == 1).then(Vec::new));
            }
            Solution::Routes { routes }
        })
    })
}

fn best(instance: &Instance, evaluations: u64) -> f64 {
    start(instance, &limited("best", "", evaluations)).finish().unwrap().cost
}

/// One-way distances that need not be metric, and windows that a vehicle can meet by itself.
fn one_way_instance() -> impl Strategy<Value = Instance> {
    let (matrix, times) = (
        prop::collection::vec(prop::collection::vec(1u32..20, 6), 6),
        prop::collection::vec((0u32..50, 0u32..25), 5),
    );
    (matrix, times).prop_map(|(matrix, times)| {
        let windows: Vec<_> = [[0, 200]]
            .into_iter()
            .chain(times.iter().map(|&(ready, width)| [ready, ready.max(20) + width]))
            .collect();
        from_json(json!({
            "problem": "vrptw", "matrix": matrix, "windows": windows, "serviceTimes": [0, 2, 2, 2, 2, 2],
            "demands": [0, 1, 2, 3, 2, 1], "capacity": 6
        }))
    })
}

proptest! {
    #![proptest_config(cases(30))]

    #[test]
    fn the_tour_solvers_agree_with_enumeration(instance in tied_instance("tsp", 7)) {
        let optimum = least(&instance, orders((0..instance.nodes()).collect()).into_iter().map(|tour| Solution::Tour { tour }));
        prop_assert_eq!(best(&instance, 500), optimum);
        prop_assert_eq!(solve(&instance, "mst-ants", "").cost, optimum);
    }

    #[test]
    fn two_opt_leaves_no_exchange_that_gains(instance in tied_instance("tsp", 30)) {
        let outcome = solve(&instance, "2-opt", "start=random");
        let Solution::Tour { tour } = outcome.solution else { panic!() };
        for (first, last) in (0..tour.len()).flat_map(|last| (0..last).map(move |first| (first, last))) {
            let mut tour = tour.clone();
            tour[first..=last].reverse();
            let exchanged = instance.check(&Solution::Tour { tour });
            prop_assert!(exchanged.cost >= outcome.cost);
        }
    }

    #[test]
    fn nearest_neighbour_always_goes_to_the_nearest(instance in tied_instance("tsp", 20)) {
        let Solution::Tour { tour } = solve(&instance, "nearest-neighbour", "").solution else { panic!() };
        for place in 1..tour.len() {
            let to = |city: &usize| instance.distance(tour[place - 1], *city).unwrap();
            prop_assert!(tour[place..].iter().all(|city| to(city) >= to(&tour[place])));
        }
    }

    #[test]
    fn any_demands_are_delivered_in_full(demands in prop::collection::vec(prop_oneof![Just(0.0), Just(0.7), 0.0..3.0], 8), seed in 0..99) {
        let mut document = serde_json::to_value(generate("sdvrp", &format!("nodes=8 seed={seed}")).document()).unwrap();
        (document["demands"], document["capacity"]) = (json!(demands), json!(0.7));
        let instance = from_json(document);
        let sweep = solve(&instance, "sweep", "").cost;
        prop_assert!(best(&instance, 2_000) <= sweep + 1e-9);
        prop_assert!(solve(&instance, "memetic", "children=100 search=0.5").feasible);
    }

    #[test]
    fn one_way_distances_are_solved_as_enumeration_solves_them(instance in one_way_instance()) {
        let optimum = least(&instance, all_routes(5));
        prop_assert_eq!(best(&instance, 3_000), optimum);
        let link = Link::new(instance.clone(), Default::default()).to_fragment().unwrap();
        prop_assert_eq!(Link::parse(&link).unwrap().instance.fingerprint(), instance.fingerprint());
        prop_assert_eq!(parse(&write_tsplib(&instance).unwrap()).fingerprint(), instance.fingerprint());
    }
}

#[test]
fn the_time_window_searches_find_the_optima_that_their_construction_misses() {
    let (mut runner, mut missed) = (TestRunner::deterministic(), 0);
    for _ in 0..20 {
        let instance = one_way_instance().new_tree(&mut runner).unwrap().current();
        let optimum = least(&instance, all_routes(5));
        missed += usize::from(solve(&instance, "cwdth", "").cost > optimum);
        for solver in ["iterated-local-search", "annealing"] {
            assert_eq!(
                solve(&instance, solver, "objective=distance iterations=200").cost,
                optimum,
                "{solver}"
            );
        }
    }
    assert!(missed >= 8, "{missed}");
}

#[test]
fn splitting_saves_a_vehicle() {
    let instance = parse("3 3\n2 2 2\n0 0\n100 -1\n100 0\n100 1\n");
    let outcome = solve(&instance, "memetic", "children=20");
    assert_eq!((outcome.problem, outcome.cost, best(&instance, 100)), ("sdvrp", 402.0, 402.0));
    let file = write_sol(&instance, &outcome.solution).unwrap();
    assert_eq!(read_solution(file.as_bytes(), &instance).unwrap().solution, outcome.solution);
    let dimacs = b"Route 1: 0 - 1 ( 2 ) - 2 ( 1 ) - 0\nRoute 2: 0 - 2 ( 1 ) - 3 ( 2 ) - 0\n402";
    assert!(instance.check(&read_solution(dimacs, &instance).unwrap().solution).feasible);
    assert_eq!(
        violations(&instance, json!({ "routes": [[1, 2], [2]], "amounts": [[2, 1.5], [1]] })),
        [
            "Route 1 carries 3.5, above the capacity of 3.",
            "Node 2 gets 2.5, but its demand is 2.",
            "Node 3 is not visited."
        ]
    );
}

const SOLOMON: &str = "Tiny\n\nVEHICLE\nNUMBER CAPACITY\n2 9\n\nCUSTOMER\nCUST NO. XCOORD. YCOORD. DEMAND READY TIME DUE DATE SERVICE TIME\n\
                       0 0 0 0 0 40 0\n1 3 4 2 20 22 3\n2 7 8 5 0 12 1\n";

#[test]
fn a_vehicle_waits_for_a_window_but_may_not_miss_one() {
    let instance = parse(SOLOMON);
    assert_eq!(instance.check(&Solution::Routes { routes: vec![vec![2, 1]] }).cost, 10.6 + 5.6 + 5.0);
    assert_eq!(violations(&instance, json!({ "routes": [[2, 1]] })), [""; 0]);
    assert_eq!(
        violations(&instance, json!({ "routes": [[1, 2]] })),
        [
            "Route 1 reaches node 2 at 28.6, after its window closes at 12.",
            "Route 1 reaches node 0 at 40.2, after its window closes at 40."
        ]
    );
    let table =
        read(write_table(&instance).unwrap().as_bytes(), &flags(json!({ "rounding": "tenths" }))).unwrap();
    assert_eq!(table.fingerprint(), instance.fingerprint());
    let error = read(SOLOMON.replace("0 12 1", "0 9 1").as_bytes(), &Default::default()).unwrap_err();
    assert_eq!(
        error.cause,
        "A vehicle that serves only node 2 reaches it at 10.6, after its window closes at 9. \
         Without a speed, travel takes as long as its distance."
    );
}

#[test]
fn a_savings_solver_takes_a_file_with_windows_as_plain_routing() {
    let outcome = solve(&parse(SOLOMON), "clarke-wright", "");
    assert_eq!(outcome.problem, "cvrp");
    assert!(is_close(outcome.cost, 5.0 + 32f64.sqrt() + 113f64.sqrt()));
}

#[test]
fn the_ants_come_within_the_papers_gap() {
    let Some(folder) = data::folder() else { return };
    for name in ["eil51", "berlin52", "kroA100", "ch150"] {
        let instance = data::open(&folder.join(format!("routing/tsplib/{name}.tsp")), &Default::default());
        assert!(instance.best_known().unwrap().gap(solve(&instance, "mst-ants", "").cost) <= 0.4, "{name}");
    }
}

#[test]
fn the_memetic_algorithm_has_the_papers_costs() {
    let Some(folder) = data::folder() else { return };
    for (name, most) in [("eil22", 375.0), ("eil51", 1.01 * 521.0), ("S51D4", 1.01 * 1578.0)] {
        let instance = data::open(&folder.join(format!("routing/sdvrp/{name}.sd")), &Default::default());
        assert!(solve(&instance, "memetic", "").cost <= most, "{name}");
    }
}

#[test]
fn rounding_errors_do_not_pass_for_gains() {
    for seed in 0..30 {
        let mut random = Pcg32::seed_from_u64(seed);
        let [x, y] = [(); 2].map(|()| Vec::from_iter((0..11).map(|_| random.random_range(0..4))));
        let stacked = from_json(json!({ "problem": "tsp", "rounding": "tenths", "x": x, "y": y }));
        assert!(best(&stacked, 300) <= solve(&stacked, "clarke-wright", "").cost + 1e-9);
        let mut distance =
            |_| if random.random_bool(0.3) { 1e9 } else { f64::from(random.random_range(1..99)) / 10.0 };
        let matrix = Vec::from_iter((0..6).map(|row| Vec::from_iter((0..row).map(&mut distance))));
        let no_roads = from_json(
            json!({ "problem": "sdvrp", "matrix": matrix, "demands": [0, 2, 3, 1, 2, 3], "capacity": 6 }),
        );
        assert!(solve(&no_roads, "memetic", "children=20").feasible);
    }
}

#[test]
fn a_fault_in_a_file_is_not_read_over() {
    let cause = |text: &str| read(text.as_bytes(), &Default::default()).unwrap_err().cause;
    assert_eq!(
        cause(&SOLOMON.replace("0 0 0 0 0 40", "0 O 0 0 0 40")),
        "The x coordinate \"O\" is not a number."
    );
    assert!(cause("x,y,ready,due\n0,0,-,99\n1,1,0,1O\n2,2,0,20\n").contains("1O"));
    assert_eq!(
        cause("SECTION Graph\nNodes 3\nE 1 2 5\nT 1\nT 3\nEOF"),
        "No path joins terminal 3 to the root."
    );
    assert!(cause("SECTION Graph\nNodes 2\nE 1 2 5\nTP 2\nEOF").contains("has 2 values, not 3"));
    assert!(cause("// mine\n{\"branchline\": 1}").contains("JSON"));
    assert_eq!(parse("4 9\n1 2\n3 4\n5 6\n7 8\n9 1\n2 3\n4 5\n").nodes(), 8);
    let instance = parse("3 3\n2 2 2\n0 0\n1 1\n2 2\n3 3\n");
    assert!(read_solution(b"Route #1: 1(2) 2(1) junk", &instance).is_err());
    assert!(read_solution(br#"{"routes": [[1]], "amounts": [["2"]]}"#, &instance).is_err());
}
