//! Running a solver: the stepper it implements, the driver that owns the loop, and time travel.

mod driver;
mod frame;
mod memory;
mod options;
mod solver;
mod timeline;

pub use crate::model::{
    Call, Detour, Drawing, End, Fact, Figure, Forecast, Group, Layer, MapView, Panel, RunFact, Slice, View,
};
pub use driver::{Clock, Outcome, Run, Step};
pub use frame::Frame;
pub(crate) use memory::{History, Scratch};
pub use options::RunOptions;
pub(crate) use solver::{Solver, boxed_tuner};
pub use timeline::{Timeline, TracePoint};
