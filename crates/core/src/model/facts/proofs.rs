//! The steps of the solvers that prove an optimum.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum ProofFact {
    /// The tour that the bounds are held against.
    IncumbentFound {
        is_improved: bool,
    },
    /// The first 1-tree of the run, or of a branch.
    OneTreeSpanned {
        tree: OneTreeReport,
    },
    /// A later one. `record` is the highest bound before it.
    PenaltiesMoved {
        round: usize,
        record: f64,
        tree: OneTreeReport,
    },
    /// Any other edge would lift the bound to the best tour's length.
    EdgesDiscarded {
        kept: usize,
        of: usize,
        tree: OneTreeReport,
    },
    /// The branch's best 1-tree has too many edges at the `city`, and one of them is to be decided.
    BranchSplit {
        branch: BranchReport,
        tree: OneTreeReport,
        city: usize,
        edge: [usize; 2],
    },
    /// The branch has no better tour than `best`, or it has just given one. Without a `tree`, it has none at all.
    BranchClosed {
        branch: BranchReport,
        tree: Option<OneTreeReport>,
    },
    TourProved {
        branches: usize,
    },
    /// Of the `sets` that the `newcomer` forms with those before it, so many are `feasible` as one group. The largest of
    /// those has these edges and this cost.
    SetsPriced {
        newcomer: usize,
        sets: usize,
        feasible: usize,
        largest: Option<PricedSet>,
        edges: Vec<[usize; 2]>,
    },
    /// The optimum for the first so many nodes. `choices` are the best of the newcomer's `feasible` groups.
    TableExtended {
        newcomer: usize,
        served: usize,
        waiting: usize,
        feasible: usize,
        choices: Vec<PricedSet>,
    },
    /// One of those choices, with its rank from 1 and what it costs more than the first.
    SetWeighed {
        newcomer: usize,
        rank: usize,
        choice: PricedSet,
        excess: f64,
    },
}

/// A shortest 1-tree under penalties.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct OneTreeReport {
    /// Without penalties.
    pub length: f64,
    /// The sum of penalty × (degree − 2).
    pub correction: f64,
    /// Their sum, less what rounding could have added, and rounded up if all distances are whole numbers.
    pub bound: f64,
    /// The length of the best tour before it.
    pub best: f64,
    /// By city.
    pub degrees: Vec<usize>,
    pub penalties: Vec<f64>,
}

/// The tours that keep to some decisions.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BranchReport {
    /// From 0, which has all tours.
    pub number: usize,
    /// The edges that its tours have, and those that they lack.
    pub with: Vec<[usize; 2]>,
    pub without: Vec<[usize; 2]>,
    /// The one of those that was decided last.
    pub latest: Option<[usize; 2]>,
    /// How many branches are open after it.
    pub open: usize,
}

/// A branch in the picture of the search.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BranchPoint {
    /// The first branch is its own.
    pub parent: usize,
    pub has_edge: bool,
    pub bound: f64,
    pub is_closed: bool,
}

/// Nodes as one route or subtree.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PricedSet {
    pub nodes: Vec<usize>,
    pub cost: f64,
    /// The least that the other nodes so far cost.
    pub rest: f64,
}
