//! Any spanning tree of the graph is feasible, and costs its length.

use crate::{
    model::{Document, Instance, Solution, Verdict},
    problems::common::checking,
};
use std::collections::BTreeMap;

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    checking::tree(instance, solution, judge)
}

fn judge(document: &Document, tree: &[[usize; 2]]) -> Verdict {
    let ends = |&[a, b]: &[usize; 2]| [a.min(b), a.max(b)];
    let listed: BTreeMap<_, usize> = document.edges.iter().map(ends).zip(0..).collect();
    let mut verdict = Verdict::new(0.0, Vec::new());
    for [a, b] in tree.iter().map(ends) {
        let place = listed.get(&[a, b]);
        if place.is_none() && !listed.is_empty() {
            let violation =
                format!("The graph has no edge from {} to {}.", document.label(a), document.label(b));
            verdict.blame(&[a, b], violation);
        }
        let own_length = place.and_then(|&place| document.lengths.get(place));
        verdict.cost +=
            own_length.map_or_else(|| document.distance(a, b), |&length| document.rounding.apply(length));
    }
    verdict
}
