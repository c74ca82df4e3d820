//! What savings heuristics share: groups that start apart and are merged, in the order of a list.

mod expression;
mod facts;
mod garage;
pub mod generator;
mod network;
mod pairs;
mod parallel;
mod ranking;
mod reordering;
mod routes;
mod shortcut;
mod tints;
mod walk;

pub(crate) use expression::{Expression, FORMULA, Quantities, and_formula};
pub use facts::{Candidate, Formula, Merge, Reason, Refusal, Row, SavingsFact, SavingsPanel, Status, Tally};
pub(crate) use facts::{History, UPCOMING_ROWS, weighted};
pub(crate) use garage::Garage;
pub(crate) use network::{
    Network, SLACK, check_demands, check_reach, demand_identity, fill_demands, require_capacity,
};
pub(crate) use pairs::PairTable;
pub(crate) use parallel::ParallelSavings;
pub(crate) use ranking::Ranking;
pub(crate) use reordering::{Reordering, Rescored};
pub(crate) use routes::{Routes, draw_routes, legs};
pub(crate) use shortcut::{Rank, rank};
pub(crate) use tints::Tints;
pub(crate) use walk::{Merger, Walk};

/// The three weights of a savings formula: (λ, μ, ν) or (α, β, γ).
pub type Vector = [f64; 3];

/// The weights that give the formula of 1964 or 1966.
pub(crate) const PLAIN: Vector = [1.0, 0.0, 0.0];
