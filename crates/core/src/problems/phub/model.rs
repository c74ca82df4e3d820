//! The instance as the solvers see it.

use crate::{
    graph::Distances,
    model::{Instance, Model},
};
use std::ops::RangeInclusive;

pub struct Phub {
    pub distances: Distances,
    /// From each node to each node, row by row.
    pub flows: Vec<f64>,
    /// For each node, the price of a unit of distance to its hub, and all that it sends and receives.
    spoke_prices: Vec<f64>,
    pub total_flows: Vec<f64>,
    /// The price of a unit of flow over a unit of distance between hubs.
    pub transfer: f64,
    pub hubs: usize,
    /// With the hub.
    pub cluster_sizes: RangeInclusive<usize>,
    /// Then all pairs exchange the same flow.
    pub is_super_peer: bool,
}

impl Model for Phub {
    fn of(instance: &Instance) -> Self {
        let (document, nodes) = (instance.document(), instance.nodes());
        let flows: Vec<_> =
            (0..nodes * nodes).map(|pair| document.flow(pair / nodes, pair % nodes)).collect();
        let [collection, transfer, distribution] = document.hub_factors();
        let sent = |node: usize| flows[node * nodes..][..nodes].iter().sum::<f64>();
        let received = |node: usize| flows[node..].iter().step_by(nodes).sum::<f64>();
        let [fewest, most] = super::children(document);
        Self {
            distances: instance.distances().clone(),
            spoke_prices: (0..nodes)
                .map(|node| collection * sent(node) + distribution * received(node))
                .collect(),
            total_flows: (0..nodes).map(|node| sent(node) + received(node)).collect(),
            flows,
            transfer,
            hubs: document.hubs.unwrap_or(1.0) as usize,
            cluster_sizes: fewest + 1..=most + 1,
            is_super_peer: document.super_peer,
        }
    }
}

impl Phub {
    #[inline]
    pub fn nodes(&self) -> usize {
        self.spoke_prices.len()
    }

    /// What a node's flow costs on the way to a hub and from it.
    #[inline]
    pub fn spoke(&self, node: usize, hub: usize) -> f64 {
        self.spoke_prices[node] * self.distances.get(node, hub)
    }

    /// Both ways.
    #[inline]
    pub fn flow_between(&self, a: usize, b: usize) -> f64 {
        if a == b { 0.0 } else { self.flows[a * self.nodes() + b] + self.flows[b * self.nodes() + a] }
    }

    /// More than rounding can add to any sum of costs.
    pub fn noise(&self) -> f64 {
        let widest = (0..self.nodes()).flat_map(|node| self.distances.row(node).to_vec()).fold(0.0, f64::max);
        let prices =
            self.spoke_prices.iter().sum::<f64>() + self.transfer * self.total_flows.iter().sum::<f64>();
        1e-10 * widest * prices
    }
}
