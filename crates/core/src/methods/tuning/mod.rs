//! Searches for good parameters. Each drives a heuristic that the problem supplies.

mod facts;
mod forecast;
pub mod grid;
mod heuristic;
pub mod multistart;
pub mod queen_mother;
pub mod tuned;

pub use facts::{Gene, Landscape, Learnt, Population, SearchFact, Spread, Trial};
pub use forecast::Forecast;
pub(crate) use heuristic::{Axes, Heuristic, Trials, Veto};
