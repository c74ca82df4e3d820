//! The shortest subtree on each set: its minimum spanning tree, and the shortest edge from that to the root.

use super::{Customers, Prices, Set};
use crate::{graph::minimum_spanning_tree, methods::savings::Network, model::Solution, order};
use std::sync::Arc;

#[derive(Clone)]
pub struct SubtreePrices(Customers);

impl SubtreePrices {
    pub fn new(network: &Arc<Network>) -> Self {
        Self(Customers::new(network))
    }
}

impl Prices for SubtreePrices {
    fn customers(&self) -> &Customers {
        &self.0
    }

    fn price_next(&mut self, set: Set) -> f64 {
        let length = || self.edges(set).into_iter().map(|[a, b]| self.0.distance(a, b)).sum();
        if self.0.fit(set) { length() } else { f64::INFINITY }
    }

    fn edges(&self, set: Set) -> Vec<[usize; 2]> {
        let (network, nodes) = (&self.0.network, Vec::from_iter(self.0.nodes_of(set)));
        let mut edges = minimum_spanning_tree(&nodes, |a, b| network.distances.get(a, b));
        let gate = nodes[order::lowest(nodes.iter().map(|&node| network.to_depot[node]))];
        edges.push([network.depot, gate]);
        edges
    }

    fn solution(&self, groups: &[Set]) -> Solution {
        Solution::Tree { edges: groups.iter().flat_map(|&set| self.edges(set)).collect() }
    }
}
