//! The league as the solvers see it.

use crate::model::{Instance, Model, subjects::League};

/// One position in a game's crew.
pub struct Slot {
    pub facility: usize,
    pub start: usize,
    pub end: usize,
    pub skill: usize,
}

impl Slot {
    #[inline]
    pub fn overlaps(&self, other: &Self) -> bool {
        self.start < other.end && other.start < self.end
    }
}

pub struct Referee {
    pub skill: usize,
    pub target: usize,
    pub maximum: usize,
    /// The facility at which they play.
    pub tie: Option<usize>,
    unavailable: Vec<[usize; 2]>,
}

pub struct Season {
    pub slots: Vec<Slot>,
    pub referees: Vec<Referee>,
    /// Each facility's slots, by their start.
    pub slots_at: Vec<Vec<usize>>,
}

impl Model for Season {
    fn of(instance: &Instance) -> Self {
        Self::new(super::league(instance.document()))
    }
}

/// Sorts by a key of one type, so that a module holds one copy of the algorithm for all of these.
pub fn sort_by(items: &mut [usize], key: &dyn Fn(usize) -> usize) {
    items.sort_by_key(|&item| key(item));
}

impl Season {
    pub fn new(league: &League) -> Self {
        let slots = league.games.iter().flat_map(|game| {
            game[3..].iter().map(|&skill| Slot { facility: game[0], start: game[1], end: game[2], skill })
        });
        let slots: Vec<_> = slots.collect();
        let referee = |row: &Vec<usize>| Referee {
            skill: row[0],
            target: row[1],
            maximum: row[2],
            tie: row.get(3).copied(),
            unavailable: Vec::new(),
        };
        let mut referees: Vec<_> = league.referees.iter().map(referee).collect();
        for absence in &league.unavailable {
            referees[absence[0]].unavailable.push([absence[1], absence[2]]);
        }
        let mut slots_at = vec![Vec::new(); league.facilities.len()];
        for (index, slot) in slots.iter().enumerate() {
            slots_at[slot.facility].push(index);
        }
        for own in &mut slots_at {
            sort_by(own, &|slot| slots[slot].start);
        }
        Self { slots, referees, slots_at }
    }

    /// Whether the referee could take the slot, if they had no other.
    #[inline]
    pub fn is_eligible(&self, referee: usize, slot: usize) -> bool {
        let (referee, slot) = (&self.referees[referee], &self.slots[slot]);
        referee.skill >= slot.skill
            && referee.maximum > 0
            && referee.tie.is_none_or(|tie| tie == slot.facility)
            && referee.unavailable.iter().all(|&[start, end]| end <= slot.start || slot.end <= start)
    }

    /// No assignment deviates less. The games beyond targets and those short of them differ by a constant, and a referee can
    /// come no closer to a target than the longest run of games at one facility allows.
    pub fn lower_bound(&self) -> usize {
        let mut by_end = self.slots_at.clone();
        by_end.iter_mut().for_each(|own| sort_by(own, &|slot| self.slots[slot].end));
        let within_target = |(referee, &Referee { target, .. }): (usize, &Referee)| {
            let mut most = 0;
            for own in &by_end {
                if most >= target {
                    break;
                }
                let (mut games, mut free_from) = (0, 0);
                for &slot in own {
                    if self.slots[slot].start >= free_from && self.is_eligible(referee, slot) {
                        (games, free_from) = (games + 1, self.slots[slot].end);
                    }
                }
                most = most.max(games);
            }
            most.min(target)
        };
        let wanted: usize = self.referees.iter().map(|referee| referee.target).sum();
        let welcome =
            self.referees.iter().enumerate().map(within_target).sum::<usize>().min(self.slots.len());
        (wanted - welcome) + (self.slots.len() - welcome)
    }
}
