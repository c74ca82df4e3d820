//! What the problems with demands around a depot ask of a document.

use crate::{
    error::{Error, Result, brief},
    model::{Document, Instance, recognise},
};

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

/// `advice` ends the remedy for a demand that no vehicle can carry.
pub fn check_demands(document: &Document, capacity: f64, advice: &str) -> Result<()> {
    match document.customers().find(|&node| document.demands[node] > capacity) {
        None => Ok(()),
        Some(node) => Err(Error::new(
            format!(
                "The instance is infeasible, because node {} has a demand of {} and the capacity is {capacity}.",
                document.label(node),
                document.demands[node]
            ),
            format!(
                "Raise the capacity to at least {}, or lower the demand.{advice}",
                largest_demand(document)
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
        recognise(instance.problem(), &trial).is_some()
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
    let depot = document.depot;
    let alone = |node| document.leg(depot, node) + document.leg(node, depot) + document.service_time(node);
    // Where an edge to the depot is missing, the way leads through other customers.
    match document.customers().find(|&node| alone(node) > limit && alone(node).is_finite()) {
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

/// A limited fleet must be able to carry all demands.
pub fn check_fleet(document: &Document, capacity: f64) -> Result<()> {
    let total: f64 = document.demands.iter().sum();
    let fewest = (total / capacity - 1e-9).ceil();
    match document.fleet.limit.filter(|&limit| (limit as f64) < fewest) {
        None => Ok(()),
        Some(limit) => Err(Error::new(
            format!(
                "The instance is infeasible, because the demands add up to {} and the fleet carries {limit} × {capacity}.",
                brief(total)
            ),
            format!("Allow at least {fewest} vehicles, or raise the capacity."),
        )),
    }
}
