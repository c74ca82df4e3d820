//! 2-opt*: cuts one trip after the visit u and another beside the visit v, joins u to v, and joins the other two ends.

use super::{
    Position,
    rewrite::{Incumbent, Rewrite},
};
use crate::model::facts::TripOperator;

/// The other trip is cut after v, and then before it. O(1) unless one of the two gains.
pub fn evaluate(incumbent: Incumbent, at_u: Position, at_v: Position) -> Option<Rewrite> {
    let data = incumbent.data;
    let (own, other) = (&incumbent.trips[at_u.trip], &incumbent.trips[at_v.trip]);
    let [u, after_u] = own.gap(data, at_u.place + 1);
    let v = other.at(data, at_v.place);
    [true, false].into_iter().find_map(|is_cut_after| {
        let w = if is_cut_after { other.at(data, at_v.place + 1) } else { other.before(data, at_v.place) };
        if data.distances.total(&[[u, v], [after_u, w]]) >= data.distances.total(&[[u, after_u], [v, w]]) {
            return None;
        }
        let mut visits = other.visits.clone();
        let mut place = at_v.place;
        if is_cut_after {
            visits.reverse();
            place = visits.len() - 1 - place;
        }
        let (own_head, own_tail) = own.visits.split_at(at_u.place + 1);
        let (other_head, other_tail) = visits.split_at(place);
        incumbent.confirm(
            TripOperator::TwoOptStar,
            vec![(at_u.trip, [own_head, other_tail].concat()), (at_v.trip, [other_head, own_tail].concat())],
        )
    })
}
