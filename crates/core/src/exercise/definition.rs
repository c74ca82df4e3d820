//! An exercise as its lecturer sets it.

use super::versioned::{Form, require_short};
use crate::{
    error::{Error, Result},
    json::to_json,
    limits,
    link::packed,
};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

const FORM: Form = Form {
    name: "exercise",
    keys: &["ex", "mark"],
    most_bytes: limits::LINK_BYTES / 16,
    remedy: "Give the link or the file that Share made for the exercise.",
};
/// With these, the work in progress fits into what SCORM 1.2 keeps.
pub const MOST_MOVES: usize = 50;
pub const MOST_QUESTIONS: usize = 20;
pub const MOST_BUILT_NODES: usize = 500;
/// Each student's page has to get there.
pub const LAST_STEP: u64 = 100_000;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Exercise {
    /// The version of the format.
    pub exercise: u32,
    pub title: String,
    /// What the lecturer has to say beyond the task.
    #[serde(default)]
    pub text: String,
    /// The fragment of a link to the run. A trace starts at its step.
    pub run: String,
    #[serde(default)]
    pub mode: Purpose,
    /// Whether each student gets an instance of their own.
    #[serde(default)]
    pub personal: bool,
    /// The lowest score that passes, in percent.
    #[serde(default = "half")]
    pub pass: f64,
    pub task: ExerciseTask,
}

fn half() -> f64 {
    50.0
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Purpose {
    /// With feedback at once, and the model answer.
    #[default]
    Practice,
    Assessment,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum ExerciseTask {
    /// Make the solver's next moves.
    Trace {
        moves: usize,
    },
    /// Find a solution. A gap of up to `full` percent earns all, and one of `zero` or more nothing.
    Build {
        /// Without one, it is what the run ends with.
        #[serde(default)]
        target: Option<f64>,
        full: f64,
        zero: f64,
        /// Whether the page offers to let a program of the student's own find it.
        #[serde(default, rename = "allowsCode")]
        allows_code: bool,
    },
    Ask {
        questions: Vec<StepQuestion>,
    },
}

/// A question whose answer is one of a step's facts.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct StepQuestion {
    pub step: u64,
    /// The place within that step.
    #[serde(default)]
    pub inside: Vec<u64>,
    /// A path into the step's JSON, such as `pair.saving`, or `cost`, `line` or `verdict`.
    pub field: String,
    /// `{pair}` stands for the two nodes that the step is about.
    pub text: String,
    /// Whether a number is picked from four, and not typed.
    #[serde(default)]
    pub choice: bool,
    /// By how much a typed number may be off.
    #[serde(default)]
    pub tolerance: f64,
}

impl Exercise {
    /// Takes its file's text or a link. Whether the task suits the run shows in [`Assignment::new`](super::Assignment::new).
    pub fn parse(source: &str) -> Result<Self> {
        let exercise: Self = FORM.read(source)?;
        exercise.validate()?;
        Ok(exercise)
    }

    /// A hash of all of it, by which an answer names it. A new field must be left out at its default, or ids would change.
    pub fn id(&self) -> String {
        Sha256::digest(to_json(self))[..8].iter().map(|byte| format!("{byte:02x}")).collect()
    }

    /// What follows the `#` in the students' link.
    pub fn to_fragment(&self) -> Result<String> {
        packed::seal("ex", self)
    }

    /// Likewise, in the link to the page on which it is marked.
    pub fn to_marking_fragment(&self) -> Result<String> {
        packed::seal("mark", self)
    }

    /// How many moves or questions there are. A solution is one item.
    pub fn items(&self) -> usize {
        match &self.task {
            ExerciseTask::Trace { moves } => *moves,
            ExerciseTask::Build { .. } => 1,
            ExerciseTask::Ask { questions } => questions.len(),
        }
    }

    fn validate(&self) -> Result<()> {
        require_short("title", &self.title, 200)?;
        require_short("text", &self.text, 4_000)?;
        require((0.0..=100.0).contains(&self.pass), "The pass mark is no percentage.", "Give 0 to 100.")?;
        match &self.task {
            ExerciseTask::Trace { moves } => require_count(*moves, "moves", MOST_MOVES),
            ExerciseTask::Build { target, full, zero, .. } => {
                require(target.is_none_or(|cost| cost >= 0.0), "The target is below 0.", "Give a cost.")?;
                require(
                    target.is_none() || !self.personal,
                    "One target cannot hold for every student's instance.",
                    "Leave the target to the solver, or give all students the same instance.",
                )?;
                require(
                    0.0 <= *full && full <= zero,
                    "The gaps for full marks and for none do not fit together.",
                    "Give a gap of 0 or more for full marks, and one at least as large for none.",
                )
            }
            ExerciseTask::Ask { questions } => {
                require_count(questions.len(), "questions", MOST_QUESTIONS)?;
                questions.iter().try_for_each(|question| {
                    require(question.tolerance >= 0.0, "A tolerance is below 0.", "Give 0 or more.")?;
                    require(
                        !question.text.trim().is_empty(),
                        "A question has no words.",
                        "Word it, or remove it.",
                    )?;
                    require_short("question", &question.text, 500)
                })
            }
        }
    }
}

pub(super) fn require(holds: bool, cause: &str, remedy: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::new(cause, remedy)) }
}

fn require_count(count: usize, what: &str, most: usize) -> Result<()> {
    let (cause, remedy) = (format!("The exercise has {count} {what}."), format!("Give it 1 to {most}."));
    require((1..=most).contains(&count), &cause, &remedy)
}
