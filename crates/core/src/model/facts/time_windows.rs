//! The steps of the time window solvers.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum WindowFact {
    /// One pass of CWDTH, with this weight on distance.
    Weighted { weight: f64, vehicles: usize, distance: f64, is_record: bool },
    /// A customer moves to another route, between two nodes.
    Relocated { node: usize, left: [usize; 2], joined: [usize; 2], change: f64, frees_vehicle: bool },
    /// Some random moves and a descent have led to another solution. `excess` is its objective over the best one's, less 1.
    Iterated {
        iteration: u64,
        kicks: usize,
        vehicles: usize,
        distance: f64,
        excess: f64,
        chance: Option<f64>,
        is_kept: bool,
    },
}
