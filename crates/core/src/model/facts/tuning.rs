//! The steps within those of the searches for parameters.

use super::{Candidate, Vector};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum TuningFact {
    /// Within a run under prohibition: a merge that could be made is forbidden by chance.
    MergeForbidden {
        pair: Candidate,
        chance: f64,
    },
    /// One new vector of a generation, as a whole. It opens into the steps below.
    VectorRated {
        number: usize,
        of: usize,
        vector: Vector,
        symbols: &'static [&'static str],
        is_child: bool,
        fitness: f64,
        queen_fitness: Option<f64>,
    },
    VectorDrawn {
        vector: Vector,
        symbols: &'static [&'static str],
        lowest: Vector,
        highest: f64,
    },
    /// Each parameter lies between the parents', or has mutated and is drawn anew.
    VectorBred {
        child: Vector,
        queen: Vector,
        father: Vector,
        mutated: [bool; 3],
        symbols: &'static [&'static str],
    },
    /// The heuristic's run on one instance of the set. That on the first, which is the one in view, opens.
    VectorRun {
        instance: usize,
        of: usize,
        gap: SetGap,
    },
    /// The root mean square of the gaps.
    FitnessSummed {
        gaps: Vec<SetGap>,
        fitness: f64,
    },
    /// Within a run that has merged as far as it can, to the cost `last`: it goes back to its `best` state.
    MergesUndone {
        undone: usize,
        last: f64,
        best: f64,
    },
}

/// A cost on one instance, against the best that is known or has been seen.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct SetGap {
    pub cost: f64,
    pub best: f64,
    pub percent: f64,
}
