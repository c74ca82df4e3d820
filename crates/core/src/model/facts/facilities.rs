//! The steps of the connected facility solvers.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum FacilityFact {
    /// The facilities that were drawn at first.
    Sited { drawn: Vec<usize> },
    /// The best of so many flips. It is then tabu for `tenure` iterations, beside the nodes in `tabu`.
    Flipped {
        node: usize,
        is_added: bool,
        is_facility: bool,
        change: f64,
        tried: usize,
        tabu: Vec<usize>,
        tenure: u64,
        gain: f64,
    },
    /// No flip gains, so these are flipped.
    Shaken { nodes: Vec<usize>, change: f64, idle: usize },
}
