//! What savings heuristics share: groups that start apart and are merged, in the order of a list.

mod crowds;
mod duration_limit;
mod expression;
mod history;
mod network;
mod packing;
mod pairs;
mod parallel;
mod prohibition;
mod ranking;
mod reordering;
mod routes;
mod shortcut;
mod tints;
mod vehicle_types;
mod walk;

pub(crate) use duration_limit::DurationLimit;
pub(crate) use expression::{Expression, FORMULA, Quantities, and_formula};
pub(crate) use history::{History, UPCOMING_ROWS};
pub(crate) use network::{FleetLimit, Network, SLACK};
pub(crate) use pairs::PairTable;
pub(crate) use parallel::ParallelSavings;
pub(crate) use prohibition::Prohibition;
pub(crate) use ranking::Ranking;
pub(crate) use reordering::{Reordering, Rescored};
pub(crate) use routes::{Routes, legs};
pub(crate) use shortcut::{Rank, rank};
pub(crate) use tints::Tints;
pub(crate) use vehicle_types::VehicleTypes;
pub(crate) use walk::{Merger, Walk};

use crate::model::facts::Vector;

/// The weights that give the formula of 1964 or 1966.
pub(crate) const PLAIN: Vector = [1.0, 0.0, 0.0];

/// The form that Altınel and Öncan gave both formulas. Every score is summed in this order, so that
/// ties fall the same way everywhere.
#[inline]
pub(crate) fn weighted(weights: Vector, base: f64, edge: f64, skew: f64, relative_load: f64) -> f64 {
    base - weights[0] * edge + weights[1] * skew + weights[2] * relative_load
}
