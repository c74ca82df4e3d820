//! Instances of more than 20,000 nodes, where solvers get by on each node's nearest neighbours.

use crate::{data, support::*};
use branchline_core::{Instance, Run, catalogue, limits, read, write_table, write_tsplib};
use serde_json::json;

const LARGE: usize = limits::NODES + 1;

fn at(problem: &str, nodes: usize, place: fn(usize) -> [usize; 2]) -> Instance {
    let [x, y] = [0, 1].map(|axis| Vec::from_iter((0..nodes).map(|node| place(node)[axis])));
    from_json(json!({ "problem": problem, "x": x, "y": y, "capacity": 50 }))
}

#[test]
fn four_problems_take_the_limit_and_the_others_keep_theirs() {
    for problem in catalogue::PROBLEMS.iter().filter(|problem| problem.has_map()) {
        let is_large = ["cvrp", "tsp", "cmst", "mst"].contains(&problem.id);
        let generated = |nodes| Instance::generate(problem.id, &params(&format!("nodes={nodes}")));
        assert_eq!(generated(LARGE).is_ok(), is_large, "{}", problem.id);
        assert!(generated(limits::LARGE_NODES + 1).is_err());
        let best = problem.solvers.iter().find(|solver| solver.id == "best").unwrap();
        assert_eq!(
            [problem.solvers[0], best].map(|solver| solver.max_nodes >= limits::LARGE_NODES),
            [is_large; 2]
        );
    }
    let mut document = generate("cvrp", &format!("nodes={LARGE}")).document().clone();
    (document.problem, document.diameter) = ("bdmst".to_owned(), Some(10.0));
    assert!(Instance::new(document).unwrap_err().to_string().contains("bdmst takes at most 20000"));
    for settings in ["nodes=100000 layout=random", "nodes=2001 edges=near"] {
        assert!(
            Instance::generate("mst", &params(settings)).unwrap_err().to_string().contains("at most 2000")
        );
    }
}

#[test]
fn a_slow_solver_names_those_that_take_the_instance() {
    let instance = generate("cvrp", &format!("nodes={LARGE}"));
    let refusal = |solver, settings| {
        Run::start(&instance, &options(solver, settings), || 0.0).err().unwrap().to_string()
    };
    assert!(refusal("nearest-neighbour", "").contains("Choose one of clarke-wright, best"));
    assert!(refusal("clarke-wright", "formula=li+lj").contains("Leave the loads out"));
}

#[test]
fn the_largest_instance_is_written_and_read_again() {
    let instance = generate("tsp", &format!("nodes={}", limits::LARGE_NODES));
    let options = flags(json!({ "problem": "tsp", "rounding": "exact" }));
    for text in [write_tsplib(&instance).unwrap(), write_table(&instance).unwrap()] {
        assert_eq!(read(text.as_bytes(), &options).unwrap().fingerprint(), instance.fingerprint());
    }
}

/// One node more is all that sets the two apart.
#[test]
fn a_large_capacitated_tree_is_as_good_as_a_smaller_one() {
    let [usual, large] = [limits::NODES, LARGE].map(|nodes| {
        solve(&generate("cmst", &format!("nodes={nodes} demands=unit groups=2000")), "esau-williams", "").cost
    });
    assert!(large < 1.005 * usual, "{large} against {usual}");
}

#[test]
fn a_large_minimum_tree_joins_far_clusters() {
    // Ten squares of 50 by 50 points, 1 apart. From one square to the next is 951.
    let instance = at("mst", 25_000, |node| [node / 2_500 * 1_000 + node % 50, node % 2_500 / 50]);
    for solver in ["kruskal", "prim", "boruvka"] {
        assert_eq!(solve(&instance, solver, "").cost, 10.0 * 2_499.0 + 9.0 * 951.0, "{solver}");
    }
}

#[test]
fn boruvka_finds_prims_very_tree_by_the_index() {
    let instance = generate("mst", &format!("nodes={} lengths=whole", limits::MATRIX_NODES + 1));
    let [boruvka, prim] = ["boruvka", "prim"].map(|solver| {
        let solution = solve(&instance, solver, "").solution;
        let ends = solution.edges().unwrap().iter().map(|&[a, b]| [a.min(b), a.max(b)]);
        ends.collect::<std::collections::BTreeSet<_>>()
    });
    assert_eq!(boruvka, prim);
}

#[test]
fn a_large_crowd_fills_its_vehicles() {
    let crowd = |problem| at(problem, LARGE, |node| [10 * node.min(1), 0]);
    assert_eq!(solve(&crowd("tsp"), "clarke-wright", "").cost, 20.0);
    // 400 full vehicles would be the optimum.
    assert!(solve(&crowd("cvrp"), "clarke-wright", "").cost <= 1.05 * 400.0 * 20.0);
    assert!(solve(&crowd("cmst"), "esau-williams", "").cost <= 1.05 * 400.0 * 10.0);
}

#[test]
fn savings_come_near_the_best_known_routes_of_flanders() {
    let Some(folder) = data::folder() else { return };
    for benchmark in data::large_routing(&folder).iter().filter(|benchmark| benchmark.name == "Flanders2") {
        let instance = benchmark.open();
        let gap = instance.best_known().unwrap().gap(solve(&instance, "clarke-wright", "").cost);
        assert!(gap < 10.0, "{gap}");
    }
}
