//! Many runs and a fair comparison of them.
//!
//! An [`Experiment`] is the definition, and a [`Study`] hands out its [`Task`]s and takes their [`Record`]s. Whoever has
//! threads or workers runs each task as an [`Attempt`]. A record's key is a hash of the instance and the options, so
//! records can be kept, merged and reused in any order.

mod attempt;
mod cases;
mod comparison;
mod definition;
mod export;
mod pairing;
mod papers;
mod race;
mod report;
mod restarts;
mod space;
mod study;
mod tuning;

pub use attempt::{Attempt, Record, Task};
pub use cases::Shelf;
pub use comparison::{Duel, Series};
pub use definition::{Column, EXPERIMENT_VERSION, Experiment, InstanceSet, Measure};
pub(crate) use export::csv;
pub use papers::{Paper, papers};
pub use race::{Heat, Runner};
pub use report::{Cell, Heading, Report, ReportRow, RunLine};
pub use restarts::Restarts;
pub use study::Study;
pub use tuning::{Tuner, TunerReport, Tuning};
