//! Nodes with demands around a depot: the instance as savings solvers see it.

use super::{Expression, Quantities, Vector};
use crate::{
    error::{Error, Result, brief},
    graph::Distances,
    instance::{Document, Instance},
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
    pub fn custom(
        &self,
        sides: [(usize, f64); 2],
        edge: f64,
        weights: Vector,
    ) -> Option<(f64, super::Formula)> {
        let (formula, quantities) = (self.formula.as_ref()?, self.quantities(sides, edge, weights));
        Some((formula.value(&quantities), formula.shown(&quantities)))
    }

    #[inline]
    pub fn fits(&self, load: f64) -> bool {
        load <= self.capacity * SLACK
    }
}

/// Gives every customer a demand and the depot none, with a warning where that is a guess.
pub fn fill_demands(document: &mut Document) -> Vec<String> {
    let mut warnings = Vec::new();
    if document.demands.is_empty() {
        warnings.push("The instance has no demands, so every node has a demand of 1.".to_owned());
        document.demands = vec![1.0; document.nodes()];
    } else if document.demands[document.depot] > 0.0 {
        warnings.push(format!(
            "Node {} is the depot, so its demand of {} is ignored.",
            document.label(document.depot),
            document.demands[document.depot]
        ));
    }
    document.demands[document.depot] = 0.0;
    warnings
}

pub fn check_demands(document: &Document, capacity: f64) -> Result<()> {
    match document.customers().find(|&node| document.demands[node] > capacity) {
        None => Ok(()),
        Some(node) => Err(Error::new(
            format!(
                "The instance is infeasible, because node {} has a demand of {} and the capacity is {capacity}.",
                document.label(node),
                document.demands[node]
            ),
            format!(
                "Raise the capacity to at least {}, or lower the demand.{}",
                largest_demand(document),
                if document.problem == "cvrp" {
                    " The problem sdvrp, with split deliveries, allows it."
                } else {
                    ""
                }
            ),
        )),
    }
}

fn largest_demand(document: &Document) -> f64 {
    document.demands.iter().copied().fold(0.0, f64::max)
}

/// Asks for a missing capacity, and suggests those that have a best known value.
pub fn require_capacity(instance: &Instance) -> Result<()> {
    const USUAL: [f64; 7] = [3.0, 5.0, 10.0, 20.0, 200.0, 400.0, 800.0];
    if instance.document().capacity.is_some() {
        return Ok(());
    }
    let mut trial = instance.document().clone();
    let mut is_known = |capacity: &f64| {
        trial.capacity = Some(*capacity);
        crate::instance::recognise(instance.problem(), &trial).is_some()
    };
    let known: Vec<_> = USUAL.iter().filter(|capacity| is_known(capacity)).map(f64::to_string).collect();
    let remedy = if known.is_empty() {
        format!("Give a capacity of at least {}.", largest_demand(instance.document()))
    } else {
        format!("Give a capacity; published results use {}.", known.join(", "))
    };
    Err(Error::new("The file gives no capacity.", remedy).asking("capacity", known))
}

pub fn demand_identity(document: &Document) -> Vec<f64> {
    document
        .demands
        .iter()
        .copied()
        .chain([document.depot as f64, document.capacity.unwrap_or(0.0)])
        .collect()
}

/// Every customer must be within the route limit when served alone.
pub fn check_reach(document: &Document) -> Result<()> {
    let Some(limit) = document.route_limit else { return Ok(()) };
    let alone = |node| 2.0 * document.distance(document.depot, node) + document.service_time(node);
    match document.customers().find(|&node| alone(node) > limit) {
        None => Ok(()),
        Some(node) => Err(Error::new(
            format!(
                "Serving node {} alone takes {}, above the route limit of {limit}.",
                document.label(node),
                brief(alone(node))
            ),
            "Raise the limit, or move the node closer to the depot.",
        )),
    }
}
