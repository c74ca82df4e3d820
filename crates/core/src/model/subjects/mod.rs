//! The data of the problems that have no map. Each is one field of [`Document`], which then holds no places.

mod functions;
mod league;
mod schedules;
mod strings;
mod sudoku;

pub use functions::*;
pub use league::*;
pub use schedules::*;
pub use strings::*;
pub use sudoku::*;

use super::{Document, Ground};
use crate::error::{Error, Result};

trait Subject {
    /// What it is, to follow "The instance is".
    fn noun(&self) -> &'static str;
    /// How many jobs, cells or the like it has. They count as the instance's nodes, which `labels` names.
    fn items(&self) -> usize;
}

impl Document {
    fn subjects(&self) -> impl Iterator<Item = &dyn Subject> {
        fn erased(subject: &Option<impl Subject>) -> Option<&dyn Subject> {
            subject.as_ref().map(|subject| subject as &dyn Subject)
        }
        [
            erased(&self.project),
            erased(&self.shop),
            erased(&self.league),
            erased(&self.sudoku),
            erased(&self.strings),
            erased(&self.functions),
        ]
        .into_iter()
        .flatten()
    }

    pub(super) fn items(&self) -> usize {
        self.subjects().next().map_or(0, Subject::items)
    }

    /// For work that goes by the nodes, before the document is validated. A count in a file can be any number.
    pub(crate) fn require_few_items(&self) -> Result<()> {
        super::check_limit(&self.problem, self.items(), crate::limits::NODES)
    }

    pub(crate) fn has_subject(&self) -> bool {
        self.subjects().next().is_some()
    }

    /// An instance is of one sort, and the problem must be one for that sort.
    pub(super) fn validate_subject(&self, ground: Ground) -> Result<()> {
        let has_places = !(self.x.is_empty() && self.matrix.is_empty());
        if self.subjects().count() + usize::from(has_places) > 1 {
            return Err(Error::new(
                "The instance holds the data of several problems.",
                "Keep only that of one.",
            ));
        }
        match self.subjects().next() {
            _ if has_places == (ground == Ground::None) && (has_places || self.items() > 0) => {
                Err(self.unfit())
            }
            Some(subject) if subject.items() == 0 => Err(Error::new(
                format!("The instance is {}, but an empty one.", subject.noun()),
                "Give its data.",
            )),
            None if ground == Ground::None => Err(self.unfit()),
            _ => Ok(()),
        }
    }

    /// For a problem whose field is missing.
    pub(crate) fn unfit(&self) -> Error {
        let sort = match self.subjects().next() {
            Some(subject) => subject.noun(),
            None if self.nodes() > 0 => "a set of places",
            None => "empty",
        };
        Error::new(
            format!("The instance is {sort}, which the problem {} cannot use.", self.problem),
            "Read it as its own problem, or open another file.",
        )
    }
}
