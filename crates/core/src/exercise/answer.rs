//! What a student hands in: what they did, and never a score.

use super::{
    Exercise,
    versioned::{Form, VERSION, require_short},
};
use crate::{error::Result, link::packed, model::Solution};
use serde::{Deserialize, Serialize};

const FORM: Form = Form {
    name: "answer",
    keys: &["an"],
    most_bytes: 200_000,
    remedy: "Ask the student for the link or the file that the exercise gave them.",
};
/// SCORM 1.2 keeps 4,096 characters.
const PROGRESS_CHARS: usize = 3_500;

/// Any other field is ignored.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// The version of the format.
    pub answer: u32,
    /// [`Exercise::id`].
    pub to: String,
    pub student: String,
    /// A remark for the lecturer.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub note: String,
    /// Whether the student has called it finished.
    #[serde(default)]
    pub done: bool,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub moves: Vec<[usize; 2]>,
    /// For each question in turn: a number, or the place of a choice from 0.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub replies: Vec<f64>,
    /// Those drawn by hand.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub edges: Vec<[usize; 2]>,
    /// It is marked in place of the edges.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub solution: Option<Solution>,
    /// The program that is said to have found the solution. It is only ever shown.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub code: String,
}

impl Answer {
    pub fn blank(exercise: &Exercise, student: &str) -> Self {
        Self { answer: VERSION, to: exercise.id(), student: student.to_owned(), ..Self::default() }
    }

    /// Takes its file's text or a link.
    pub fn parse(source: &str) -> Result<Self> {
        let answer: Self = FORM.read(source)?;
        require_short("name", &answer.student, 255)?;
        require_short("note", &answer.note, 1_000)?;
        require_short("code", &answer.code, 20_000)?;
        Ok(answer)
    }

    /// What follows the `#` in its link.
    pub fn to_fragment(&self) -> Result<String> {
        packed::seal("an", self)
    }

    /// A fragment that a course platform has room for. If need be, it lacks the code, and then the note.
    pub fn to_progress(&self) -> Result<String> {
        let without_code = Self { code: String::new(), ..self.clone() };
        for answer in [self, &without_code] {
            let fragment = answer.to_fragment()?;
            if fragment.len() <= PROGRESS_CHARS {
                return Ok(fragment);
            }
        }
        Self { note: String::new(), ..without_code }.to_fragment()
    }
}

/// One spelling for each student: neither case nor spacing tells two apart.
pub(super) fn identity(student: &str) -> String {
    student.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}
