//! The one error type. It always names a cause and a remedy.

use serde::Serialize;

pub type Result<T> = std::result::Result<T, Error>;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "typescript", tsify(rename = "Failure"))]
#[derive(Debug, Clone, PartialEq, Serialize, thiserror::Error)]
#[error("{}{cause} {remedy}", line.map(|line| format!("Line {line}: ")).unwrap_or_default())]
#[non_exhaustive]
pub struct Error {
    pub cause: String,
    pub remedy: String,
    /// The line of the file at fault, counting from 1.
    pub line: Option<usize>,
    /// The character of a formula at fault, counting from 1.
    pub character: Option<usize>,
    /// Set when a reading flag, or another solver, would settle the matter.
    pub question: Option<Question>,
    /// Set by a module that holds only a part of the engine, where the whole one may do better.
    #[serde(rename = "notInModule", skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub not_in_module: bool,
}

/// What the page asks for, and the command line names as a flag.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Question {
    pub flag: &'static str,
    /// The possible answers for `pick`; suggestions for a number.
    pub choices: Vec<String>,
}

impl Error {
    pub fn new(cause: impl Into<String>, remedy: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            remedy: remedy.into(),
            line: None,
            character: None,
            question: None,
            not_in_module: false,
        }
    }

    pub fn not_in_module() -> Self {
        let error = Self::new("This module holds only a part of the engine.", "Load the whole engine.");
        Self { not_in_module: true, ..error }
    }

    pub(crate) fn at(self, line: usize) -> Self {
        Self { line: Some(line), ..self }
    }

    pub(crate) fn asking(self, flag: &'static str, choices: Vec<String>) -> Self {
        Self { question: Some(Question { flag, choices }), ..self }
    }
}

/// Quotes a piece of the user's input, cut short and without control characters.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c }).collect();
    format!("\"{shown}{}\"", if text.chars().nth(LONGEST).is_some() { "..." } else { "" })
}

/// A number for a message: at most six decimals, and no trailing zeros.
pub(crate) fn brief(number: f64) -> f64 {
    if number.abs() < 1e9 { (number * 1e6).round() / 1e6 } else { number }
}
