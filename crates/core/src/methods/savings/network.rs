//! Nodes with demands around a depot: the instance as savings solvers see it.

use super::{Expression, Quantities};
use crate::{
    graph::Distances,
    model::{
        Instance,
        facts::{Formula, Vector},
    },
};
use std::sync::Arc;

/// Lets demands of 0.1 and 0.2 fit a capacity of 0.3. The checkers allow a little more.
pub const SLACK: f64 = 1.0 + 1e-13;

#[derive(Debug)]
pub struct Network {
    pub distances: Distances,
    pub depot: usize,
    pub customers: Vec<usize>,
    pub to_depot: Vec<f64>,
    pub demands: Vec<f64>,
    pub total_demand: f64,
    /// 1 when nothing is demanded, so that it can always be divided by.
    pub mean_demand: f64,
    pub capacity: f64,
    /// The bin-packing bound: with this few groups, no two fit together.
    pub fewest_groups: usize,
    /// Replaces the heuristic's own saving.
    pub formula: Option<Arc<Expression>>,
}

impl Network {
    pub fn new(instance: &Instance, capacity: Option<f64>, formula: Option<Arc<Expression>>) -> Arc<Self> {
        let document = instance.document();
        let distances = instance.distances().clone();
        let customers: Vec<_> = document.customers().collect();
        let mut demands = document.demands.clone();
        demands.resize(document.nodes(), 0.0);
        let total_demand: f64 = customers.iter().map(|&node| demands[node]).sum();
        let capacity = capacity.unwrap_or(f64::INFINITY);
        Arc::new(Self {
            to_depot: (0..document.nodes()).map(|node| distances.get(document.depot, node)).collect(),
            distances,
            depot: document.depot,
            mean_demand: if total_demand > 0.0 { total_demand / customers.len() as f64 } else { 1.0 },
            fewest_groups: ((total_demand / (capacity * SLACK)).ceil() as usize).max(1),
            formula,
            customers,
            demands,
            total_demand,
            capacity,
        })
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
