//! The steps of savings heuristics, and the list that the page shows beside them.

use serde::Serialize;

/// The three weights of a savings formula: (λ, μ, ν) or (α, β, γ).
#[cfg_attr(feature = "typescript", tsify::declare)]
pub type Vector = [f64; 3];

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SavingsFact {
    /// The savings are worked out. With `neighbours`, each node is paired with that many only.
    Listed {
        pairs: usize,
        groups: usize,
        neighbours: Option<usize>,
    },
    Merged {
        pair: Candidate,
        merge: Merge,
        groups: usize,
    },
    Refused {
        pair: Candidate,
        refusal: Refusal,
    },
    /// A run of refusals, of which `first` was the first.
    Skipped {
        count: usize,
        reasons: Vec<Tally>,
        first: Candidate,
        refusal: Refusal,
    },
    /// No two groups can fit together any more.
    BoundReached {
        groups: usize,
        total_demand: f64,
        capacity: f64,
    },
}

impl SavingsFact {
    pub(crate) fn all_listed(groups: usize) -> Self {
        Self::Listed { pairs: groups * groups.saturating_sub(1) / 2, groups, neighbours: None }
    }
}

/// Two nodes that might be joined.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Candidate {
    pub i: usize,
    pub j: usize,
    /// The length of the edge between them.
    pub edge: f64,
    /// What the merge would take off the cost.
    pub saving: f64,
    /// What the list is ordered by.
    pub score: f64,
    pub formula: Formula,
    /// In a tree, the node whose edge to the root the merge would drop.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub gate: Option<usize>,
}

/// The numbers that go into a score.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "name", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Formula {
    ClarkeWright {
        to_depot: [f64; 2],
        demands: [f64; 2],
        mean_demand: f64,
        weights: [f64; 3],
    },
    /// The first gate is the dearer one, which the merge removes.
    EsauWilliams {
        gates: [f64; 2],
        loads: [f64; 2],
        mean_demand: f64,
        weights: [f64; 3],
    },
    JothiRaghavachari {
        gate: f64,
        load: f64,
        power: f64,
    },
    /// A user's formula, and the value of each name in it.
    Custom {
        text: String,
        values: Vec<(String, f64)>,
    },
    /// The fixed costs are those of the two routes and of their union.
    Golden {
        to_depot: [f64; 2],
        lambda: f64,
        fixed_costs: [f64; 3],
        opportunity: f64,
    },
}

/// Why a merge is allowed.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Merge {
    pub loads: [f64; 2],
    pub capacity: Option<f64>,
    /// Travel and service on the merged route, and the limit on them.
    pub duration: Option<[f64; 2]>,
    /// The nodes that lose an edge to the depot.
    pub detached: Vec<usize>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "reason", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Refusal {
    /// The node is no longer next to the depot.
    Interior {
        node: usize,
    },
    SameGroup,
    Capacity {
        loads: [f64; 2],
        capacity: f64,
    },
    Duration {
        duration: f64,
        limit: f64,
    },
    NegativeSaving,
    /// Where directions differ: the node is the first stop of its route and would have to be the last, or the reverse.
    Direction {
        node: usize,
        #[serde(rename = "isFirst")]
        is_first: bool,
    },
    /// The routes could no longer be packed into so many vehicles.
    Fleet {
        vehicles: usize,
    },
}

/// A [`Refusal`] without its numbers.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Reason {
    Interior,
    SameGroup,
    Capacity,
    Duration,
    NegativeSaving,
    Direction,
    Fleet,
}

impl Refusal {
    pub fn reason(&self) -> Reason {
        match self {
            Self::Interior { .. } => Reason::Interior,
            Self::SameGroup => Reason::SameGroup,
            Self::Capacity { .. } => Reason::Capacity,
            Self::Duration { .. } => Reason::Duration,
            Self::NegativeSaving => Reason::NegativeSaving,
            Self::Direction { .. } => Reason::Direction,
            Self::Fleet { .. } => Reason::Fleet,
        }
    }
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Tally {
    pub reason: Reason,
    pub count: usize,
}

/// The part of the savings list around the current step.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SavingsPanel {
    pub past: Vec<Row>,
    pub upcoming: Vec<Row>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Row {
    /// The place in the list, from 1. A list that is reordered after each merge has none.
    pub rank: Option<usize>,
    pub i: usize,
    pub j: usize,
    pub score: f64,
    pub status: Status,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Status {
    Waiting,
    Merged,
    Refused {
        reason: Reason,
    },
    Skipped {
        count: usize,
    },
    /// By randomized prohibition.
    Forbidden,
}

impl Candidate {
    pub(crate) fn row(&self, rank: Option<usize>, status: Status) -> Row {
        Row { rank, i: self.i, j: self.j, score: self.score, status }
    }
}
