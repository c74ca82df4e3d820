//! The solver `best`: annealing that knows no problem. A problem gives it its moves.

mod rounds;

pub(crate) use rounds::{Moves, Schedule, start, start_at, with_defaults};

use crate::model::{Effort, Line, SolverSpec, Start, line};

pub(crate) const fn pseudocode(attempt: &'static str) -> [Line; 6] {
    [
        line("build a first solution", &["adopted"]),
        line("in rounds, each longer than the last:", &[]),
        line("  heat up, then lower the temperature T slowly", &[]),
        line(attempt, &["annealed"]),
        line("  keep that with chance exp(−change / T)", &[]),
        line("return the best solution", &["finished"]),
    ]
}

/// What the entry is for every problem.
pub(crate) const fn best(evaluations: u64, start: Start) -> SolverSpec {
    SolverSpec {
        id: "best",
        name: "Best we have",
        randomised: true,
        effort: Effort::Budget { evaluations },
        pace: 12.0,
        ..SolverSpec::construction(start)
    }
}
