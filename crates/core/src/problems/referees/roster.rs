//! An assignment that keeps every rule, but may have empty slots. Its changes can be taken back.

use super::model::Season;
use crate::model::{Scene, Solution};
use std::sync::Arc;

#[derive(Clone)]
pub struct Roster {
    pub season: Arc<Season>,
    pub referee_of: Vec<Option<usize>>,
    /// Each referee's slots.
    pub duties: Vec<Vec<usize>>,
    pub cost: usize,
    /// Each slot that has changed since the last `commit`, with the referee that it had.
    journal: Vec<(usize, Option<usize>)>,
}

impl Roster {
    pub fn empty(season: Arc<Season>) -> Self {
        Self {
            referee_of: vec![None; season.slots.len()],
            duties: vec![Vec::new(); season.referees.len()],
            cost: season.referees.iter().map(|referee| referee.target).sum(),
            journal: Vec::new(),
            season,
        }
    }

    pub fn load(&mut self, solution: &Solution) {
        if let Solution::Referees { referee_of } = solution {
            referee_of.iter().enumerate().for_each(|(slot, &referee)| self.set(slot, referee));
        }
        self.commit();
    }

    /// Games beyond the target, or below 0 if short of it.
    #[inline]
    pub fn surplus(&self, referee: usize) -> i32 {
        self.duties[referee].len() as i32 - self.season.referees[referee].target as i32
    }

    #[inline]
    pub fn can_take(&self, referee: usize, slot: usize) -> bool {
        self.can_take_instead(referee, slot, None)
    }

    /// Whether they could, having given up one of their own.
    #[inline]
    pub fn can_take_instead(&self, referee: usize, slot: usize, given_up: Option<usize>) -> bool {
        let (Season { slots, referees, .. }, own) = (&*self.season, &self.duties[referee]);
        let fits = |&other: &usize| {
            Some(other) == given_up
                || (slots[other].facility == slots[slot].facility && !slots[other].overlaps(&slots[slot]))
        };
        own.len() < referees[referee].maximum + usize::from(given_up.is_some())
            && self.season.is_eligible(referee, slot)
            && own.iter().all(fits)
    }

    pub fn set(&mut self, slot: usize, referee: Option<usize>) {
        self.journal.push((slot, self.referee_of[slot]));
        self.put(slot, referee);
    }

    fn put(&mut self, slot: usize, referee: Option<usize>) {
        if let Some(old) = std::mem::replace(&mut self.referee_of[slot], referee) {
            self.cost = if self.surplus(old) > 0 { self.cost - 1 } else { self.cost + 1 };
            self.duties[old].retain(|&own| own != slot);
        }
        if let Some(new) = referee {
            self.cost = if self.surplus(new) < 0 { self.cost - 1 } else { self.cost + 1 };
            self.duties[new].push(slot);
        }
    }

    /// Takes all of a referee's slots away, and returns them.
    pub fn release(&mut self, referee: usize) -> Vec<usize> {
        let slots = self.duties[referee].clone();
        slots.iter().for_each(|&slot| self.set(slot, None));
        slots
    }

    pub fn commit(&mut self) {
        self.journal.clear();
    }

    /// For [`Roster::undo_to`]. It is 0 after a commit.
    pub fn mark(&self) -> usize {
        self.journal.len()
    }

    pub fn undo_to(&mut self, mark: usize) {
        while self.journal.len() > mark {
            self.journal.pop().into_iter().for_each(|(slot, referee)| self.put(slot, referee));
        }
    }

    /// The slots whose referee is another than at the mark.
    pub fn changed_since(&self, mark: usize) -> Vec<usize> {
        let entries = &self.journal[mark..];
        let is_first = |place: usize| entries[..place].iter().all(|earlier| earlier.0 != entries[place].0);
        let changed = entries
            .iter()
            .enumerate()
            .filter(|&(place, &(slot, old))| old != self.referee_of[slot] && is_first(place));
        changed.map(|(_, &(slot, _))| slot).collect()
    }

    pub fn solution(&self) -> Solution {
        Solution::Referees { referee_of: self.referee_of.clone() }
    }

    pub fn scene(&self) -> Scene {
        Scene::of(self.solution()).costing(self.cost as f64)
    }

    pub fn bytes(&self) -> usize {
        24 * self.referee_of.len() + 48 * self.duties.len()
    }
}
