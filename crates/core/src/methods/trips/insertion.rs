//! Cheapest insertion: a delivery goes where it lengthens a trip least. With split deliveries it may go to several
//! trips, in parts.

use super::{Position, ProblemData, Trip, Visit};
use crate::{order::lowest, random::Random};

/// With blinks, one place in so many is overlooked.
const BLINK: usize = 100;

/// What a trip grows by if it calls at a node before this place, unless it would be late. O(1).
#[inline(always)]
pub fn evaluate(data: &ProblemData, trip: &Trip, place: usize, node: usize) -> Option<f64> {
    let [before, after] = trip.gap(data, place);
    let there = data.distances.get_inline(before, node);
    let onward = data.distances.get_inline(node, after);
    if let Some(leg) = trip.legs.get(place) {
        data.departure(node, leg.earliest_departure + data.duration([before, node], there))
            .filter(|departure| departure + data.duration([node, after], onward) <= leg.latest_arrival)?;
    }
    Some(there + onward - data.distances.get_inline(before, after))
}

/// A trip's cheapest place for a node.
#[derive(Clone, Copy)]
struct Offer {
    at: Position,
    cost: f64,
    room: f64,
}

impl Offer {
    fn taking(self, amount: f64) -> Part {
        Part { at: self.at, amount }
    }
}

/// What one trip takes of a delivery. A trip after the last is a new one.
#[derive(Clone, Copy)]
pub struct Part {
    pub at: Position,
    pub amount: f64,
}

pub struct Insertion {
    pub cost: f64,
    pub parts: Vec<Part>,
}

/// A trip that calls at the node anyway has no detour to make.
fn offer(data: &ProblemData, trips: &[Trip], index: usize, node: usize, overlooked: usize) -> Option<Offer> {
    let trip = &trips[index];
    let offer =
        |place, cost| Offer { at: Position { trip: index, place }, cost, room: data.capacity - trip.load };
    if data.splits
        && let Some(place) = trip.visits.iter().position(|visit| visit.node == node)
    {
        return Some(offer(place, 0.0));
    }
    let (mut best, mut least) = (0, f64::INFINITY);
    for place in (0..trip.visits.len() + 1).filter(|&place| place != overlooked) {
        if let Some(cost) = evaluate(data, trip, place, node).filter(|&cost| cost < least) {
            (best, least) = (place, cost);
        }
    }
    least.is_finite().then(|| offer(best, least + data.surcharge(index, 1)))
}

/// For the whole delivery or, if it may be split, for a part.
#[inline]
pub fn has_room(data: &ProblemData, trip: &Trip, visit: Visit) -> bool {
    data.fits(trip.load + visit.amount) || (data.splits && data.capacity - trip.load > data.tolerance())
}

/// Of a new trip, and of each trip that has room.
fn offers(data: &ProblemData, trips: &[Trip], visit: Visit, mut blinks: Option<&mut Random>) -> Vec<Offer> {
    let alone = data.distances.get(data.depot, visit.node)
        + data.distances.get(visit.node, data.depot)
        + data.opening_surcharge(trips);
    let mut offers = Vec::with_capacity(trips.len() + 1);
    offers.push(Offer { at: Position { trip: trips.len(), place: 0 }, cost: alone, room: data.capacity });
    for (index, trip) in trips.iter().enumerate().filter(|(_, trip)| !trip.is_empty()) {
        if has_room(data, trip, visit) {
            let overlooked = blinks.as_mut().map_or(usize::MAX, |random| random.below(BLINK));
            offers.extend(offer(data, trips, index, visit.node, overlooked));
        }
    }
    offers
}

/// The cheapest way found to make a delivery. Trips are filled in the order of detour for each unit of room, as in a
/// knapsack, until one takes the rest. With `blinks`, a place is overlooked now and then. O(visits + trips²).
pub fn cheapest(data: &ProblemData, trips: &[Trip], visit: Visit, blinks: Option<&mut Random>) -> Insertion {
    let mut offers = offers(data, trips, visit, blinks);
    let mut best = Insertion { cost: f64::INFINITY, parts: Vec::new() };
    let mut filled = Insertion { cost: 0.0, parts: Vec::new() };
    let mut left = visit.amount;
    loop {
        let takes_rest = |offer: &Offer| !data.splits || left <= offer.room + data.tolerance();
        let last = offers
            [lowest(offers.iter().map(|offer| if takes_rest(offer) { offer.cost } else { f64::INFINITY }))];
        if takes_rest(&last) && filled.cost + last.cost < best.cost {
            best.cost = filled.cost + last.cost;
            best.parts = [&filled.parts[..], &[last.taking(left)]].concat();
        }
        let unit_cost =
            |offer: &Offer| if takes_rest(offer) { f64::INFINITY } else { offer.cost / offer.room };
        let next = offers.swap_remove(lowest(offers.iter().map(unit_cost)));
        if takes_rest(&next) || filled.cost + next.cost >= best.cost {
            return best;
        }
        // There is always another new trip.
        if next.at.trip >= trips.len() {
            offers.push(Offer { at: Position { trip: next.at.trip + 1, place: 0 }, ..next });
        }
        filled.parts.push(next.taking(next.room));
        filled.cost += next.cost;
        left -= next.room;
    }
}
