//! Nodes with demands around a depot: the instance as savings solvers see it.

use super::{Expression, Quantities};
use crate::{
    graph::Distances,
    model::facts::{Formula, Vector},
};
use std::sync::Arc;

/// Lets demands of 0.1 and 0.2 fit a capacity of 0.3. The checkers allow a little more.
pub const SLACK: f64 = 1.0 + 1e-13;

#[derive(Debug, Clone)]
pub struct Network {
    pub distances: Distances,
    pub depot: usize,
    pub customers: Vec<usize>,
    pub to_depot: Vec<f64>,
    /// The same, unless the distances are directed.
    pub from_depot: Vec<f64>,
    pub demands: Vec<f64>,
    pub total_demand: f64,
    /// 1 when nothing is demanded, so that it can always be divided by.
    pub mean_demand: f64,
    /// Infinite where there is none.
    pub capacity: f64,
    /// The bin-packing bound: with this few groups, no two fit together.
    pub fewest_groups: usize,
    /// The most groups that a solution may have, and what a search pays for each customer on a further one.
    pub fleet: Option<FleetLimit>,
    /// By node, a number that it shares with the others at its very place. Empty unless there are crowds of such nodes.
    pub sites: Vec<Option<u32>>,
    /// Replaces the heuristic's own saving.
    pub formula: Option<Arc<Expression>>,
}

#[derive(Debug, Clone, Copy)]
pub struct FleetLimit {
    pub vehicles: usize,
    pub penalty: f64,
}

impl FleetLimit {
    /// For so many customers with this load on a route beyond the fleet. The load counts most, since light customers
    /// are the easier to fit in elsewhere.
    pub fn surcharge(self, customers: usize, load: f64, mean_demand: f64) -> f64 {
        self.penalty * (customers as f64 + 4.0 * load / mean_demand)
    }
}

impl Network {
    /// `demands` has one entry for each node. O(n).
    pub fn new(distances: Distances, depot: usize, demands: Vec<f64>, capacity: f64) -> Self {
        let customers: Vec<_> = (0..demands.len()).filter(|&node| node != depot).collect();
        let total_demand: f64 = customers.iter().map(|&node| demands[node]).sum();
        Self {
            to_depot: (0..demands.len()).map(|node| distances.get(node, depot)).collect(),
            from_depot: (0..demands.len()).map(|node| distances.get(depot, node)).collect(),
            fleet: None,
            sites: Vec::new(),
            distances,
            depot,
            mean_demand: if total_demand > 0.0 { total_demand / customers.len() as f64 } else { 1.0 },
            fewest_groups: ((total_demand / (capacity * SLACK)).ceil() as usize).max(1),
            formula: None,
            customers,
            demands,
            total_demand,
            capacity,
        }
    }

    /// The same network, scored by a user's formula if one is given.
    pub fn scored_by(self: &Arc<Self>, formula: Option<Arc<Expression>>) -> Arc<Self> {
        match formula {
            None => Arc::clone(self),
            formula => Arc::new(Self { formula, ..Self::clone(self) }),
        }
    }

    pub fn nodes(&self) -> usize {
        self.demands.len()
    }

    pub fn site(&self, node: usize) -> Option<u32> {
        *self.sites.get(node)?
    }

    /// The two legs that the edge from `i` to `j` replaces.
    #[inline]
    pub fn legs_saved(&self, i: usize, j: usize) -> [f64; 2] {
        [self.to_depot[i], self.from_depot[j]]
    }

    /// A savings list from pairs with the lower node first: where directions differ, it has each pair both ways, and it
    /// has no edge that is missing.
    pub fn listed(&self, pairs: Vec<[u32; 2]>) -> Vec<[u32; 2]> {
        let mut pairs = self.both_ways(pairs);
        if self.distances.has_missing() {
            pairs.retain(|&[i, j]| self.distances.is_real(self.distances.get(i as usize, j as usize)));
        }
        pairs
    }

    pub fn both_ways(&self, pairs: Vec<[u32; 2]>) -> Vec<[u32; 2]> {
        if !self.distances.is_directed() {
            return pairs;
        }
        pairs.into_iter().flat_map(|[i, j]| [[i, j], [j, i]]).collect()
    }

    /// What a formula sees of two groups, each given by the node next to the depot and its load.
    pub fn quantities(&self, mut sides: [(usize, f64); 2], edge: f64, weights: Vector) -> Quantities {
        let mut to_depot = self.legs_saved(sides[0].0, sides[1].0);
        if to_depot[0] < to_depot[1] {
            sides.reverse();
            to_depot.reverse();
        }
        let demands = sides.map(|(node, _)| self.demands[node]);
        let Self { mean_demand, capacity, .. } = *self;
        Quantities {
            to_depot,
            edge,
            demands,
            loads: sides.map(|(_, load)| load),
            mean_demand,
            capacity,
            weights,
        }
    }

    /// The score by a user's formula and its working, if there is one.
    pub fn custom(&self, sides: [(usize, f64); 2], edge: f64, weights: Vector) -> Option<(f64, Formula)> {
        let (formula, quantities) = (self.formula.as_ref()?, self.quantities(sides, edge, weights));
        Some((formula.value(&quantities), formula.shown(&quantities)))
    }

    #[inline]
    pub fn fits(&self, load: f64) -> bool {
        load <= self.capacity * SLACK
    }
}
