//! The steps within those of the connected facility solvers.

use super::NodeChange;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FacilitySearchFact {
    /// The nodes that an iteration may flip, and those that it may not.
    FlipsListed { free: Vec<usize>, tabu: Vec<TabuNode> },
    /// One flip is costed. It has no `change` if no facility would be left, or if peeling undoes it.
    FlipPriced { node: usize, is_added: bool, is_facility: bool, change: Option<f64> },
    /// The best few of the flips that have a change. One is `taken` if it is no worse.
    FlipsCompared { flips: Vec<NodeChange>, of: usize, taken: Option<usize> },
    /// The choice after random flips. A shake makes them `after` the best flip, which did not gain.
    ChoiceShaken { entered: Vec<usize>, left: Vec<usize>, after: Option<usize> },
    /// A tree joins the chosen nodes to the root. The facilities that it has `passed` are open too.
    ChoiceJoined { chosen: Vec<usize>, passed: Vec<usize>, tree: f64, opening: f64 },
    /// Each customer takes its cheapest open facility.
    CustomersAssigned { customers: usize, service: f64 },
    /// Closing a facility would save its opening and its own branch. Its customers would pay `extra`, if they can all go elsewhere.
    FacilityWeighed {
        facility: usize,
        opening: f64,
        branch: f64,
        customers: usize,
        extra: Option<f64>,
        is_closed: bool,
    },
    /// The branch to a chosen junction leads to no facility.
    DeadEndCut { node: usize },
}

/// A node that was flipped lately.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TabuNode {
    pub node: usize,
    /// The iterations for which it must stay as it is, this one included.
    pub wait: u64,
}
