//! The chromosome: all stops in one row, with their amounts and without the returns to the depot.

use crate::{
    graph::edge_set,
    methods::trips::{Roads, Trip, Visit},
    model::Scene,
};

pub fn of(trips: &[Trip]) -> Vec<Visit> {
    trips.iter().flat_map(|trip| trip.visits.iter().copied()).collect()
}

/// The stops that follow each other.
pub fn pairs(tour: &[Visit]) -> Vec<[usize; 2]> {
    edge_set(&tour.windows(2).map(|pair| [pair[0].0, pair[1].0]).filter(|[a, b]| a != b).collect::<Vec<_>>())
}

/// The first parent up to the cut, and then the second from there on and round, as far as demands are still open.
pub fn cross(roads: &Roads, [first, second]: [&[Visit]; 2], cut: usize) -> Vec<Visit> {
    let (mut child, mut given) = (first[..cut].to_vec(), vec![None; roads.demands.len()]);
    child.iter().for_each(|&(node, amount)| *given[node].get_or_insert(0.0) += amount);
    // Of the second parent's own total, so that rounding cannot leave a crumb open.
    let mut wanted = vec![0.0; roads.demands.len()];
    second.iter().for_each(|&(node, amount)| wanted[node] += amount);
    for &(node, amount) in second.iter().cycle().skip(cut).take(second.len()) {
        let open = wanted[node] - given[node].unwrap_or(0.0);
        if given[node].is_none() || open > 1e-13 * wanted[node] {
            child.push((node, amount.min(open)));
            *given[node].get_or_insert(0.0) += amount.min(open);
        }
    }
    child
}

/// Prins's Split: the cheapest cuts, by a shortest path. A trip that meets a customer again delivers it all the first time.
pub fn split(roads: &Roads, tour: &[Visit]) -> Vec<Trip> {
    let mut cheapest = vec![(f64::INFINITY, 0); tour.len() + 1];
    let mut met_in = vec![usize::MAX; roads.demands.len()];
    cheapest[0].0 = 0.0;
    for first in 0..tour.len() {
        let (mut load, mut length, mut last) = (0.0, cheapest[first].0, roads.depot);
        for (end, &(node, amount)) in (first + 1..).zip(&tour[first..]) {
            load += amount;
            if end > first + 1 && !roads.fits(load) {
                break;
            }
            if std::mem::replace(&mut met_in[node], first) != first {
                length += roads.distances.get(std::mem::replace(&mut last, node), node);
            }
            let whole = length + roads.distances.get(last, roads.depot);
            if whole < cheapest[end].0 {
                cheapest[end] = (whole, first);
            }
        }
    }
    let (mut trips, mut end) = (Vec::new(), tour.len());
    while end > 0 {
        trips.push(roads.trip(merged(&tour[cheapest[end].1..end])));
        end = cheapest[end].1;
    }
    trips.reverse();
    trips
}

/// Each customer once, at its first place.
pub fn merged(visits: &[Visit]) -> Vec<Visit> {
    let mut merged: Vec<Visit> = Vec::with_capacity(visits.len());
    for &(node, amount) in visits {
        match merged.iter_mut().find(|visit| visit.0 == node) {
            Some(visit) => visit.1 += amount,
            None => merged.push((node, amount)),
        }
    }
    merged
}

/// Trips that take the palette's colours in turn.
pub fn in_turns(roads: &Roads, trips: &[Trip]) -> Scene {
    Scene { in_turns: true, ..Scene::of(roads.solution(trips)) }
}
