//! Searches for good parameters. Each drives a heuristic that the problem supplies.

pub mod grid;
mod heuristic;
pub mod multistart;
pub mod queen_mother;
mod trials;
pub mod tuned;
mod vectors;

pub(crate) use heuristic::{Axes, Heuristic};
pub(crate) use trials::{Trials, and_savings};
