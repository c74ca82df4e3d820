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
    pub demands: Vec<f64>,
    pub total_demand: f64,
    /// 1 when nothing is demanded, so that it can always be divided by.
    pub mean_demand: f64,
    /// Infinite where there is none.
    pub capacity: f64,
    /// The bin-packing bound: with this few groups, no two fit together.
    pub fewest_groups: usize,
    /// Replaces the heuristic's own saving.
    pub formula: Option<Arc<Expression>>,
}

impl Network {
    /// `demands` has one entry for each node. O(n).
    pub fn new(distances: Distances, depot: usize, demands: Vec<f64>, capacity: f64) -> Self {
        let customers: Vec<_> = (0..demands.len()).filter(|&node| node != depot).collect();
        let total_demand: f64 = customers.iter().map(|&node| demands[node]).sum();
        Self {
            to_depot: (0..demands.len()).map(|node| distances.get(depot, node)).collect(),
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

    /// What a formula sees of two groups, each given by the node next to the depot and its load.
    pub fn quantities(&self, mut sides: [(usize, f64); 2], edge: f64, weights: Vector) -> Quantities {
        if self.to_depot[sides[0].0] < self.to_depot[sides[1].0] {
            sides.reverse();
        }
        let (to_depot, demands) =
            (sides.map(|(node, _)| self.to_depot[node]), sides.map(|(node, _)| self.demands[node]));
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
