//! String removal (Christiaens and Vanden Berghe 2020): from each of a few trips that pass near one customer, the seed,
//! it takes a string of consecutive visits.

use super::{Position, ProblemData, Trip, Visit};
use crate::{graph::Nearest, random::Random};
use std::ops::Range;

const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: usize = 10;

/// The places of one trip that are removed. A stretch between the two parts stays.
pub struct Cut {
    pub trip: usize,
    head: Range<usize>,
    tail: Range<usize>,
}

impl Cut {
    /// A string of at most `longest` visits around a position.
    fn draw(trips: &[Trip], around: Position, longest: usize, random: &mut Random) -> Self {
        let visits = trips[around.trip].visits.len();
        let count = 1 + random.below(visits.min(longest));
        let spared = if count > 1 && random.chance(0.5) { random.below(visits - count + 1) } else { 0 };
        let earliest = (around.place + 1).saturating_sub(count + spared);
        let latest = around.place.min(visits - count - spared);
        let first = earliest + random.below(latest - earliest + 1);
        let gap = first + 1 + random.below(count - 1);
        Self { trip: around.trip, head: first..gap, tail: gap + spared..first + count + spared }
    }

    pub fn nodes(&self, trip: &Trip) -> Vec<usize> {
        self.head.clone().chain(self.tail.clone()).map(|place| trip.visits[place].node).collect()
    }

    /// Adds the visits to `removed`. O(n).
    pub fn apply(&self, data: &ProblemData, trip: &mut Trip, removed: &mut Vec<Visit>) {
        removed.extend(trip.visits.drain(self.tail.clone()));
        removed.extend(trip.visits.drain(self.head.clone()));
        trip.update(data);
    }
}

pub struct StringRemoval {
    pub seed: usize,
    pub cuts: Vec<Cut>,
}

impl StringRemoval {
    /// At most one string from a trip. O(n).
    pub fn draw(data: &ProblemData, nearest: &Nearest, trips: &[Trip], random: &mut Random) -> Self {
        let positions = one_visit_each(data, trips, random);
        let used = trips.iter().filter(|trip| !trip.is_empty()).count();
        let longest = data.customers.len().div_ceil(used).clamp(2, LONGEST_STRING);
        let strings = random.between(1.0, 4.0 * MEAN_REMOVED / (1 + longest) as f64) as usize;
        let seed = data.customers[random.below(data.customers.len())];
        let mut cuts: Vec<Cut> = Vec::with_capacity(strings);
        for node in std::iter::once(seed).chain(nearest.of(seed).iter().map(|near| near.0)) {
            if cuts.len() == strings {
                break;
            }
            if cuts.iter().all(|cut| cut.trip != positions[node].trip) {
                cuts.push(Cut::draw(trips, positions[node], longest, random));
            }
        }
        Self { seed, cuts }
    }
}

/// For each customer, one of its visits at random.
fn one_visit_each(data: &ProblemData, trips: &[Trip], random: &mut Random) -> Vec<Position> {
    let mut positions = vec![Position::default(); data.demands.len()];
    let mut seen = vec![0; data.demands.len()];
    for (index, trip) in trips.iter().enumerate() {
        for (place, &Visit { node, .. }) in trip.visits.iter().enumerate() {
            seen[node] += 1;
            if seen[node] == 1 || random.below(seen[node]) == 0 {
                positions[node] = Position { trip: index, place };
            }
        }
    }
    positions
}
