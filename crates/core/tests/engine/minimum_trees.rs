//! Minimum spanning trees, against enumeration and against each other.

use crate::support::*;
use branchline_core::{Instance, Solution, example};
use proptest::prelude::*;
use serde_json::json;

const SOLVERS: [&str; 4] = ["kruskal", "prim", "boruvka", "best"];

/// The least length of all sets of n − 1 edges that reach every node.
fn enumerate(nodes: usize, edges: &[([usize; 2], u32)]) -> Option<u32> {
    let length_if_spanning = |set: u32| {
        let taken: Vec<_> = edges
            .iter()
            .enumerate()
            .filter(|(place, _)| set >> place & 1 == 1)
            .map(|(_, edge)| edge)
            .collect();
        let mut reached = 1u32;
        for _ in 0..nodes {
            for ([a, b], _) in &taken {
                let ends = 1 << a | 1 << b;
                reached |= if reached & ends == 0 { 0 } else { ends };
            }
        }
        (reached.count_ones() as usize == nodes).then(|| taken.iter().map(|(_, length)| length).sum())
    };
    (0..1u32 << edges.len())
        .filter(|set| set.count_ones() as usize == nodes - 1)
        .filter_map(length_if_spanning)
        .min()
}

fn tree(instance: &Instance, solver: &str) -> Vec<[usize; 2]> {
    let solution = solve(instance, solver, "").solution;
    let mut edges: Vec<_> = solution.edges().unwrap().iter().map(|&[a, b]| [a.min(b), a.max(b)]).collect();
    edges.sort_unstable();
    edges
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn all_find_the_optimum_of_matrices_and_graphs_full_of_ties(
        nodes in 2..=6usize,
        pairs in prop::collection::vec((0..4u32, prop::bool::weighted(0.7)), 15),
    ) {
        let ends = (0..nodes).flat_map(|high| (0..high).map(move |low| [low, high]));
        let all: Vec<_> = ends.zip(&pairs).map(|(edge, &(length, _))| (edge, length)).collect();
        let matrix: Vec<Vec<_>> = (0..nodes).map(|row| all.iter().filter(|(edge, _)| edge[1] == row).map(|edge| edge.1).collect()).collect();
        let complete = from_json(json!({ "problem": "mst", "matrix": matrix }));
        for solver in SOLVERS {
            prop_assert_eq!(Some(solve(&complete, solver, "").cost), enumerate(nodes, &all).map(f64::from));
        }

        let some: Vec<_> = all.iter().zip(&pairs).filter(|(_, pair)| pair.1).map(|(&edge, _)| edge).collect();
        prop_assume!(!some.is_empty());
        let (edges, lengths): (Vec<_>, Vec<_>) = some.iter().copied().unzip();
        let places = Vec::from_iter(0..nodes);
        let document = json!({ "branchline": 1, "problem": "mst", "x": places, "y": places, "edges": edges, "lengths": lengths });
        match (branchline_core::read(document.to_string().as_bytes(), &Default::default()), enumerate(nodes, &some)) {
            (Ok(sparse), Some(optimum)) => for solver in SOLVERS {
                prop_assert_eq!(solve(&sparse, solver, "").cost, f64::from(optimum));
            },
            (Err(error), None) => prop_assert!(error.cause.contains("disconnected")),
            (read, optimum) => prop_assert!(false, "{read:?} with the optimum {optimum:?}"),
        }
    }
}

#[test]
fn all_find_one_tree_where_kruskal_needs_several_batches() {
    for settings in ["nodes=1500 layout=clustered", "nodes=1200 layout=clustered lengths=whole"] {
        let instance = generate("mst", settings);
        let batches = steps(&mut start(&instance, &options("kruskal", "")))
            .into_iter()
            .filter(|step| step["kind"] == "edges-sorted");
        assert!(batches.count() > 1);
        assert_eq!(tree(&instance, "kruskal"), tree(&instance, "prim"));
        assert_eq!(tree(&instance, "boruvka"), tree(&instance, "prim"));
    }
}

#[test]
fn each_refusal_of_kruskals_names_a_path_of_edges_that_are_no_longer() {
    let instance = example("constellations").unwrap();
    let taken = tree(&instance, "kruskal");
    let steps = steps(&mut start(&instance, &options("kruskal", "")));
    let refusals: Vec<_> = steps.iter().filter(|step| step["kind"] == "cycle-avoided").collect();
    assert!(refusals.len() > 20);
    for step in refusals {
        let path: Vec<usize> = serde_json::from_value(step["path"].clone()).unwrap();
        assert_eq!(json!([path[0], path[path.len() - 1]]), step["refused"]["edge"]);
        for pair in path.windows(2) {
            assert!(taken.contains(&[pair[0].min(pair[1]), pair[0].max(pair[1])]));
            assert!(instance.distance(pair[0], pair[1]) <= step["refused"]["length"].as_f64());
        }
    }
}

#[test]
fn a_guess_of_the_next_edge_is_weighed_as_the_step_that_takes_it() {
    let instance = example("pipeline").unwrap();
    for solver in SOLVERS {
        let mut run = start(&instance, &options(solver, ""));
        for step in steps(&mut start(&instance, &options(solver, ""))) {
            if let Some(taken) = step.get("taken") {
                let weighed = json!(run.weigh(serde_json::from_value(taken["edge"].clone()).unwrap()));
                assert_eq!((&weighed["kind"], &weighed["taken"]["edge"]), (&step["kind"], &taken["edge"]));
            }
            run.next();
        }
    }
}

#[test]
fn the_checker_refuses_an_edge_that_the_graph_lacks() {
    let path = from_json(
        json!({ "problem": "mst", "x": [0, 1, 2], "y": [0, 0, 0], "edges": [[0, 1], [2, 1]], "lengths": [5, 7] }),
    );
    assert_eq!(path.check(&Solution::Tree { edges: vec![[1, 0], [1, 2]] }).cost, 12.0);
    let verdict = path.check(&Solution::Tree { edges: vec![[0, 1], [0, 2]] });
    assert_eq!(verdict.violations, ["The graph has no edge from 0 to 2."]);
}
