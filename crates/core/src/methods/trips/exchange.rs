//! Relocate and swap: the visit u, or u and the next in either order, go before or after the visit v, or change places
//! with v, or with v and the next. The two may be in one trip.

use super::{
    Position,
    rewrite::{Incumbent, Rewrite, Splice},
};
use crate::model::facts::TripOperator;

/// The first of these moves that gains. O(1) unless one does.
#[inline]
pub fn evaluate(incumbent: Incumbent, u: Position, v: Position) -> Option<Rewrite> {
    let (own, other) = (&incumbent.trips[u.trip].visits, &incumbent.trips[v.trip].visits);
    let (i, j) = (u.place, v.place);
    let reversed = own.get(i + 1).map(|&next| [next, own[i]]);
    let strings = [own.get(i..=i), own.get(i..i + 2), reversed.as_ref().map(|pair| &pair[..])];
    for string in strings.into_iter().flatten() {
        for [from, to] in [[j, j], [j + 1, j + 1], [j, j + 1], [j, j + 2]] {
            let Some(displaced) = other.get(from..to) else { continue };
            let operator = if displaced.is_empty() { TripOperator::Relocate } else { TripOperator::Swap };
            let found = incumbent.evaluate_splices(
                operator,
                [
                    Splice { trip: u.trip, from: i, to: i + string.len(), with: displaced },
                    Splice { trip: v.trip, from, to, with: string },
                ],
            );
            if found.is_some() {
                return found;
            }
        }
    }
    None
}
