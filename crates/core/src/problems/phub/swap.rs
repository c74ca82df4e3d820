//! Swap: two nodes that are no hubs get each other's cluster, so both clusters keep their size.

use super::{allocation::Allocation, reassign};

/// The change in cost, unless the swap is none or a bound shows that it cannot gain. O(p).
#[inline]
pub fn evaluate(allocation: &Allocation, node: usize, other: usize) -> Option<f64> {
    let (from, to) = (allocation.cluster_of[node], allocation.cluster_of[other]);
    if to == from
        || allocation.hubs[to] == other
        || reassign::lower_bound(allocation, node, to) + reassign::lower_bound(allocation, other, from) >= 0.0
    {
        return None;
    }
    // Each reassignment alone would bring the two together, but they stay apart.
    let phub = &allocation.phub;
    let between_hubs = phub.distances.get(allocation.hubs[from], allocation.hubs[to]);
    let apart = 2.0 * phub.transfer * phub.flow_between(node, other) * between_hubs;
    Some(reassign::evaluate(allocation, node, to) + reassign::evaluate(allocation, other, from) + apart)
}
