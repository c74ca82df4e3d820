//! The search by moves. A replace move gives a slot to another referee, and a swap exchanges the referees of two slots.
//!
//! It takes the first improving move. Where there is none, it takes replace moves and then swaps that cost nothing, since they
//! may open one up. A referee may not return to a slot that they have left, so these never cycle.

use super::{roster::Roster, scope::Scope};
use crate::model::{Lens, facts::RefereeFact};

/// What it costs to give one of `from`'s games to `to`.
pub fn replace_change(roster: &Roster, from: usize, to: usize) -> i32 {
    (if roster.surplus(from) > 0 { -1 } else { 1 }) + if roster.surplus(to) < 0 { -1 } else { 1 }
}

/// The same, by summing over all referees.
fn replace_change_afresh(roster: &Roster, from: usize, to: usize) -> i32 {
    let deviation = |referee: usize| {
        (roster.surplus(referee) + i32::from(referee == to) - i32::from(referee == from)).abs()
    };
    (0..roster.duties.len()).map(deviation).sum::<i32>() - roster.cost as i32
}

pub fn replace(roster: &mut Roster, slot: usize, [from, to]: [usize; 2], lens: &mut Lens) {
    let change = replace_change(roster, from, to);
    roster.set(slot, Some(to));
    lens.step(|| {
        let games = [from, to].map(|referee| roster.duties[referee].len());
        (RefereeFact::RefereeReplaced { slot, referees: [from, to], games, change }, roster.scene())
    });
}

pub fn can_swap(roster: &Roster, [a, b]: [usize; 2], [of_a, of_b]: [usize; 2]) -> bool {
    of_a != of_b && roster.can_take_instead(of_a, b, Some(a)) && roster.can_take_instead(of_b, a, Some(b))
}

pub fn swap(roster: &mut Roster, slots: [usize; 2], referees: [usize; 2], lens: &mut Lens) {
    roster.set(slots[0], Some(referees[1]));
    roster.set(slots[1], Some(referees[0]));
    lens.step(|| (RefereeFact::RefereesSwapped { slots, referees }, roster.scene()));
}

struct Search<'a> {
    scope: &'a Scope,
    is_incremental: bool,
    /// Slots, each with a referee who has left it.
    tabu: Vec<[usize; 2]>,
    /// Where the scan goes on, so that all slots get their turn.
    next: usize,
    evaluations: u64,
}

impl Search<'_> {
    fn find_replace(&mut self, roster: &Roster, is_level: bool) -> Option<(usize, [usize; 2])> {
        let price = if self.is_incremental { replace_change } else { replace_change_afresh };
        for turn in 0..self.scope.slots.len() {
            let slot = self.scope.slots[(self.next + turn) % self.scope.slots.len()];
            let from = roster.referee_of[slot]?;
            for &to in self.scope.referees.iter().filter(|&&to| roster.can_take(to, slot)) {
                self.evaluations += 1;
                let change = price(roster, from, to);
                if change < 0 || (is_level && change == 0 && !self.tabu.contains(&[slot, to])) {
                    self.next += turn + 1;
                    return Some((slot, [from, to]));
                }
            }
        }
        None
    }

    fn find_swap(&mut self, roster: &Roster) -> Option<([usize; 2], [usize; 2])> {
        let slots = &self.scope.slots;
        for turn in 0..slots.len() {
            let a = slots[(self.next + turn) % slots.len()];
            // Within one game, a swap would free nobody at another time.
            for &b in slots.iter().filter(|&&b| roster.season.slots[a].start != roster.season.slots[b].start)
            {
                let referees = [roster.referee_of[a]?, roster.referee_of[b]?];
                let is_tabu =
                    || self.tabu.contains(&[a, referees[1]]) || self.tabu.contains(&[b, referees[0]]);
                if can_swap(roster, [a, b], referees) && !is_tabu() {
                    self.next += turn + 1;
                    self.evaluations += 1;
                    return Some(([a, b], referees));
                }
            }
        }
        None
    }
}

/// Returns how many moves it has priced.
pub fn search(roster: &mut Roster, scope: &Scope, is_incremental: bool, lens: &mut Lens) -> u64 {
    let mut search = Search { scope, is_incremental, tabu: Vec::new(), next: 0, evaluations: 0 };
    let [mut replaces, mut swaps] = [scope.slots.len().div_ceil(2); 2];
    while scope.can_gain(roster) {
        let improving = search.find_replace(roster, false);
        let level = || (replaces > 0).then(|| search.find_replace(roster, true)).flatten();
        if let Some((slot, referees)) = improving.or_else(level) {
            replaces -= usize::from(improving.is_none());
            search.tabu.push([slot, referees[0]]);
            replace(roster, slot, referees, lens);
        } else if let Some((slots, referees)) = (swaps > 0).then(|| search.find_swap(roster)).flatten() {
            (replaces, swaps) = (0, swaps - 1);
            search.tabu.extend([[slots[0], referees[0]], [slots[1], referees[1]]]);
            swap(roster, slots, referees, lens);
        } else {
            break;
        }
    }
    search.evaluations
}
