//! Running a solver: the stepper it implements, the driver that owns the loop, and time travel.

mod driver;
mod memory;
mod options;
mod solver;
mod timeline;

pub use crate::model::{
    Call, Detour, Drawing, End, Fact, Figure, Forecast, Group, Layer, Panel, RunFact, Slice,
};
pub use driver::{Clock, Outcome, Run, Step};
pub(crate) use memory::{History, Scratch};
pub use options::RunOptions;
pub(crate) use solver::{Solver, boxed_tuner};
pub use timeline::{Frame, Timeline, TracePoint};

/// How many colours the page has for groups.
pub(crate) const PALETTE: usize = 10;
