//! The steps of the split delivery solvers.

use super::Spread;
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SplitFact {
    /// The sweep reaches a node, which gets these amounts from one vehicle after another. The first had `room` left.
    Loaded { node: usize, room: f64, amounts: Vec<f64> },
    /// The population of a cycle is complete. A child must differ from every member in `spacing` pairs.
    Gathered { cycle: usize, size: usize, spacing: f64, spread: Spread },
    /// A child's giant tour, before it is cut.
    Chained { parents: [f64; 2], kept: usize, stops: usize },
    /// Split's cheapest way of cutting it has this trip.
    Cut { trip: usize, of: usize, nodes: Vec<usize>, load: f64, length: f64 },
    /// A child enters the population. `refused` children since the last one were too like a member.
    Admitted { cut: f64, cost: f64, searched: bool, distance: usize, spacing: f64, refused: u64, gain: f64 },
}
