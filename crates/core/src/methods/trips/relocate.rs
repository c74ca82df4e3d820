//! Relocate: one customer leaves its trip for a gap in another.

use super::{Position, ProblemData, Trip, insertion};
use crate::model::facts::{Relocation, best_few};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Relocate {
    pub from: Position,
    pub to: Position,
}

/// What a trip saves without the visit at this place, unless it would be late. Distances may be such that it is. O(1).
fn removal_gain(data: &ProblemData, trip: &Trip, place: usize) -> Option<f64> {
    let [before, node] = trip.gap(data, place);
    let after = trip.at(data, place + 1);
    let direct = data.distances.get(before, after);
    let is_in_time = trip.legs.is_empty()
        || trip.legs[place].earliest_departure + data.duration([before, after], direct)
            <= trip.legs[place + 1].latest_arrival;
    is_in_time.then(|| data.distances.get(before, node) + data.distances.get(node, after) - direct)
}

/// Calls `visit` with every feasible relocation of one customer, and its change in distance. O(n).
#[inline]
pub fn evaluate_from(
    data: &ProblemData,
    trips: &[Trip],
    from: Position,
    mut visit: impl FnMut(Relocate, f64),
) {
    let Some(saved) = removal_gain(data, &trips[from.trip], from.place) else { return };
    let moved = trips[from.trip].visits[from.place];
    for (trip, target) in trips.iter().enumerate() {
        if trip == from.trip || !data.fits(target.load + moved.amount) {
            continue;
        }
        for place in 0..=target.visits.len() {
            if let Some(added) = insertion::evaluate(data, target, place, moved.node) {
                visit(Relocate { from, to: Position { trip, place } }, added - saved);
            }
        }
    }
}

/// The same for every customer. O(n²).
#[inline]
pub fn evaluate_all(data: &ProblemData, trips: &[Trip], mut visit: impl FnMut(Relocate, f64)) {
    for (trip, source) in trips.iter().enumerate() {
        for place in 0..source.visits.len() {
            evaluate_from(data, trips, Position { trip, place }, &mut visit);
        }
    }
}

/// The best few of the relocations that would shorten the trips, but that the trip to be joined cannot take. O(n²).
pub fn tempting(data: &ProblemData, trips: &[Trip]) -> Vec<Relocation> {
    let mut ruled_out = Vec::new();
    let positions = |gaps: usize| {
        let places = move |(trip, own): (usize, &Trip)| {
            (0..own.visits.len() + gaps).map(move |place| Position { trip, place })
        };
        trips.iter().enumerate().flat_map(places)
    };
    for from in positions(0) {
        let moved = trips[from.trip].visits[from.place];
        for to in positions(1).filter(|to| to.trip != from.trip) {
            let target = &trips[to.trip];
            let is_feasible = data.fits(target.load + moved.amount)
                && insertion::evaluate(data, target, to.place, moved.node).is_some();
            let relocation = Relocate { from, to };
            if !is_feasible && relocation.change(data, trips) < 0.0 {
                ruled_out.push(relocation);
            }
        }
    }
    let told = |relocation: Relocate| {
        let Relocate { from, to } = relocation;
        let obstacle = trips[to.trip].obstacle_to(data, to.place, trips[from.trip].visits[from.place]);
        Relocation { obstacle, ..relocation.describe(data, trips) }
    };
    best_few(ruled_out, |relocation| relocation.change(data, trips)).into_iter().map(told).collect()
}

impl Relocate {
    fn node(self, trips: &[Trip]) -> usize {
        trips[self.from.trip].visits[self.from.place].node
    }

    /// The nodes between which the customer is, and those between which it will be.
    fn ends(self, data: &ProblemData, trips: &[Trip]) -> [[usize; 2]; 2] {
        let Self { from, to } = self;
        let source = &trips[from.trip];
        [
            [source.before(data, from.place), source.at(data, from.place + 1)],
            trips[to.trip].gap(data, to.place),
        ]
    }

    /// In distance, whether it is feasible or not.
    fn change(self, data: &ProblemData, trips: &[Trip]) -> f64 {
        let node = self.node(trips);
        let detour = |[before, after]: [usize; 2]| {
            data.distances.total(&[[before, node], [node, after]]) - data.distances.get(before, after)
        };
        let [left, joined] = self.ends(data, trips);
        detour(joined) - detour(left)
    }

    pub fn describe(self, data: &ProblemData, trips: &[Trip]) -> Relocation {
        let [left, joined] = self.ends(data, trips);
        Relocation {
            node: self.node(trips),
            left,
            joined,
            change: self.change(data, trips),
            frees_vehicle: self.frees_vehicle(trips),
            obstacle: None,
        }
    }

    #[inline]
    pub fn frees_vehicle(self, trips: &[Trip]) -> bool {
        trips[self.from.trip].visits.len() == 1
    }

    /// A trip that is left empty is dropped. O(n).
    pub fn apply(self, data: &ProblemData, trips: &mut Vec<Trip>) {
        let visit = trips[self.from.trip].remove(data, self.from.place);
        trips[self.to.trip].insert(data, self.to.place, visit);
        trips.retain(|trip| !trip.is_empty());
    }
}
