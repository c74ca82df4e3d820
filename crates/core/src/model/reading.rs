//! What a reader of files is given, and what it finds.

use super::{Document, Value};
use crate::{
    error::{Error, Result},
    graph::Rounding,
};
use serde::{Deserialize, Serialize};

/// The reading flags.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct ReadOptions {
    /// Reads the file as this problem instead of its own.
    pub problem: Option<String>,
    /// Chooses in a file of many instances, by name or counting from 1.
    pub pick: Option<Value>,
    pub capacity: Option<f64>,
    pub diameter: Option<f64>,
    pub rounding: Option<Rounding>,
    /// How many hubs there are to be.
    pub hubs: Option<f64>,
    /// The price of flow between hubs.
    pub discount: Option<f64>,
    /// Of hub location: `median` or `super-peer`. Of a flow shop: `flowtime` or `makespan`.
    pub variant: Option<String>,
    /// The text of a facility file, to go with a graph.
    pub facilities: Option<String>,
    /// What a table's columns hold, such as `label,x,y,demand`.
    pub columns: Option<String>,
    /// A table's decimal sign: `point` or `comma`.
    pub decimal: Option<String>,
    /// The depot's label, or `x,y` for a new one.
    pub depot: Option<Value>,
    /// The most routes: a number, `file` for the file's own, or `free`.
    pub vehicles: Option<Value>,
    /// `closed`, or `open` for routes that end at their last stop.
    pub routes: Option<String>,
    /// Distance an hour.
    pub speed: Option<f64>,
    /// The text of a matrix of travel times.
    pub times: Option<String>,
    /// The text of a second table, with the demands, windows, places or distances that the first lacks.
    pub join: Option<String>,
    /// What a 0 between two nodes of a matrix is: `missing` or `distance`.
    pub zeros: Option<String>,
    /// What to call the instance if the file does not say.
    pub name: Option<String>,
}

impl ReadOptions {
    /// Those given that only some problems take.
    pub(crate) fn problem_flags(&self) -> impl Iterator<Item = &'static str> {
        let flags = [
            ("capacity", self.capacity.is_some()),
            ("diameter", self.diameter.is_some()),
            ("hubs", self.hubs.is_some()),
            ("discount", self.discount.is_some()),
            ("variant", self.variant.is_some()),
            ("vehicles", self.vehicles.as_ref().is_some_and(|limit| limit.to_string() != "free")),
            ("routes", self.routes.as_ref().is_some_and(|routes| routes != "closed")),
            ("speed", self.speed.is_some()),
            ("times", self.times.is_some()),
        ];
        flags.into_iter().filter_map(|(flag, is_given)| is_given.then_some(flag))
    }
}

/// A file format of a problem's own.
#[derive(Debug)]
pub struct Format {
    /// Formats are tried by rising turn, since bare files of numbers can look alike. One with keywords goes early.
    pub turn: u8,
    /// Answers `None` if the text is not in this format.
    pub read: fn(&str, &ReadOptions) -> Option<Result<Parsed>>,
}

/// What a reader found, before the flags apply.
#[derive(Clone)]
pub struct Parsed {
    pub document: Document,
    pub warnings: Vec<String>,
    /// How a table was understood, to follow "read as".
    pub reading: Option<String>,
    /// A warning about a guess, which is also given if the instance is then refused.
    pub caveat: Option<&'static str>,
    /// Why the file's windows were left out. It stops only a problem that has windows.
    pub bad_windows: Option<Error>,
}

impl From<Document> for Parsed {
    fn from(document: Document) -> Self {
        Self { document, warnings: Vec::new(), reading: None, caveat: None, bad_windows: None }
    }
}

impl Parsed {
    pub fn new(problem: &str) -> Self {
        Document::new(problem, "").into()
    }

    pub fn warn(&mut self, warning: impl Into<String>) {
        let warning = warning.into();
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }
}
