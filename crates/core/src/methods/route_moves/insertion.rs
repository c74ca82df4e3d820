//! Insertion: a customer that is on no route takes the place of a leg.
//!
//! ```text
//! … a → b …   becomes   … a → u → b …
//! ```

use super::{end_of, start_of};
use crate::methods::savings::Network;
use std::{hint::select_unpredictable, ops::Range};

#[derive(Clone, Copy)]
pub struct Insertion {
    /// The leg that it replaces, which is also the new stop's place.
    pub place: usize,
    /// What it adds to the length.
    pub detour: f64,
}

/// The cheapest of these places other than `skipped`, if its detour is below `bound`. `legs` are the legs' lengths.
/// Linear in the places, with no branch in the loop.
#[inline(always)]
pub fn evaluate<const IS_DIRECTED: bool>(
    stops: &[usize],
    legs: &[f64],
    node: usize,
    places: Range<usize>,
    skipped: Option<usize>,
    bound: f64,
    network: &Network,
) -> Option<Insertion> {
    const NONE: usize = usize::MAX;
    let skipped = skipped.unwrap_or(NONE);
    let mut best = Insertion { place: NONE, detour: bound };
    let mut before = network.distances.get_inline(node, start_of(stops, places.start, network.depot));
    for (place, &leg) in places.clone().zip(&legs[places]) {
        if IS_DIRECTED {
            before = network.distances.get_inline(start_of(stops, place, network.depot), node);
        }
        let after = network.distances.get_inline(node, end_of(stops, place, network.depot));
        let detour = before + after - leg;
        let is_better = (detour < best.detour) & (place != skipped);
        best.detour = select_unpredictable(is_better, detour, best.detour);
        best.place = select_unpredictable(is_better, place, best.place);
        before = after;
    }
    (best.place != NONE).then_some(best)
}

/// Returns the detour. O(n).
#[inline]
pub fn apply(
    stops: &mut Vec<usize>,
    legs: &mut Vec<f64>,
    node: usize,
    place: usize,
    network: &Network,
) -> f64 {
    let before = network.distances.get(start_of(stops, place, network.depot), node);
    let after = network.distances.get(node, end_of(stops, place, network.depot));
    let detour = before + after - legs[place];
    legs[place] = after;
    legs.insert(place, before);
    stops.insert(place, node);
    detour
}
