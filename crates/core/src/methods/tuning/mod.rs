//! Searches for good parameters. Each drives a heuristic that the problem supplies.

pub mod grid;
mod heuristic;
pub mod multistart;
pub mod queen_mother;
pub mod tuned;

pub(crate) use heuristic::{Axes, Heuristic, Trials, Veto};
