//! The rows of the savings list that were last looked at.

use crate::model::facts::{Row, SavingsPanel, Status};

/// After this many refusals in a row, the rest of the run becomes one step.
const SINGLE_REFUSALS: usize = 2;
pub(crate) const UPCOMING_ROWS: usize = 5;
const PAST_ROWS: usize = 4;

/// The latest rows.
#[derive(Debug, Clone, Default)]
pub(crate) struct History(Vec<Row>);

impl History {
    pub fn push(&mut self, row: Row) {
        if self.0.len() == PAST_ROWS {
            self.0.remove(0);
        }
        self.0.push(row);
    }

    /// Whether the next refusal starts a folded run.
    pub fn is_due_to_fold(&self) -> bool {
        self.0.iter().rev().take_while(|row| row.status != Status::Merged).count() >= SINGLE_REFUSALS
    }

    pub fn panel(&self, upcoming: Vec<Row>) -> SavingsPanel {
        SavingsPanel { past: self.0.clone(), upcoming }
    }
}
