//! Work that a lecturer sets, and its marking. `docs/exercises.md` specifies the formats.
//!
//! An [`Exercise`] and a student's name give an [`Assignment`]: that student's instance, with what is right on it. An
//! [`Answer`] holds only what the student did, so every [`Mark`] is worked out afresh.
//!
//! ```
//! use branchline_core::exercise::{Answer, Assignment, Exercise};
//! use branchline_core::{Link, example, to_json};
//!
//! let run = to_json(&Link::new(example("blackboard")?, Default::default()).to_fragment()?);
//! let task = r#"{"kind":"trace","moves":3}"#;
//! let exercise = Exercise::parse(&format!(r#"{{"exercise":1,"title":"Savings","run":{run},"task":{task}}}"#))?;
//! let assignment = Assignment::new(&exercise, "Ada")?;
//! assert_eq!(assignment.mark(&Answer::blank(&exercise, "Ada")).score, 0.0);
//! assert_eq!(assignment.mark(&assignment.model_answer()?).score, 100.0);
//! # Ok::<(), branchline_core::Error>(())
//! ```

mod answer;
mod assignment;
mod definition;
mod fields;
mod mark;
mod moves;
mod pile;
mod questions;
mod table;
mod trace;
mod versioned;
mod worksheet;

pub use answer::Answer;
pub use assignment::Assignment;
pub use definition::{Exercise, ExerciseTask, MOST_MOVES, Purpose, StepQuestion};
pub use mark::Mark;
pub use moves::has_moves;
pub use pile::HandedIn;
pub use questions::{Askable, PosedQuestion, askable};
pub use table::{ItemTally, MarkRow, MarkTable, mark_all};
pub use trace::{JudgedMove, Trace};
pub use worksheet::{JudgedReply, Worksheet};
