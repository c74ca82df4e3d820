//! Running a solver: the stepper it implements, the driver that owns the loop, and time travel.

mod driver;
mod fact;
mod memory;
mod options;
mod scene;
mod solver;
mod timeline;

pub use crate::methods::tuning::Forecast;
pub use driver::{Clock, Outcome, Run, Step};
pub use fact::{End, Fact, RunFact};
pub(crate) use memory::{History, Scratch};
pub use options::RunOptions;
pub use scene::{Call, Drawing, Figure, Group, Layer, Panel, Slice};
pub(crate) use scene::{Scene, difference, edge_set};
pub use solver::Detour;
pub(crate) use solver::{Observer, Progress, Setup, Solver, Stepper, Tap, with_circle};
pub use timeline::{Frame, Timeline, TracePoint};

/// How many colours the page has for groups.
pub(crate) const PALETTE: usize = 10;

/// Whether two costs differ by no more than the order of summing explains.
pub(crate) fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(1.0)
}

/// Whether a cost is lower than another by more than rounding explains.
#[inline]
pub(crate) fn is_better(cost: f64, than: f64) -> bool {
    cost < than - 1e-11 * than.abs()
}
