//! What the panel beside the picture shows.

use super::{
    Slice,
    facts::{BranchPoint, Landscape, Population, SavingsPanel, Spread},
};
use serde::Serialize;

/// A solver's inner state, for the panel beside the map.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Panel {
    Savings(SavingsPanel),
    Landscape(Landscape),
    Population(Population),
    /// A giant tour as the trips that it is cut into, of which the first `cut` are made. A slice's group is its trip.
    GiantTour {
        stops: Vec<Slice>,
        cut: usize,
        history: Vec<Spread>,
        evaluations: u64,
    },
    /// The first of the `total` branches of a proof, and the cost that their bounds must reach.
    Branches {
        points: Vec<BranchPoint>,
        total: usize,
        best: f64,
    },
    /// Of a Sudoku: the cells that are certain or follow from the guesses, and the temperature and the cost of the latest chains.
    Grid {
        deduced: Vec<usize>,
        guessed: Vec<usize>,
        chains: Vec<[f64; 2]>,
    },
    /// A population's costs at evenly spaced times.
    Spread {
        history: Vec<Spread>,
        evaluations: u64,
    },
}
