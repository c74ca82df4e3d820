//! Nodes in p clusters, each with a hub. It keeps the flow between each node and each cluster, from which a move is
//! costed in O(p).

use super::model::Phub;
use crate::{
    model::{PALETTE, Scene, Solution},
    order::lowest,
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct Allocation {
    pub phub: Arc<Phub>,
    /// By cluster, like the sizes.
    pub hubs: Vec<usize>,
    pub sizes: Vec<usize>,
    pub cluster_of: Vec<usize>,
    /// For each node, its flow with each cluster.
    flows: Vec<f64>,
    /// Whoever makes a move keeps this up to date.
    pub cost: f64,
}

impl Allocation {
    /// O(n²).
    fn new(phub: &Arc<Phub>, hubs: Vec<usize>, cluster_of: Vec<usize>) -> Self {
        let mut sizes = vec![0; hubs.len()];
        let mut flows = vec![0.0; phub.nodes() * hubs.len()];
        for (node, row) in flows.chunks_mut(hubs.len()).enumerate() {
            sizes[cluster_of[node]] += 1;
            for (other, &cluster) in cluster_of.iter().enumerate() {
                row[cluster] += phub.flow_between(node, other);
            }
        }
        let mut allocation = Self { phub: Arc::clone(phub), hubs, sizes, cluster_of, flows, cost: 0.0 };
        allocation.cost = allocation.summed_cost();
        allocation
    }

    /// Random hubs. The other nodes, in a random order, each go to the nearest that the clusters' sizes allow.
    pub fn around_random_hubs(phub: &Arc<Phub>, random: &mut Random) -> Self {
        let mut order = Vec::from_iter(0..phub.nodes());
        random.shuffle(&mut order);
        let (hubs, others) = order.split_at(phub.hubs);
        let (mut cluster_of, mut sizes) = (vec![0; phub.nodes()], vec![1; hubs.len()]);
        hubs.iter().enumerate().for_each(|(cluster, &hub)| cluster_of[hub] = cluster);
        let (&fewest, &most) = (phub.cluster_sizes.start(), phub.cluster_sizes.end());
        for (placed, &node) in others.iter().enumerate() {
            let lacking: usize = sizes.iter().map(|&size| fewest.saturating_sub(size)).sum();
            let limit = if others.len() - placed > lacking { most } else { fewest };
            let distance =
                |(&hub, &size)| if size < limit { phub.distances.get(node, hub) } else { f64::INFINITY };
            cluster_of[node] = lowest(hubs.iter().zip(&sizes).map(distance));
            sizes[cluster_of[node]] += 1;
        }
        Self::new(phub, hubs.to_vec(), cluster_of)
    }

    pub fn of(phub: &Arc<Phub>, hub_of: &[usize]) -> Self {
        let hubs: Vec<_> = (0..hub_of.len()).filter(|&node| hub_of[node] == node).collect();
        let cluster_of = hub_of.iter().map(|hub| hubs.partition_point(|other| other < hub)).collect();
        Self::new(phub, hubs, cluster_of)
    }

    #[inline]
    pub fn hub_of(&self, node: usize) -> usize {
        self.hubs[self.cluster_of[node]]
    }

    /// With each cluster.
    #[inline]
    pub fn flows_of(&self, node: usize) -> &[f64] {
        &self.flows[node * self.hubs.len()..][..self.hubs.len()]
    }

    /// What these flows with the clusters cost from a hub. O(p).
    #[inline]
    pub fn transfers(&self, flows: &[f64], hub: usize) -> f64 {
        let legs = flows
            .iter()
            .zip(&self.hubs)
            .map(|(flow, &other)| flow * self.phub.distances.get_inline(hub, other));
        self.phub.transfer * legs.sum::<f64>()
    }

    /// O(n · p).
    pub fn summed_cost(&self) -> f64 {
        let share = |node: usize| {
            let hub = self.hub_of(node);
            self.phub.spoke(node, hub) + self.transfers(self.flows_of(node), hub) / 2.0
        };
        (0..self.cluster_of.len()).map(share).sum::<f64>().max(0.0)
    }

    /// Puts a node into another cluster. O(n).
    pub fn reassign(&mut self, node: usize, to: usize) {
        let from = std::mem::replace(&mut self.cluster_of[node], to);
        self.sizes[from] -= 1;
        self.sizes[to] += 1;
        for (other, row) in self.flows.chunks_mut(self.hubs.len()).enumerate() {
            let flow = self.phub.flow_between(node, other);
            row[from] -= flow;
            row[to] += flow;
        }
    }

    /// Two nodes take each other's cluster and role. O(n).
    pub fn exchange(&mut self, a: usize, b: usize) {
        let [first, second] = [a, b].map(|node| self.cluster_of[node]);
        if first != second {
            self.reassign(a, second);
            self.reassign(b, first);
        }
        self.hubs.iter_mut().filter(|hub| [a, b].contains(hub)).for_each(|hub| *hub = a + b - *hub);
    }

    pub fn solution(&self) -> Solution {
        Solution::Hubs { hub_of: self.cluster_of.iter().map(|&cluster| self.hubs[cluster]).collect() }
    }

    /// A cluster keeps its colour when its hub moves.
    pub fn scene(&self) -> Scene {
        let tints = self.cluster_of.iter().map(|&cluster| Some((cluster % PALETTE) as u8)).collect();
        Scene { tints: Some(tints), ..Scene::of(self.solution()) }.costing(self.cost)
    }

    pub fn bytes(&self) -> usize {
        8 * (self.flows.len() + self.cluster_of.len())
    }
}
