//! A vital customer's second path: the cheapest way to the root that shares no node with its path in the tree.

use super::{model::Pcsn, rings::Rings};

/// The vital customers with none below them in the tree. Their rings serve the others too.
pub fn lowest_vital(pcsn: &Pcsn, tree: &Rings) -> Vec<usize> {
    let mut lowest: Vec<_> = tree.order.iter().copied().filter(|&node| pcsn.is_vital[node]).collect();
    let mut is_above = vec![false; pcsn.prizes.len()];
    lowest.iter().flat_map(|&node| tree.ancestors(node)).for_each(|above| is_above[above] = true);
    lowest.retain(|&node| !is_above[node]);
    lowest
}

/// By the vital customers above a node, and then by the other nodes.
pub fn depth(pcsn: &Pcsn, tree: &Rings, node: usize) -> f64 {
    tree.ancestors(node).map(|above| if pcsn.is_vital[above] { 1e4 } else { 1.0 }).sum()
}

/// Its edges, or none if there is no such way. Edges that are used already are free. O(edges · log edges).
pub fn find(pcsn: &Pcsn, tree: &Rings, node: usize, weights: &[f64], used: &[bool]) -> Vec<usize> {
    let mut weights: Vec<_> =
        weights.iter().zip(used).map(|(&weight, &used)| if used { 0.0 } else { weight }).collect();
    let inner = tree.ancestors(node).filter(|&above| above != pcsn.root);
    for &(_, edge) in inner.flat_map(|above| &pcsn.streets.around[above]).chain(&tree.up[node]) {
        weights[edge] = f64::INFINITY;
    }
    pcsn.streets.paths(&[node], &weights, Some(pcsn.root)).home(pcsn.root).map(|(_, edge)| edge).collect()
}
