//! 2-opt within a trip: reverses the visits from u to v.

use super::{
    Position,
    rewrite::{Incumbent, Rewrite},
};
use crate::model::facts::TripOperator;

/// O(1) unless it gains.
pub fn evaluate(incumbent: Incumbent, u: Position, v: Position) -> Option<Rewrite> {
    let (data, trip) = (incumbent.data, &incumbent.trips[u.trip]);
    let (first, last) = (u.place.min(v.place), u.place.max(v.place));
    let ([a, b], [c, d]) = (trip.gap(data, first), trip.gap(data, last + 1));
    if data.distances.total(&[[a, c], [b, d]]) >= data.distances.total(&[[a, b], [c, d]]) {
        return None;
    }
    let mut visits = trip.visits.clone();
    visits[first..=last].reverse();
    incumbent.confirm(TripOperator::TwoOpt, vec![(u.trip, visits)])
}
