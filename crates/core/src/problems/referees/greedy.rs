//! The greedy construction, and the repair that follows if it leaves slots empty.

use super::{
    model::{Season, sort_by},
    repair::Repair,
    roster::Roster,
    validation::HIGHEST,
};
use crate::{
    model::{
        Observer, Param, Progress, Setup, SmallExample, Solution, SolverSpec,
        facts::{FacilityNeed, RefereeFact},
        line,
    },
    random::Random,
    run::Solver,
};
use std::{cmp::Reverse, sync::Arc};

/// How many facilities a step tells of.
const SHOWN_NEEDS: usize = 6;

pub const CONSTRUCTION: Param = Param::choice("construction", "First pass", "target", &["target", "maximum"])
    .wording(&[["target", "up to the target"], ["maximum", "up to the maximum"]])
    .help("`target` is the paper's improved greedy. `maximum` is the original, which looks only for a feasible assignment.");

pub static SOLVER: SolverSpec = SolverSpec {
    id: "greedy",
    name: "Greedy",
    summary: "Sends the referees, the most skilled first, to where they are needed most, and then fills and repairs what is left.",
    citation: super::CITATION,
    params: &[CONSTRUCTION],
    pseudocode: &[
        line("for each referee, players first and then by skill:", &[]),
        line("  give them slots at the neediest facility, up to the target", &["referee-posted"]),
        line("give empty slots to referees who are there already", &["slot-filled"]),
        line("while a slot is empty, fill it and eject what clashes", &["slot-repaired"]),
        line("return the assignment", &["finished"]),
    ],
    randomised: true,
    pace: 1.5,
    small: Some(SmallExample { example: "village-cup", settings: "" }),
    ..SolverSpec::construction(|setup| Ok(Greedy::new(setup).boxed()))
};

#[derive(Clone)]
pub struct Greedy {
    roster: Roster,
    /// The next one last.
    waiting: Vec<usize>,
    is_up_to_target: bool,
    /// Where the second pass goes on.
    next_slot: usize,
    repair: Repair,
    repairs_left: usize,
    random: Random,
    is_done: bool,
}

impl Greedy {
    pub fn new(setup: &Setup) -> Self {
        let (season, mut random): (Arc<Season>, _) = (setup.instance.model(), Random::new(setup.seed));
        let mut waiting = Vec::from_iter(0..season.referees.len());
        random.shuffle(&mut waiting);
        sort_by(&mut waiting, &|referee| {
            season.referees[referee].tie.map_or(season.referees[referee].skill, |_| HIGHEST + 1)
        });
        Self {
            waiting,
            is_up_to_target: setup.settings.text("construction") == "target",
            next_slot: 0,
            repair: Repair::thorough(season.slots.len()),
            repairs_left: 5_000 + 20 * season.slots.len(),
            roster: Roster::empty(season),
            random,
            is_done: false,
        }
    }

    /// For a referee of this skill, when the next lower one among those waiting is `lower`.
    fn need(&self, facility: usize, skill: usize, lower: Option<usize>) -> FacilityNeed {
        let (season, mut need, mut ends) =
            (&self.roster.season, FacilityNeed { facility, referees: 0, slots: 0 }, Vec::new());
        let empty = season.slots_at[facility].iter().filter(|&&slot| self.roster.referee_of[slot].is_none());
        let mut now = 0;
        for slot in empty.map(|&slot| &season.slots[slot]).filter(|slot| slot.skill <= skill) {
            need.slots += 1;
            if Some(slot.skill) > lower {
                if std::mem::replace(&mut now, slot.start) < slot.start {
                    ends.retain(|&end| end > now);
                }
                ends.push(slot.end);
                need.referees = need.referees.max(ends.len());
            }
        }
        need
    }

    /// The neediest first.
    fn needs(&self, skill: usize) -> Vec<FacilityNeed> {
        let season = &self.roster.season;
        let lower =
            self.waiting.iter().rev().map(|&other| season.referees[other].skill).find(|&other| other < skill);
        let mut all: Vec<_> =
            (0..season.slots_at.len()).map(|facility| self.need(facility, skill, lower)).collect();
        let take_neediest = || {
            let place =
                (0..all.len()).min_by_key(|&place| Reverse((all[place].referees, all[place].slots)))?;
            Some(all.remove(place))
        };
        std::iter::from_fn(take_neediest).take(SHOWN_NEEDS).collect()
    }

    /// The first pass. It passes over a referee who wants no game.
    fn post(&mut self) -> Option<RefereeFact> {
        let season = self.roster.season.clone();
        let is_up_to_target = self.is_up_to_target;
        let limit_of = |referee: usize| {
            if is_up_to_target { season.referees[referee].target } else { season.referees[referee].maximum }
        };
        self.roster.referee_of.contains(&None).then_some(())?;
        let referee = std::iter::from_fn(|| self.waiting.pop()).find(|&referee| limit_of(referee) > 0)?;
        let (details, limit) = (&season.referees[referee], limit_of(referee));
        let needs = if details.tie.is_some() { Vec::new() } else { self.needs(details.skill) };
        let facility = details.tie.unwrap_or_else(|| needs[0].facility);
        let mut hardest_first = season.slots_at[facility].clone();
        sort_by(&mut hardest_first, &|slot| HIGHEST - season.slots[slot].skill);
        for slot in hardest_first {
            let roster = &mut self.roster;
            if roster.duties[referee].len() < limit
                && roster.referee_of[slot].is_none()
                && roster.can_take(referee, slot)
            {
                roster.set(slot, Some(referee));
            }
        }
        Some(RefereeFact::RefereePosted {
            referee,
            facility,
            slots: self.roster.duties[referee].clone(),
            limit,
            needs,
        })
    }

    /// The second pass. What it cannot fill goes to the repair.
    fn fill(&mut self) -> Option<RefereeFact> {
        let roster = &mut self.roster;
        while let Some(held) = roster.referee_of.get(self.next_slot) {
            let slot = self.next_slot;
            self.next_slot += 1;
            if held.is_some() {
                continue;
            }
            let is_there =
                |&referee: &usize| !roster.duties[referee].is_empty() && roster.can_take(referee, slot);
            let Some(referee) = (0..roster.duties.len()).find(is_there) else {
                self.repair.empty.push(slot);
                continue;
            };
            roster.set(slot, Some(referee));
            return Some(RefereeFact::SlotFilled { slot, referee, games: roster.duties[referee].len() });
        }
        None
    }

    fn mend(&mut self) -> Option<RefereeFact> {
        self.repairs_left = self.repairs_left.checked_sub(1)?;
        let referees = 0..self.roster.duties.len();
        self.repair.fill_one(&mut self.roster, referees, &mut self.random)
    }
}

impl Solver for Greedy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        match self.post().or_else(|| self.fill()).or_else(|| self.mend()) {
            Some(fact) => observer.step(|| fact),
            None => self.is_done = true,
        }
        self.roster.commit();
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.roster.cost as f64
    }

    fn solution(&self) -> Solution {
        self.roster.solution()
    }

    fn bytes(&self) -> usize {
        self.roster.bytes()
    }
}
