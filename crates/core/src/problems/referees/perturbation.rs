//! Sends a referee to another facility, perhaps in exchange for one from there, and mends the two timetables.

use super::{repair::Repair, roster::Roster, scope::Scope};
use crate::{
    model::{Lens, facts::RefereeFact},
    random::Random,
};

const MOST_REPAIRS: usize = 12;

/// Moves the referee of the first slot to the second, and in an exchange the other way too. Returns whether all slots are filled
/// again; the caller undoes it otherwise.
pub fn relocate(
    roster: &mut Roster,
    slots: [usize; 2],
    is_exchange: bool,
    random: &mut Random,
    lens: &mut Lens,
) -> bool {
    let (mark, season) = (roster.mark(), roster.season.clone());
    let movers: Vec<_> =
        slots.iter().take(1 + usize::from(is_exchange)).filter_map(|&slot| roster.referee_of[slot]).collect();
    let mut empty: Vec<_> = movers.iter().flat_map(|&referee| roster.release(referee)).collect();
    for (&referee, slot) in movers.iter().zip([slots[1], slots[0]]) {
        if roster.can_take(referee, slot) {
            roster.set(slot, Some(referee));
        }
        for &other in &empty {
            let is_wanted = roster.referee_of[other].is_none() && roster.surplus(referee) < 0;
            if is_wanted
                && season.slots[other].facility == season.slots[slot].facility
                && roster.can_take(referee, other)
            {
                roster.set(other, Some(referee));
            }
        }
    }
    empty.retain(|&slot| roster.referee_of[slot].is_none());
    lens.step(|| {
        let (facilities, changed) =
            (slots.map(|slot| season.slots[slot].facility), roster.changed_since(mark));
        (
            RefereeFact::RefereesMoved { referees: movers.clone(), facilities, changed, empty: empty.len() },
            roster.scene(),
        )
    });
    if empty.is_empty() {
        return true;
    }
    let mut scope = Scope::around(roster, slots[0], random);
    if empty.iter().any(|slot| !scope.slots.contains(slot)) {
        scope = scope.join(&Scope::around(roster, slots[1], random));
    }
    let mut repair = Repair::brief(empty);
    for _ in 0..MOST_REPAIRS {
        let Some(fact) = repair.fill_one(roster, scope.referees.iter().copied(), random) else { break };
        lens.step(|| (fact, roster.scene()));
    }
    repair.empty.is_empty()
}

/// Two slots whose referees can make the move. They are at two facilities, unless it finds no such pair.
pub fn draw(roster: &Roster, is_exchange: bool, random: &mut Random) -> [usize; 2] {
    let season = &roster.season;
    let can_go = |from: usize, to: usize| {
        roster.referee_of[from].is_some_and(|referee| season.is_eligible(referee, to))
    };
    let mut pair = [0; 2];
    for _ in 0..40 {
        pair = [0; 2].map(|_| random.below(season.slots.len()));
        let [a, b] = pair;
        if season.slots[a].facility != season.slots[b].facility
            && can_go(a, b)
            && (!is_exchange || can_go(b, a))
        {
            break;
        }
    }
    pair
}
