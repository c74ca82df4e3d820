//! The steps within a step of a search that keeps a population of trees. Members count from 0.

use super::{Rule, ScoredEdge, Spread};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TreePopulationFact {
    /// A member of a first population. `best` is the cheapest before it.
    TreeMade {
        member: usize,
        size: usize,
        tree_cost: f64,
        best: Option<f64>,
    },
    /// A rank is the number of cheaper members. With `in_turn`, only one of the two was drawn.
    TreesPaired {
        costs: [f64; 2],
        ranks: [usize; 2],
        size: usize,
        in_turn: bool,
    },
    /// The child starts with the edges that both parents have, and needs `missing` more.
    CommonKept {
        edges: Vec<[usize; 2]>,
        missing: usize,
    },
    /// Each half of the nodes gives the child one parent's edges within it.
    HalvesKept {
        halves: [Vec<usize>; 2],
        edges: [Vec<[usize; 2]>; 2],
        missing: usize,
    },
    /// The first of the candidates is chosen from a pool of the parents' edges, by `random`, `tournament` or `greedy`.
    /// It is added unless it would close this cycle.
    EdgeSelected {
        selection: &'static str,
        candidates: Vec<ParentEdge>,
        pool: usize,
        cycle: Option<Vec<usize>>,
    },
    /// A parent gives its shortest path from a node outside the child to one in it.
    PathInherited {
        parent: usize,
        path: Vec<usize>,
        length: f64,
    },
    /// A search through the parents' edges finds its best tree so far.
    CombinationFound {
        branches: usize,
        tree_cost: f64,
        previous: Option<f64>,
    },
    /// The child is whole. So many of its edges are from both parents, from only one, and from neither.
    TreesRecombined {
        method: &'static str,
        tree_cost: f64,
        both: usize,
        only: [usize; 2],
        neither: usize,
    },
    TreeMutated {
        inserted: [usize; 2],
        deleted: [usize; 2],
        cycle: Vec<usize>,
        change: f64,
    },
    /// No exchange improves the child any more.
    TreePolished {
        before: f64,
        after: f64,
        cuts: usize,
        exchanges: usize,
    },
    /// The child replaces the worst member, or is dropped. `spread` is that before.
    WorstChallenged {
        tree_cost: f64,
        spread: Spread,
        survives: bool,
    },
    /// For a place in the next generation. The winner comes first.
    DuelFought {
        member: usize,
        size: usize,
        costs: [f64; 2],
    },
    /// A child of two strings that stand for trees.
    StringBred {
        member: usize,
        size: usize,
        parents: [f64; 2],
        tree_cost: f64,
        best: f64,
    },
    /// The costs of the entrants in the tournament that each parent won.
    TournamentsWon {
        entrants: [Vec<f64>; 2],
    },
    /// Of `keys` keys, `from_second` are the second parent's. `columns` are the child's lowest.
    KeysCrossed {
        crosses: bool,
        keys: usize,
        from_second: usize,
        columns: Vec<KeyColumn>,
    },
    KeysMutated {
        keys: usize,
        columns: Vec<KeyColumn>,
    },
    /// The lowest keys among the edges that leave the tree. The first is added.
    KeyDecoded {
        candidates: Vec<ScoredEdge>,
    },
    /// Without crossover, the child is a copy of the first parent.
    WalksCrossed {
        crosses: bool,
        parents: [Vec<u32>; 2],
        child: Vec<u32>,
    },
    /// The child's last node is a neighbour of the one before in `both` parents or in `one`, or the walk had to `jump`.
    WalkExtended {
        parents: [Vec<u32>; 2],
        child: Vec<u32>,
        reason: &'static str,
        options: Vec<usize>,
    },
    /// `child` is the string after the swap.
    WalkMutated {
        child: Vec<u32>,
        places: [usize; 2],
    },
    /// The next shortest edge, from the window at `place` or, when those have run out, from the graph.
    /// `waiting` are the windows still to come.
    WindowDecoded {
        string: Vec<u32>,
        place: Option<usize>,
        edge: [usize; 2],
        length: f64,
        joins: bool,
        waiting: Vec<[usize; 2]>,
    },
    /// A neighbour of a bee's tree is tried, by the bee or by an onlooker. `change` is 0 if it was no better.
    BeeTried {
        bee: usize,
        is_onlooker: bool,
        before: f64,
        change: f64,
        failures: usize,
        limit: usize,
    },
    /// An onlooker picks a bee by roulette. `draw` is from 0 to 1.
    OnlookerDrew {
        costs: Vec<f64>,
        bee: usize,
        draw: f64,
    },
    /// A bee gives up its tree for a new one.
    BeeScouted {
        bee: usize,
        limit: usize,
        before: f64,
        after: f64,
    },
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ParentEdge {
    pub edge: [usize; 2],
    /// Whether each parent has it.
    pub parents: [bool; 2],
    pub length: f64,
    /// Lower is better. Edges that are drawn at random have none.
    pub score: Option<f64>,
    pub rule: Option<Rule>,
}

/// An edge's keys, from 0 to 1.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct KeyColumn {
    pub edge: [usize; 2],
    pub parents: [f64; 2],
    pub child: f64,
}
