//! Reassign: a node that is no hub goes to another cluster.

use super::{allocation::Allocation, shortcuts::Shortcuts};

/// Whether both clusters keep a size that is allowed.
#[inline]
pub fn is_allowed(allocation: &Allocation, node: usize, to: usize) -> bool {
    let (from, sizes) = (allocation.cluster_of[node], &allocation.phub.cluster_sizes);
    to != from && allocation.sizes[from] > *sizes.start() && allocation.sizes[to] < *sizes.end()
}

/// The change in cost. O(p).
#[inline]
pub fn evaluate(allocation: &Allocation, node: usize, to: usize) -> f64 {
    let cost_at =
        |hub| allocation.phub.spoke(node, hub) + allocation.transfers(allocation.flows_of(node), hub);
    cost_at(allocation.hubs[to]) - cost_at(allocation.hub_of(node))
}

/// The best cluster for a node, and the change in cost, which is 0 or more if none gains. O(p²).
pub fn best(allocation: &Allocation, shortcuts: &Shortcuts, node: usize) -> (usize, f64) {
    let mut best = (0, f64::INFINITY);
    for to in 0..allocation.hubs.len() {
        let may_gain = is_allowed(allocation, node, to) && shortcuts.lower_bound(allocation, node, to) < 0.0;
        let change = if may_gain { evaluate(allocation, node, to) } else { 0.0 };
        if change < best.1 {
            best = (to, change);
        }
    }
    best
}
