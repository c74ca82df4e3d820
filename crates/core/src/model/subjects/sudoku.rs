use super::Subject;
use serde::{Deserialize, Serialize};

/// The rows of a puzzle, with 0 in a blank cell.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Sudoku(pub Vec<Vec<usize>>);

impl Subject for Sudoku {
    fn noun(&self) -> &'static str {
        "a Sudoku"
    }

    fn items(&self) -> usize {
        self.0.iter().map(Vec::len).sum()
    }
}
