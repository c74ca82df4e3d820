//! The steps of the spanning tree solvers.

use super::Spread;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TreeFact {
    /// A construction starts from these nodes: one, or two for an odd bound on the diameter.
    Centred {
        nodes: Vec<usize>,
        is_random: bool,
    },
    /// Every root has been tried, and the best one's tree is built again.
    RootsTried {
        roots: usize,
        root: usize,
        best: f64,
        worst: f64,
    },
    /// The edge's second end is the newcomer, where there is one.
    Added {
        edge: [usize; 2],
        length: f64,
        rule: Rule,
    },
    /// A node and what hangs from it move to another parent, or with `to` equal to `from`, stay.
    Rehung {
        node: usize,
        from: usize,
        to: usize,
        saving: f64,
        height: usize,
    },
    /// A search has its first tree.
    Started {
        cost: f64,
    },
    /// One edge replaces another, after `tried` candidates. `penalty` is the change in penalties.
    Exchanged {
        inserted: [usize; 2],
        deleted: [usize; 2],
        change: f64,
        tried: u64,
        temperature: Option<f64>,
        penalty: Option<f64>,
    },
    /// None of `tried` other edges would join the two sides more cheaply.
    Held {
        edge: [usize; 2],
        tried: u64,
    },
    Penalised {
        edges: Vec<[usize; 2]>,
        feature_cost: f64,
        penalty: u32,
        tried: u64,
    },
    /// A first population.
    Seeded {
        size: usize,
        spread: Spread,
    },
    /// Two parents have a child. `polished` is its cost after local search.
    Crossed {
        parents: [f64; 2],
        common: usize,
        mutations: usize,
        child: f64,
        polished: Option<f64>,
        survives: Option<bool>,
    },
    /// A whole generation, in which `scouts` members were started afresh.
    Renewed {
        generation: u64,
        scouts: usize,
        spread: Spread,
    },
    /// The population has converged and is made anew.
    Restarted {
        generations: u64,
    },
    /// An edge is taken or ruled out. If the bound is not below `best`, the branch is dropped.
    Branched {
        edge: [usize; 2],
        is_taken: bool,
        bound: f64,
        best: f64,
    },
    Proved {
        branches: u64,
    },
}

/// Why a construction chose an edge.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[serde(tag = "name", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Rule {
    Shortest,
    Spoke {
        traffic: f64,
    },
    Random,
    /// Length and angle are shares of the largest. Near the centre there is no angle.
    Oriented {
        alpha: f64,
        length: f64,
        angle: Option<f64>,
    },
    /// The cost of bringing the traffic to the edge on either side, and the traffic across it.
    Traffic {
        inside: f64,
        outside: f64,
        across: f64,
    },
    /// `basis` is `potential`, `normalised` or `dynamic`. With a chance, it was drawn by roulette.
    Intercost {
        basis: &'static str,
        own: f64,
        others: f64,
        chance: Option<f64>,
    },
    /// The newcomer's depth, or for OTTC the tree's diameter, and the limit on that.
    Within {
        reach: usize,
        limit: usize,
        is_diameter: bool,
        is_random: bool,
    },
    /// NSTC: `gain` is how much nearer the newcomer brings the tree to the other nodes.
    Gain {
        lambda: f64,
        gain: f64,
        reach: usize,
        limit: usize,
    },
}

impl TreeFact {
    pub(crate) fn generation(generation: u64, size: usize, scouts: usize, spread: Spread) -> Self {
        if generation == 0 {
            Self::Seeded { size, spread }
        } else {
            Self::Renewed { generation, scouts, spread }
        }
    }
}
