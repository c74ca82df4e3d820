//! The part of an assignment that a local search may change: a facility's slots, their referees and some idle ones.

use super::roster::Roster;
use crate::random::Random;

/// A larger facility is searched a stretch of the day at a time, so that one search stays short.
pub const MOST_SLOTS: usize = 36;
const MOST_IDLE: usize = 8;

#[derive(Clone, Default)]
pub struct Scope {
    pub facilities: Vec<usize>,
    pub slots: Vec<usize>,
    pub referees: Vec<usize>,
}

impl Scope {
    /// The stretch of its facility's day that has this slot.
    pub fn around(roster: &Roster, slot: usize, random: &mut Random) -> Self {
        let facility = roster.season.slots[slot].facility;
        let all = &roster.season.slots_at[facility];
        let place = all.iter().position(|&other| other == slot).unwrap_or(0);
        let first = place.saturating_sub(MOST_SLOTS / 2).min(all.len().saturating_sub(MOST_SLOTS));
        let mut scope = Self {
            facilities: vec![facility],
            slots: all[first..].iter().copied().take(MOST_SLOTS).collect(),
            referees: Vec::new(),
        };
        let holders: Vec<_> = scope.slots.iter().filter_map(|&slot| roster.referee_of[slot]).collect();
        extend(&mut scope.referees, &holders);
        scope.add_idle(roster, random);
        scope
    }

    /// Those who want games come first.
    fn add_idle(&mut self, roster: &Roster, random: &mut Random) {
        let (season, count) = (&roster.season, roster.duties.len());
        let (first, most) = (random.below(count), self.referees.len() + MOST_IDLE);
        for wants_games in [true, false] {
            let idle = (first..count).chain(0..first).filter(|&referee| {
                roster.duties[referee].is_empty()
                    && (season.referees[referee].target > 0) == wants_games
                    && self.slots.iter().any(|&slot| season.is_eligible(referee, slot))
            });
            let room = most - self.referees.len();
            self.referees.extend(idle.take(room));
        }
    }

    pub fn join(mut self, other: &Self) -> Self {
        extend(&mut self.facilities, &other.facilities);
        extend(&mut self.slots, &other.slots);
        extend(&mut self.referees, &other.referees);
        self
    }

    /// The cost can fall only if someone has a game too many, and someone a game too few.
    pub fn can_gain(&self, roster: &Roster) -> bool {
        [1, -1]
            .into_iter()
            .all(|sign| self.referees.iter().any(|&referee| sign * roster.surplus(referee) > 0))
    }
}

fn extend(set: &mut Vec<usize>, items: &[usize]) {
    for item in items {
        if !set.contains(item) {
            set.push(*item);
        }
    }
}
