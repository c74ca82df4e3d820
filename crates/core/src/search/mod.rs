//! Search methods that know no problem. Each drives a heuristic that the problem supplies.

mod chromosomes;
mod facts;
mod forecast;
pub mod grid;
mod heuristic;
pub mod master_slave;
pub mod multistart;
pub mod queen_mother;
mod slave;
pub mod tuned;

pub use facts::{Gene, Landscape, Learnt, Population, SearchFact, Spread, Trial};
pub use forecast::Forecast;
pub(crate) use heuristic::{Axes, Heuristic, Trials, Veto};
pub(crate) use slave::{ListSlave, Slave};
