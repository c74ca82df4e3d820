//! Where a search weighs many candidates, a fact lists the best few.

use serde::Serialize;

const SHORTLIST: usize = 6;

/// The candidates with the lowest keys, in that order.
pub(crate) fn best_few<T: Clone>(candidates: Vec<T>, key: impl Fn(&T) -> f64) -> Vec<T> {
    let keys: Vec<_> = candidates.iter().map(key).collect();
    crate::order::rising(&keys).into_iter().take(SHORTLIST).map(|place| candidates[place].clone()).collect()
}

/// A move that one node stands for, and its change in cost.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct NodeChange {
    pub node: usize,
    pub change: f64,
}
