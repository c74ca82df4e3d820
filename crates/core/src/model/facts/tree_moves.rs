//! The steps within a step of a search that changes one tree.

use super::Rule;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TreeMoveFact {
    /// The first temperature, from the standard deviation of some random trees' costs.
    TreesSampled {
        samples: usize,
        deviation: f64,
        temperature: f64,
    },
    /// An edge is put in, and closes a cycle through these nodes. It won among `drawn` random edges, of which
    /// `rivals` are the best, itself first. `rule` has the terms of its score.
    CycleClosed {
        inserted: [usize; 2],
        cycle: Vec<usize>,
        drawn: usize,
        rivals: Vec<ScoredEdge>,
        rule: Option<Rule>,
    },
    /// Another edge of the cycle is taken out. The scores of `options` are changes in cost.
    CycleBroken {
        inserted: [usize; 2],
        deleted: [usize; 2],
        change: f64,
        options: Vec<ScoredEdge>,
        is_random: bool,
    },
    /// The verdict on an exchange. `penalty` is the change in penalties.
    ExchangeTried {
        inserted: [usize; 2],
        deleted: [usize; 2],
        change: f64,
        penalty: Option<f64>,
        metropolis: Option<MetropolisTest>,
        is_taken: bool,
    },
    /// The tree's edges of highest utility, before the first is penalised. Each penalty costs `price`.
    UtilitiesCompared {
        features: Vec<EdgeFeature>,
        price: f64,
        failures: u64,
    },
    /// An edge is taken out. `side` is the smaller of the two parts, and `traffic` passes between them.
    TreeCut {
        edge: [usize; 2],
        side: Vec<usize>,
        traffic: Option<f64>,
    },
    /// The best of `tried` edges that could take its place, scored by the change in cost.
    RejoinsPriced {
        edge: [usize; 2],
        side: Vec<usize>,
        options: Vec<ScoredEdge>,
        tried: usize,
        is_borrowed: bool,
    },
    /// If nothing is inserted, the edge is put back.
    TreeRejoined {
        edge: [usize; 2],
        inserted: Option<[usize; 2]>,
        change: f64,
    },
    /// The terms of a lower bound: for the pairs of nodes in the branch's tree, outside it, and with one of each.
    BranchBounded {
        nodes: Vec<usize>,
        inside: f64,
        outside: f64,
        between: f64,
    },
    BranchDropped {
        bound: f64,
        best: f64,
    },
    /// The branch is split on this edge or, without one, is a whole tree and the new best.
    BranchKept {
        bound: f64,
        best: f64,
        next: Option<[usize; 2]>,
    },
    /// A construction has run from one root. `best` is the shortest of the trees before it.
    RootTried {
        root: usize,
        length: f64,
        best: Option<f64>,
    },
    /// One node gets another level, or two swap theirs. `levels` has all nodes' new ones.
    LevelsChanged {
        changes: Vec<LevelChange>,
        levels: Vec<usize>,
    },
    /// Each node hangs from the nearest of a lower level again.
    ParentsChanged {
        inserted: Vec<ScoredEdge>,
        deleted: Vec<ScoredEdge>,
        change: f64,
        levels: Vec<usize>,
    },
}

/// Lower is better.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ScoredEdge {
    pub edge: [usize; 2],
    pub score: f64,
}

/// A worse tree is taken if the draw is below exp(−change / temperature). A better one needs no draw.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MetropolisTest {
    pub temperature: f64,
    pub draw: Option<f64>,
    pub next_temperature: f64,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EdgeFeature {
    pub edge: [usize; 2],
    pub feature_cost: f64,
    pub penalties: u32,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LevelChange {
    pub node: usize,
    pub from: usize,
    pub to: usize,
}
