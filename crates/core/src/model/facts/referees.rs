//! The steps of the referee assignment. Slots count from 0, game after game.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum RefereeFact {
    /// A referee takes up to `limit` slots at one facility. `needs` has the neediest facilities, unless the referee is tied to one.
    RefereePosted {
        referee: usize,
        facility: usize,
        slots: Vec<usize>,
        limit: usize,
        needs: Vec<FacilityNeed>,
    },
    /// An empty slot goes to a referee of its facility, who then has so many games.
    SlotFilled { slot: usize, referee: usize, games: usize },
    /// An empty slot goes to the referee who gives up least for it.
    SlotRepaired { slot: usize, referee: usize, ejected: Vec<usize>, empty: usize },
    /// The greedy construction and the repair, as a whole. `bound` is what no assignment can beat.
    RosterBuilt { is_given: bool, bound: usize },
    /// The local search at one facility or, by a joint programme, at two.
    FacilitySearched { facilities: Vec<usize>, slots: usize, referees: usize, before: usize, after: usize },
    /// `games` are those of the two referees afterwards.
    RefereeReplaced { slot: usize, referees: [usize; 2], games: [usize; 2], change: i32 },
    /// The referees are those that the slots had before.
    RefereesSwapped { slots: [usize; 2], referees: [usize; 2] },
    /// These slots are emptied, for an integer programme to fill. `ties` are its binaries that choose a referee's facility.
    ProgrammeBuilt { slots: Vec<usize>, referees: usize, binaries: usize, ties: usize, rows: usize },
    ProgrammeSolved {
        changed: Vec<usize>,
        nodes: u64,
        pivots: u64,
        is_optimal: bool,
        before: usize,
        after: usize,
    },
    /// The first referee goes from the first facility to the second, and a second one the other way. `changed` are the slots.
    RefereesMoved { referees: Vec<usize>, facilities: [usize; 2], changed: Vec<usize>, empty: usize },
    /// The verdict that ends an iteration. There is no `after` if its perturbation could not be repaired.
    RosterJudged {
        iteration: u64,
        facilities: [usize; 2],
        before: usize,
        perturbed: usize,
        after: Option<usize>,
    },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct FacilityNeed {
    pub facility: usize,
    /// The most empty slots at one time that nobody of a lower skill could take.
    pub referees: usize,
    /// The empty slots that this skill is enough for.
    pub slots: usize,
}
