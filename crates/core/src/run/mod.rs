//! Running a solver: the stepper it implements, the driver that owns the loop, and time travel.

mod driver;
mod fact;
mod scene;
mod solver;
mod timeline;

pub use driver::{Clock, Outcome, Run, RunOptions, Step};
pub use fact::{End, Fact, RunFact};
pub(crate) use scene::Scene;
pub use scene::{Drawing, Group, Layer, Panel};
pub use solver::Detour;
pub(crate) use solver::{Observer, Progress, Setup, Solver, Stepper};
pub use timeline::{Frame, Timeline, TracePoint};

/// Whether two costs differ by no more than the order of summing explains.
pub(crate) fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-6 * a.abs().max(1.0)
}
