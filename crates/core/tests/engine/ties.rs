//! A student who settles ties their own way is never marked wrong for it, and one who errs is.

use crate::support::*;
use branchline_core::{
    Instance, RunOptions,
    catalogue::{Mode, PROBLEMS},
    exercise::{Trace, has_moves},
};
use proptest::prelude::*;
use serde_json::json;

type Edge = [usize; 2];

fn pairs(nodes: usize) -> Vec<Edge> {
    (0..nodes).flat_map(|b| (0..b).map(move |a| [a, b])).collect()
}

/// Plays a textbook rule with no help from the engine. `rate` gives the merit of each edge that is open, lowest first.
fn play(instance: &Instance, solver: &str, picks: &[usize], rate: impl Fn(&[Edge], Edge) -> Option<f64>) {
    let mut trace = Trace::start(instance, &options(solver, ""), 0).unwrap();
    let mut taken = Vec::new();
    for pick in picks {
        let rated: Vec<_> =
            pairs(instance.nodes()).into_iter().map(|edge| (edge, rate(&taken, edge))).collect();
        let Some(best) = rated.iter().filter_map(|(_, merit)| *merit).reduce(f64::min) else { return };
        for &(edge, merit) in &rated {
            let judged = trace.fork().judge(edge).unwrap();
            assert_eq!(judged.is_right, merit == Some(best), "{solver}: {edge:?} after {taken:?}");
        }
        let tied: Vec<_> = rated.iter().filter(|(_, merit)| *merit == Some(best)).collect();
        taken.push(tied[pick % tied.len()].0);
        trace.judge(taken[taken.len() - 1]).unwrap();
    }
}

fn reached(edges: &[Edge], from: usize) -> Vec<usize> {
    let mut nodes = vec![from];
    while let Some(edge) = edges.iter().find(|[a, b]| nodes.contains(a) != nodes.contains(b)) {
        nodes.push(edge[usize::from(nodes.contains(&edge[0]))]);
    }
    nodes
}

fn degree(edges: &[Edge], node: usize) -> usize {
    edges.iter().filter(|edge| edge.contains(&node)).count()
}

/// Seven nodes with distances from 3 to 5, so that nearly every move is tied and every saving is positive.
fn knot(problem: &str, lengths: &[u32]) -> Instance {
    let matrix: Vec<_> = (0..7usize).map(|row| &lengths[row * row.saturating_sub(1) / 2..][..row]).collect();
    from_json(
        json!({ "problem": problem, "matrix": matrix, "demands": [0, 1, 1, 1, 1, 1, 1], "capacity": 4 }),
    )
}

proptest! {
    #![proptest_config(cases(16))]

    #[test]
    fn just_the_moves_of_the_textbook_rule_are_right(
        lengths in prop::collection::vec(3u32..6, 21),
        picks in prop::collection::vec(0usize..60, 6),
    ) {
        let [trees, tours, routes] = ["mst", "tsp", "cvrp"].map(|problem| knot(problem, &lengths));
        let length = |[a, b]: Edge| trees.distance(a, b).unwrap();
        let joins = |taken: &[Edge], [a, b]: Edge| !reached(taken, a).contains(&b);
        let has_room = |taken: &[Edge], edge: Edge| edge.iter().all(|&end| degree(taken, end) < 2);
        play(&trees, "kruskal", &picks, |taken, edge| joins(taken, edge).then(|| length(edge)));
        play(&trees, "prim", &picks, |taken, edge| {
            let tree = reached(taken, 0);
            (tree.contains(&edge[0]) != tree.contains(&edge[1])).then(|| length(edge))
        });
        play(&tours, "greedy-edge", &picks, |taken, edge| {
            (joins(taken, edge) && has_room(taken, edge)).then(|| length(edge))
        });
        play(&tours, "nearest-neighbour", &picks, |taken, edge| {
            let here = *reached(taken, 0).last().unwrap();
            (edge.contains(&here) && joins(taken, edge)).then(|| length(edge))
        });
        play(&routes, "clarke-wright", &picks, |taken, edge @ [a, b]| {
            let fits = reached(taken, a).len() + reached(taken, b).len() <= 4;
            (a != 0 && fits && joins(taken, edge) && has_room(taken, edge))
                .then(|| length(edge) - length([0, a]) - length([0, b]))
        });
    }

    #[test]
    fn any_tied_choices_of_boruvka_give_a_minimum_tree(
        lengths in prop::collection::vec(3u32..6, 21),
        pick in 0usize..60,
    ) {
        let instance = knot("mst", &lengths);
        let (trace, _) = wander(&instance, &options("boruvka", ""), pick, 6);
        prop_assert!(trace.is_over());
        prop_assert_eq!(trace.picture().cost, solve(&instance, "kruskal", "").cost);
    }
}

/// Makes right moves, tied ones where there are any. Returns how many of those the run has followed.
fn wander(instance: &Instance, options: &RunOptions, pick: usize, moves: usize) -> (Trace, usize) {
    let (mut trace, mut ties) = (Trace::start(instance, options, 0).unwrap(), 0);
    for _ in 0..moves {
        let judged: Vec<_> =
            pairs(instance.nodes()).into_iter().filter_map(|edge| trace.fork().judge(edge)).collect();
        let Some(first) = judged.first() else { break };
        let tied: Vec<_> = judged.iter().filter(|judged| judged.is_tie).collect();
        // A label is the same whichever way it is reached, so there is nothing to follow.
        let is_label = options.solver.as_deref() == Some("route-first");
        assert!(is_label || tied.iter().all(|tie| tie.is_followed), "{options:?} on {instance:?}: {tied:?}");
        let guess = tied.get(pick % tied.len().max(1)).map_or(first.model, |tie| tie.guess);
        assert!(trace.judge(guess).unwrap().is_right, "{options:?}");
        ties += usize::from(!tied.is_empty());
    }
    (trace, ties)
}

#[test]
fn every_solver_with_moves_follows_its_ties() {
    let mut ties = 0;
    for problem in PROBLEMS {
        let solvers: Vec<_> = problem.solvers.iter().filter(|solver| has_moves(solver)).collect();
        assert!(problem.page.modes.contains(&Mode::Predict) != solvers.is_empty(), "{}", problem.id);
        for solver in solvers {
            // Few places on a small lattice give many equal distances.
            let mut document = sample(problem, "nodes=8").document().clone();
            if document.edges.is_empty() {
                (document.x, document.y) =
                    (0..8).map(|node| (f64::from(node % 3), f64::from(node / 3))).unzip();
                document.recipe = None;
            }
            let (trace, own) = wander(&Instance::new(document).unwrap(), &options(solver.id, ""), 1, 8);
            assert!(trace.picture().cost.is_finite());
            ties += usize::from(own > 0);
        }
    }
    assert!(ties >= 20, "only {ties} solvers met a tie");
}
