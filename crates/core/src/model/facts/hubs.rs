//! The steps of the hub location solvers.

use super::Spread;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum HubFact {
    Dealt {
        hubs: Vec<usize>,
    },
    /// A node goes from one hub to another.
    Reassigned {
        node: usize,
        from: usize,
        to: usize,
        change: f64,
    },
    /// Two nodes get each other's hub.
    Swapped {
        nodes: [usize; 2],
        change: f64,
    },
    /// A node becomes the hub of its cluster.
    Promoted {
        node: usize,
        instead_of: usize,
        change: f64,
    },
    /// Each mutant of a generation had so many swaps. `idle` generations in a row have brought no gain.
    Mutated {
        generation: usize,
        swaps: usize,
        spread: Spread,
        gain: f64,
        idle: usize,
    },
}
