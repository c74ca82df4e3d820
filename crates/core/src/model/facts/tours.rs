//! The steps of the tour solvers.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TourFact {
    /// The path goes on by an edge. `rival` is the nearest other city that is left, with its distance.
    Visited { edge: [usize; 2], length: f64, rival: Option<(usize, f64)> },
    /// The way home, which is no choice. `mean` is the length of the other edges.
    Closed { edge: [usize; 2], length: f64, mean: f64 },
    /// The tour that 2-opt starts from.
    Toured { is_random: bool },
    /// Two edges give way to two others. The lengths are those of the old two, then of the new two.
    Uncrossed { out: [[usize; 2]; 2], into: [[usize; 2]; 2], lengths: [f64; 4] },
    /// The minimum spanning tree is known.
    Spanned { length: f64, gamma: f64 },
    /// Every ant has made a tour. `shared` is the part of the best tour's edges that are in the tree.
    Swarmed { iteration: u64, of: u64, shortest: f64, mean: f64, gain: f64, shared: f64, untrodden: f64 },
}
