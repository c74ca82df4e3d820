//! The flip: a node enters the choice of facilities and forks, or leaves it.

use super::{model::Confl, plan::Plan};

/// In a larger graph, only the junctions beside the tree are tried.
const SMALL_GRAPH: usize = 100;

/// The nodes that may be flipped: every facility, and perhaps the junctions that are or could become forks. O(edges).
pub fn candidates(confl: &Confl, plan: &Plan, with_junctions: bool) -> Vec<usize> {
    let around = &confl.streets.around;
    let is_near = |node: usize| {
        around.len() <= SMALL_GRAPH || around[node].iter().any(|near| plan.up[near.0].is_some())
    };
    let may_fork = |&node: &usize| {
        with_junctions
            && around[node].len() > 2
            && node != confl.root
            && !confl.is_facility[node]
            && is_near(node)
            && confl.is_reachable(node)
    };
    confl.facilities.iter().copied().chain((0..around.len()).filter(may_fork)).collect()
}

/// Takes a node out of a choice, or adds it at the end, where it is the last to be peeled.
pub fn apply(chosen: &mut Vec<usize>, node: usize) {
    match chosen.iter().position(|&other| other == node) {
        Some(place) => _ = chosen.remove(place),
        None => chosen.push(node),
    }
}
