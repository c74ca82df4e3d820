//! Fills empty slots by ejection: a referee takes one, and gives up whatever is in its way.

use super::roster::Roster;
use crate::{model::facts::RefereeFact, random::Random};

#[derive(Clone, Default)]
pub struct Repair {
    pub empty: Vec<usize>,
    /// By slot, how often it has had to be filled. One that was hard to fill is dear to give up, which ends cycles.
    fillings: Vec<u32>,
    steps: usize,
}

/// What the referee would have to give up for the slot.
fn ejected(
    roster: &Roster,
    referee: usize,
    slot: usize,
    price: impl Fn(usize) -> u32,
) -> impl Iterator<Item = usize> {
    let (slots, own) = (&roster.season.slots, &roster.duties[referee]);
    let clashes = move |&other: &usize| {
        slots[other].facility != slots[slot].facility || slots[other].overlaps(&slots[slot])
    };
    let is_full = own.len() == roster.season.referees[referee].maximum && !own.iter().any(clashes);
    let cheapest = is_full.then(|| own.iter().copied().min_by_key(|&other| price(other))).flatten();
    own.iter().copied().filter(clashes).chain(cheapest)
}

impl Repair {
    /// For a few steps, in which all slots keep one price.
    pub fn brief(empty: Vec<usize>) -> Self {
        Self { empty, ..Self::default() }
    }

    pub fn thorough(slots: usize) -> Self {
        Self { fillings: vec![0; slots], ..Self::default() }
    }

    fn price(&self, slot: usize) -> u32 {
        1 + self.fillings.get(slot).copied().unwrap_or(0)
    }

    /// Gives a random empty slot to the one of these referees who gives up least, and of those to the one most short of games.
    /// None if nobody is eligible.
    pub fn fill_one(
        &mut self,
        roster: &mut Roster,
        referees: impl Iterator<Item = usize>,
        random: &mut Random,
    ) -> Option<RefereeFact> {
        let place = random.below(self.empty.len());
        let slot = *self.empty.get(place)?;
        // The noise reorders prices that are near each other, so that no two slots take a referee from each other for ever.
        let merit = |referee: usize| {
            let price: u32 = ejected(roster, referee, slot, |other| self.price(other))
                .map(|other| self.price(other))
                .sum();
            let noise = random.below(1 << 10) as u64;
            (u64::from(price) * (1024 + noise), roster.surplus(referee) >= 0, noise, referee)
        };
        let (.., referee) =
            referees.filter(|&referee| roster.season.is_eligible(referee, slot)).map(merit).min()?;
        let ejected: Vec<_> = ejected(roster, referee, slot, |other| self.price(other)).collect();
        ejected.iter().for_each(|&other| roster.set(other, None));
        roster.set(slot, Some(referee));
        self.empty.swap_remove(place);
        self.empty.extend(&ejected);
        if let Some(fillings) = self.fillings.get_mut(slot) {
            *fillings += 1;
            self.steps += 1;
            // Prices that only ever rose would soon hardly react to one more filling.
            if self.steps.is_multiple_of(self.fillings.len()) {
                self.fillings.iter_mut().for_each(|fillings| *fillings /= 2);
            }
        }
        Some(RefereeFact::SlotRepaired { slot, referee, ejected, empty: self.empty.len() })
    }
}
