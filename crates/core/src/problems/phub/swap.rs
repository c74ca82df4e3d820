//! Swap: two nodes that are no hubs get each other's cluster, so both clusters keep their size.

use super::{allocation::Allocation, reassign, shortcuts::Shortcuts};

#[inline]
pub fn is_allowed(allocation: &Allocation, node: usize, other: usize) -> bool {
    allocation.cluster_of[node] != allocation.cluster_of[other] && allocation.hub_of(other) != other
}

/// The change in cost. O(p), or O(1) among super-peers, where the flows between the hubs stay as they are.
#[inline]
pub fn evaluate(allocation: &Allocation, node: usize, other: usize) -> f64 {
    let phub = &allocation.phub;
    let (from, to) = (allocation.cluster_of[node], allocation.cluster_of[other]);
    let (old, new) = (allocation.hubs[from], allocation.hubs[to]);
    if phub.is_super_peer {
        return phub.spoke(node, new) - phub.spoke(node, old) + phub.spoke(other, old)
            - phub.spoke(other, new);
    }
    // Each reassignment alone would bring the two together, but they stay apart.
    let apart = 2.0 * phub.transfer * phub.flow_between(node, other) * phub.distances.get(old, new);
    reassign::evaluate(allocation, node, to) + reassign::evaluate(allocation, other, from) + apart
}

/// The best of some partners for a node, and the change in cost, which is 0 if none gains.
pub fn best(allocation: &Allocation, shortcuts: &Shortcuts, node: usize, partners: &[usize]) -> (usize, f64) {
    let bound =
        |node: usize, joined: usize| shortcuts.lower_bound(allocation, node, allocation.cluster_of[joined]);
    let mut best = (node, 0.0);
    for &other in partners.iter().filter(|&&other| is_allowed(allocation, node, other)) {
        if allocation.phub.is_super_peer || bound(node, other) + bound(other, node) < 0.0 {
            let change = evaluate(allocation, node, other);
            if change < best.1 {
                best = (other, change);
            }
        }
    }
    best
}
