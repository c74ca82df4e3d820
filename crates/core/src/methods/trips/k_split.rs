//! k-split (Dror and Trudeau 1989): takes a customer out of all its trips, and delivers its demand anew, by one trip or
//! several.

use super::{Position, ProblemData, Trip, Visit, insertion, length_of, rewrite::Rewrite};
use crate::{model::facts::TripOperator, order::is_better};

/// `visits` are the customer's. The move is tried on the trips themselves, which are then put back as they were, though
/// empty ones may have been added. O(n + trips²).
pub fn evaluate(
    data: &ProblemData,
    trips: &mut Vec<Trip>,
    node: usize,
    visits: &[Position],
) -> Option<Rewrite> {
    let before = length_of(trips);
    let mut backups: Vec<_> = visits.iter().map(|at| (at.trip, trips[at.trip].clone())).collect();
    let amount = visits.iter().rev().fold(0.0, |sum, at| sum + trips[at.trip].remove(data, at.place).amount);
    let insertion = insertion::cheapest(data, trips, Visit { node, amount }, None);
    let is_promising = is_better(length_of(trips) + insertion.cost, before);
    for part in insertion.parts.into_iter().filter(|_| is_promising) {
        trips.resize_with(trips.len().max(part.at.trip + 1), Trip::default);
        backups.push((part.at.trip, trips[part.at.trip].clone()));
        trips[part.at.trip].insert(data, part.at.place, Visit { node, amount: part.amount });
    }
    // Beside a huge distance, rounding alone can promise a gain, so it is measured.
    let gains = is_promising && is_better(length_of(trips), before);
    let changed = || backups.iter().map(|&(index, _)| (index, trips[index].clone())).collect();
    let rewrite = gains.then(|| Rewrite { operator: TripOperator::KSplit, trips: changed() });
    for (index, trip) in backups.into_iter().rev() {
        trips[index] = trip;
    }
    rewrite
}
