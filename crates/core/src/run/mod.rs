//! Running a solver: the stepper it implements, the driver that owns the loop, and time travel.

mod changes;
mod countdown;
mod driver;
mod frame;
mod helpers;
mod inside;
mod memory;
mod options;
mod outcome;
mod solver;
mod steps;
mod suitability;
mod timeline;

pub use crate::model::{
    Call, Detour, Drawing, End, Fact, Figure, Forecast, Group, Layer, MapView, Panel, RunFact, Slice,
    SolutionView, TunedSolver, View,
};
pub(crate) use driver::Attention;
pub use driver::{Clock, Run};
pub use frame::{Frame, InnerPlace};
pub use helpers::Helper;
pub use inside::{InnerStep, Inside};
pub(crate) use memory::{History, Scratch};
pub use options::RunOptions;
pub use outcome::Outcome;
pub(crate) use solver::{Solver, boxed_tuner};
pub use steps::Step;
pub(crate) use suitability::unsuited;
pub use timeline::{Timeline, TracePoint};
