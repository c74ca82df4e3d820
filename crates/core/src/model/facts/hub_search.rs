//! The steps within those of the hub location solvers.

use super::NodeChange;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum HubSearchFact {
    /// The best few of a node's other hubs, and the one that it takes.
    HubsPriced { node: usize, hub: usize, offers: Vec<HubOffer>, of: usize, taken: Option<usize> },
    /// The best few of a hub's nodes that were tried, each as the hub in its place.
    MembersPriced { hub: usize, offers: Vec<NodeChange>, of: usize },
    /// So many random pairs of nodes have taken each other's cluster and role. That has given the `moved` another hub.
    NodesExchanged { swaps: usize, moved: Vec<usize>, change: f64 },
    /// A mutant is at its local optimum. `mutated` is its cost before the search, and `best` the one to beat.
    MutantSearched {
        number: usize,
        of: usize,
        parent: f64,
        mutated: f64,
        searched: f64,
        best: f64,
        is_record: bool,
    },
    /// A generation's best mutant replaces the parent if it is better. The mutants had `swaps`, and the next get `next_swaps`.
    ParentChosen { parent: f64, mutant: f64, is_replaced: bool, swaps: usize, next_swaps: usize },
    /// A hub and a node take each other's cluster and role.
    HubMoved { from: usize, to: usize, change: f64 },
    /// The best few of a node's partners for a swap, which are a random sample or all nodes of other clusters.
    SwapsPriced { node: usize, offers: Vec<NodeChange>, of: usize, is_sample: bool },
}

/// Another hub for a node.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct HubOffer {
    pub hub: usize,
    /// The change in cost, and the part of it that is on the node's own spoke.
    pub change: f64,
    pub spoke: f64,
    /// Whether both clusters would keep a size that is allowed.
    pub is_allowed: bool,
}
