//! What the local search's operators have in common: each proposes new visits for one trip or two.

use super::{ProblemData, Trip, Visit, merged};
use crate::{model::facts::TripOperator, order::is_better};

/// The solution at which moves are evaluated.
#[derive(Clone, Copy)]
pub struct Incumbent<'a> {
    pub data: &'a ProblemData,
    pub trips: &'a [Trip],
}

/// A move that is feasible and gains: the new trips, each with its index.
pub struct Rewrite {
    pub operator: TripOperator,
    pub trips: Vec<(usize, Trip)>,
}

/// Replaces the visits of a trip from one place up to another.
#[derive(Clone, Copy)]
pub struct Splice<'a> {
    pub trip: usize,
    pub from: usize,
    pub to: usize,
    pub with: &'a [Visit],
}

impl Splice<'_> {
    fn replaced(self, trips: &[Trip]) -> &[Visit] {
        &trips[self.trip].visits[self.from..self.to]
    }

    fn fits(self, Incumbent { data, trips }: Incumbent) -> bool {
        let amount = |visits: &[Visit]| visits.iter().map(|visit| visit.amount).sum::<f64>();
        data.fits(trips[self.trip].load + amount(self.with) - amount(self.replaced(trips)))
    }

    /// The change in length.
    fn evaluate(self, Incumbent { data, trips }: Incumbent) -> f64 {
        let trip = &trips[self.trip];
        let length = |visits: &[Visit]| {
            let mut length = 0.0;
            let mut last = trip.before(data, self.from);
            for visit in visits {
                length += data.distances.get_inline(last, visit.node);
                last = visit.node;
            }
            length + data.distances.get_inline(last, trip.at(data, self.to))
        };
        length(self.with) - length(self.replaced(trips))
    }

    fn apply(self, mut visits: Vec<Visit>) -> Vec<Visit> {
        visits.splice(self.from..self.to, self.with.iter().copied());
        visits
    }
}

impl Incumbent<'_> {
    /// Two splices at once, if they do not touch, fit and gain. O(1) unless they gain.
    pub fn evaluate_splices(self, operator: TripOperator, [first, second]: [Splice; 2]) -> Option<Rewrite> {
        let is_within = first.trip == second.trip;
        let is_feasible = match is_within {
            true => first.from > second.to || second.from > first.to,
            false => first.fits(self) && second.fits(self),
        };
        if !is_feasible || first.evaluate(self) + second.evaluate(self) >= 0.0 {
            return None;
        }
        // The later one goes first, so that the other's places still hold.
        let [later, earlier] = if first.from > second.from { [first, second] } else { [second, first] };
        let spliced = |splice: Splice| splice.apply(self.trips[splice.trip].visits.clone());
        self.confirm(
            operator,
            match is_within {
                true => vec![(earlier.trip, earlier.apply(spliced(later)))],
                false => vec![(later.trip, spliced(later)), (earlier.trip, spliced(earlier))],
            },
        )
    }

    /// Merges the visits that a trip would make twice, and measures afresh whether the new trips fit and gain. O(n²).
    pub fn confirm(self, operator: TripOperator, proposals: Vec<(usize, Vec<Visit>)>) -> Option<Rewrite> {
        let measure = |(index, visits): (usize, Vec<Visit>)| (index, Trip::new(self.data, merged(&visits)));
        let trips: Vec<_> = proposals.into_iter().map(measure).collect();
        let after = trips.iter().fold(0.0, |sum, (_, trip)| sum + trip.length);
        let before = trips.iter().fold(0.0, |sum, &(index, _)| sum + self.trips[index].length);
        let fits = trips.iter().all(|(_, trip)| self.data.fits(trip.load));
        (is_better(after, before) && fits).then_some(Rewrite { operator, trips })
    }
}
