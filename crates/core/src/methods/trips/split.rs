//! Split (Prins 2004): cuts a giant tour into trips in the cheapest way, by a shortest path over its places.

use super::{ProblemData, Trip, Visit, merged};

/// The cheapest way to serve the tour up to some place.
#[derive(Clone, Copy)]
struct Label {
    cost: f64,
    /// Where its last trip starts.
    start: usize,
}

/// A trip that meets a customer again delivers it all the first time. O(n · visits in a trip).
fn labels(data: &ProblemData, tour: &[Visit]) -> Vec<Label> {
    let mut labels = vec![Label { cost: f64::INFINITY, start: 0 }; tour.len() + 1];
    labels[0].cost = 0.0;
    // For each customer, the start of the latest trip that met it.
    let mut met_from = vec![usize::MAX; data.demands.len()];
    for start in 0..tour.len() {
        let mut load = 0.0;
        let mut length = labels[start].cost;
        let mut last = data.depot;
        for (end, visit) in (start + 1..).zip(&tour[start..]) {
            load += visit.amount;
            if end > start + 1 && !data.fits(load) {
                break;
            }
            if met_from[visit.node] != start {
                met_from[visit.node] = start;
                length += data.distances.get(last, visit.node);
                last = visit.node;
            }
            let cost = length + data.distances.get(last, data.depot);
            if cost < labels[end].cost {
                labels[end] = Label { cost, start };
            }
        }
    }
    labels
}

pub fn split(data: &ProblemData, tour: &[Visit]) -> Vec<Trip> {
    let labels = labels(data, tour);
    let mut trips = Vec::new();
    let mut end = tour.len();
    while end > 0 {
        let start = labels[end].start;
        trips.push(Trip::new(data, merged(&tour[start..end])));
        end = start;
    }
    trips.reverse();
    trips
}
