//! The steps of the searches for a project's schedule. Places in a list count from 0.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ProjectFact {
    /// Its predecessors end at `ready`, the last being `after`. Until `start`, the resource `short` is in its way.
    ActivityScheduled {
        activity: usize,
        ready: u32,
        start: u32,
        after: Option<usize>,
        short: Option<usize>,
        rule: &'static str,
        /// Each with its value under the rule, the one taken first.
        eligible: Vec<[usize; 2]>,
    },
    /// A search's first activity list.
    ActivitiesListed {
        list: Vec<usize>,
        is_given: bool,
    },
    ActivitiesLifted {
        lifted: Vec<usize>,
        before: u32,
        makespan: u32,
    },
    /// `lifted` are still out.
    ActivityReinserted {
        activity: usize,
        place: usize,
        offers: Vec<ListPlaces>,
        lifted: Vec<usize>,
    },
    ScheduleRebuilt {
        iteration: usize,
        moved: Vec<usize>,
        before: u32,
        makespan: u32,
    },
    ShiftPriced {
        shift: ListShift,
        before: u32,
        list: Vec<usize>,
        shifted: Vec<usize>,
    },
    /// All the shifts between one activity and those later in the list, and the best that is allowed.
    ShiftsPriced {
        activity: usize,
        count: usize,
        best: Option<ListShift>,
    },
    /// There is no shift if all are tabu.
    ShiftMade {
        iteration: usize,
        shift: Option<ListShift>,
        before: u32,
        tenure: usize,
        priced: usize,
        gain: u32,
    },
    ListsSpliced {
        mother: Vec<usize>,
        father: Vec<usize>,
        child: Vec<usize>,
        cuts: [usize; 2],
    },
    ActivitiesMoved {
        moved: Vec<usize>,
        makespan: u32,
    },
    ScheduleJustified {
        to_right: bool,
        before: u32,
        makespan: u32,
    },
    /// A founder has no parents.
    ScheduleBred {
        number: usize,
        makespan: u32,
        parents: Option<[u32; 2]>,
    },
    SchedulesSelected {
        generation: usize,
        is_backward: bool,
        /// Each makespan in the population, and how many have it.
        makespans: Vec<[u32; 2]>,
        gain: u32,
        restarts: bool,
    },
    /// `kept` partial schedules of `depth` activities could still end before `limit`.
    SchedulesEnumerated {
        depth: usize,
        kept: usize,
        limit: u32,
        is_complete: bool,
        gives_up: bool,
    },
}

/// Neighbouring places in a list that all give an activity the same start, and so the same schedule.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ListPlaces {
    pub first: usize,
    pub last: usize,
    pub start: u32,
    pub makespan: u32,
}

/// An activity goes just behind another in the list, or just ahead of it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ListShift {
    pub activity: usize,
    pub past: usize,
    pub is_later: bool,
    pub makespan: u32,
    pub is_tabu: bool,
    /// It is not tabu, or it beats the best schedule so far.
    pub is_allowed: bool,
}
