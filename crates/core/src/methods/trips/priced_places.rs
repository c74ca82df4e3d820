//! The places among which cheapest insertion has chosen, for someone who watches.

use super::{
    Position, ProblemData, Trip, Visit,
    insertion::{self, Insertion},
};
use crate::model::facts::{TripPlace, best_few};

const MOST_ALLOWED: usize = 4;
const MOST_FORBIDDEN: usize = 2;

/// The places that are taken, the best other ones and some cheaper ones that break a rule, all by price; and how many
/// are allowed. O(visits).
pub fn around(
    data: &ProblemData,
    trips: &[Trip],
    visit: Visit,
    insertion: &Insertion,
) -> (Vec<TripPlace>, usize) {
    let new_trip = Trip::default();
    let trip = |at: Position| trips.get(at.trip).unwrap_or(&new_trip);
    let priced = |at: Position| {
        let [before, after] = trip(at).gap(data, at.place);
        let beside = if after == visit.node { [after; 2] } else { [before, after] };
        let detour = data.distances.total(&[[beside[0], visit.node], [visit.node, beside[1]]]);
        let surcharge =
            if at.trip < trips.len() { data.surcharge(at.trip, 1) } else { data.opening_surcharge(trips) };
        TripPlace {
            beside,
            price: detour - data.distances.get(beside[0], beside[1]) + surcharge,
            room: (data.capacity - trip(at).load).min(crate::limits::MAGNITUDE),
            taken: insertion.parts.iter().find(|part| part.at == at).map(|part| part.amount),
            obstacle: None,
        }
    };
    let is_allowed = |&at: &Position| {
        let is_in_time = || insertion::evaluate(data, trip(at), at.place, visit.node).is_some();
        at.trip >= trips.len() || (insertion::has_room(data, trip(at), visit) && is_in_time())
    };
    let (allowed, mut forbidden): (Vec<_>, Vec<_>) = positions(trips, visit.node).partition(is_allowed);
    let of = allowed.len();
    forbidden.retain(|&at| priced(at).price < insertion.cost);

    let others = allowed.into_iter().map(priced).filter(|place| place.taken.is_none()).collect();
    let others = best_few(others, |place| place.price).into_iter();
    let taken = insertion.parts.iter().map(|part| priced(part.at));
    let open = taken.chain(others).take(MOST_ALLOWED.max(insertion.parts.len()));
    let barred = best_few(forbidden, |&at| priced(at).price).into_iter().take(MOST_FORBIDDEN);
    let barred =
        barred.map(|at| TripPlace { obstacle: trip(at).obstacle_to(data, at.place, visit), ..priced(at) });
    let places: Vec<_> = open.chain(barred).collect();
    let prices: Vec<_> = places.iter().map(|place| place.price).collect();
    (crate::order::rising(&prices).into_iter().map(|rank| places[rank].clone()).collect(), of)
}

/// Every gap, or only the node's own visit in a trip that has one; and a new trip.
fn positions(trips: &[Trip], node: usize) -> impl Iterator<Item = Position> {
    let used = trips.iter().enumerate().filter(|(_, trip)| !trip.is_empty());
    let within = used.flat_map(move |(index, trip)| {
        let own = trip.visits.iter().position(|visit| visit.node == node);
        own.map_or(0..=trip.visits.len(), |place| place..=place)
            .map(move |place| Position { trip: index, place })
    });
    within.chain([Position { trip: trips.len(), place: 0 }])
}
