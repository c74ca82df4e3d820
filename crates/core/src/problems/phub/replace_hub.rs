//! Replace a hub: another node of its cluster takes its place, and the cluster stays as it is.

use super::allocation::Allocation;
use crate::order::lowest;

/// A cluster, ready to be costed with any of its nodes as the hub.
pub struct Cluster<'a> {
    allocation: &'a Allocation,
    pub members: Vec<usize>,
    /// Its flow with each other cluster.
    outward: Vec<f64>,
}

impl<'a> Cluster<'a> {
    /// O(n + p · members).
    pub fn new(allocation: &'a Allocation, cluster: usize) -> Self {
        let nodes = 0..allocation.cluster_of.len();
        let members: Vec<_> = nodes.filter(|&node| allocation.cluster_of[node] == cluster).collect();
        let flow_with = |other| {
            if other == cluster {
                0.0
            } else {
                members.iter().map(|&node| allocation.flows_of(node)[other]).sum()
            }
        };
        Self { allocation, outward: (0..allocation.hubs.len()).map(flow_with).collect(), members }
    }

    /// Of its spokes and its flow with other clusters. O(members + p).
    fn cost_with(&self, hub: usize) -> f64 {
        let spokes = self.members.iter().map(|&node| self.allocation.phub.spoke(node, hub));
        spokes.sum::<f64>() + self.allocation.transfers(&self.outward, hub)
    }

    /// The change in cost if this member becomes the hub.
    pub fn evaluate(&self, node: usize) -> f64 {
        self.cost_with(node) - self.cost_with(self.allocation.hub_of(node))
    }

    pub fn best_hub(&self) -> usize {
        self.members[lowest(self.members.iter().map(|&node| self.cost_with(node)))]
    }
}
