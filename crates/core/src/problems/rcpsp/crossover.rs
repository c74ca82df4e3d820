//! What the genetic algorithm does to activity lists. Each keeps a list feasible.

use super::{model::Network, schedule::Schedule};
use crate::random::Random;

/// Two-point crossover: the mother's list up to the first cut, then the father's order up to the second, then hers.
pub fn splice(mother: &[usize], father: &[usize], [first, second]: [usize; 2]) -> Vec<usize> {
    let (mut child, mut is_taken) = (Vec::with_capacity(mother.len()), vec![false; mother.len()]);
    for (parent, end) in [(mother, first), (father, second), (mother, mother.len())] {
        for &activity in parent {
            if child.len() == end {
                break;
            }
            if !std::mem::replace(&mut is_taken[activity], true) {
                child.push(activity);
            }
        }
    }
    child
}

/// Moves a random activity to a random place between those that it is tied to, and returns it.
pub fn mutate(network: &Network, list: &mut Vec<usize>, random: &mut Random) -> usize {
    let from = random.below(list.len());
    let activity = list.remove(from);
    let is_tied = |&other: &usize| network.precedes(other, activity) || network.precedes(activity, other);
    let first = list[..from].iter().rposition(is_tied).map_or(0, |place| place + 1);
    let last = list[from..].iter().position(is_tied).map_or(list.len(), |place| from + place);
    list.insert(first + random.below(last - first + 1), activity);
    activity
}

/// Lists the activities by falling end. Scheduled from the other side in this order, none needs more room than it had.
pub fn turn_round(list: &mut Vec<usize>, schedule: &Schedule) {
    const PLACE_BITS: u32 = 10;
    let key = |(place, &activity): (usize, &usize)| schedule.ends[activity] << PLACE_BITS | place as u32;
    let mut keys: Vec<_> = list.iter().enumerate().map(key).collect();
    keys.sort_unstable();
    *list = keys.iter().rev().map(|key| list[(key % (1 << PLACE_BITS)) as usize]).collect();
}
