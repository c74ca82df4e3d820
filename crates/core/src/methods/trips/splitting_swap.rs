//! Swaps that split a delivery (Boudia, Prins and Reghioui 2007): the visit u changes places with the visit v of another
//! trip, or with v and the next, w. Only equal amounts move, so both loads stay as they are, and the larger delivery is
//! then made by both trips.

use super::{
    Position, Visit,
    rewrite::{Incumbent, Rewrite, Splice},
};
use crate::model::facts::TripOperator;

/// The first of these moves that gains. O(1) unless one does.
#[inline]
pub fn evaluate(incumbent: Incumbent, at_u: Position, at_v: Position) -> Option<Rewrite> {
    let other = &incumbent.trips[at_v.trip].visits;
    let (u, v) = (incumbent.trips[at_u.trip].visits[at_u.place], other[at_v.place]);
    let tolerance = incumbent.data.tolerance();
    let surplus = u.amount - v.amount;
    if surplus <= tolerance {
        return None;
    }
    let part = |visit: Visit, amount: f64| Visit { amount, ..visit };
    let swap = |for_u: &[Visit], displaced: usize, for_v: &[Visit]| {
        incumbent.evaluate_splices(
            TripOperator::SplittingSwap,
            [
                Splice { trip: at_u.trip, from: at_u.place, to: at_u.place + 1, with: for_u },
                Splice { trip: at_v.trip, from: at_v.place, to: at_v.place + displaced, with: for_v },
            ],
        )
    };
    let with_one = || {
        let (stays, goes) = (part(u, surplus), part(u, v.amount));
        swap(&[stays, v], 1, &[goes]).or_else(|| swap(&[v, stays], 1, &[goes]))
    };
    let with_two = || {
        let w = *other.get(at_v.place + 1)?;
        let rest = surplus - w.amount;
        if rest > tolerance && v.amount + w.amount > 0.0 {
            let (stays, goes) = (part(u, rest), part(u, v.amount + w.amount));
            swap(&[stays, v, w], 2, &[goes]).or_else(|| swap(&[v, w, stays], 2, &[goes]))
        } else if rest < -tolerance {
            swap(&[v, part(w, surplus)], 2, &[u, part(w, -rest)])
        } else {
            None
        }
    };
    (v.amount > 0.0).then(with_one).flatten().or_else(with_two)
}
