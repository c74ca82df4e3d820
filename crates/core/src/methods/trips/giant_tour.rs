//! The giant tour, a chromosome: all visits in one row, with their amounts and without the returns to the depot.

use super::{ProblemData, Trip, Visit};
use crate::{
    graph::edge_set,
    model::{Layer, Slice},
};

pub fn of(trips: &[Trip]) -> Vec<Visit> {
    trips.iter().flat_map(|trip| trip.visits.iter().copied()).collect()
}

/// The same, with each stop's trip.
pub fn slices(trips: &[Trip]) -> Vec<Slice> {
    trips.iter().enumerate().flat_map(|(group, trip)| trip.slices(group)).collect()
}

/// A giant tour, or the end of one, that is not yet cut into trips.
pub fn layer(tour: &[Visit]) -> Layer {
    Layer::new("giant-tour", pairs(tour))
}

/// The customers that follow each other, as a sorted set. Those that one tour has and another lacks are its broken pairs.
pub fn pairs(tour: &[Visit]) -> Vec<[usize; 2]> {
    let pairs = tour.windows(2).map(|pair| [pair[0].node, pair[1].node]);
    edge_set(&pairs.filter(|[a, b]| a != b).collect::<Vec<_>>())
}

/// One-point crossover: the first parent up to the cut, and then the second from there on and round, as far as demands
/// are still open. O(n).
pub fn crossover(data: &ProblemData, [first, second]: [&[Visit]; 2], cut: usize) -> Vec<Visit> {
    let mut child = first[..cut].to_vec();
    let mut delivered = vec![None; data.demands.len()];
    child.iter().for_each(|visit| *delivered[visit.node].get_or_insert(0.0) += visit.amount);
    // The second parent's own totals, so that rounding cannot leave a little open.
    let mut demands = vec![0.0; data.demands.len()];
    second.iter().for_each(|visit| demands[visit.node] += visit.amount);
    for &Visit { node, amount } in second.iter().cycle().skip(cut).take(second.len()) {
        let open = demands[node] - delivered[node].unwrap_or(0.0);
        if delivered[node].is_none() || open > 1e-13 * demands[node] {
            child.push(Visit { node, amount: amount.min(open) });
            *delivered[node].get_or_insert(0.0) += amount.min(open);
        }
    }
    child
}
