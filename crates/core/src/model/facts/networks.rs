//! The steps of the prize-collecting network solvers.

use super::Spread;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum NetworkFact {
    /// The customers that the network is to reach, of so many.
    Chose { nodes: Vec<usize>, of: usize },
    /// A path of the Steiner tree, between two customers.
    Linked { ends: [usize; 2], path: Vec<[usize; 2]>, length: f64 },
    /// A vital customer's second path, which is empty if there is none. `added` is the cost of its new edges.
    Doubled { node: usize, path: Vec<[usize; 2]>, added: f64 },
    /// The branches that cost more than their prizes are gone, and so are vital customers with one path.
    Pruned { removed: Vec<[usize; 2]>, change: f64 },
    /// A chain of a ring is cut open.
    Opened { removed: Vec<[usize; 2]>, change: f64 },
    /// A generation of the evolution strategy. `controls` built the best network, and `plain` is the defaults' cost.
    Adapted { generation: u64, spread: Spread, controls: [f64; 8], step: f64, plain: f64, gain: f64 },
    /// The same on a set of instances. A fitness is a weighted mean of their costs, on the scale of the first.
    /// `controls` are the fittest so far, and `plain` is the defaults' fitness.
    AdaptedToSet {
        generation: u64,
        instances: usize,
        spread: Spread,
        controls: [f64; 8],
        fitness: f64,
        step: f64,
        plain: f64,
    },
}
