//! The solver `best`: annealing that knows no problem. A problem gives it its moves.

mod chain;
mod cooling;
mod errand;
mod islands;
mod move_lens;
mod moves;
mod search;

pub(crate) use cooling::Schedule;
pub(crate) use move_lens::MoveLens;
pub(crate) use moves::Moves;
pub(crate) use search::{start, start_at, start_with, with_defaults};

use crate::model::{Effort, ISLANDS, SolverGroup, SolverSpec, Start};

/// The pseudocode around a problem's own lines, which are indented by four spaces.
macro_rules! pseudocode_around {
    ($($own:expr),+ $(,)?) => {
        [
            $crate::model::line("build a first solution", &["adopted"]),
            $crate::model::line("in rounds, until the budget is spent:", &[]),
            $crate::model::line("  heat up, then lower the temperature T in stages", &["annealed"]),
            $crate::model::line("  for each move of a stage, on each island:", &["move-tried", "island-begun"]),
            $($own,)+
            $crate::model::line("    keep that with chance exp(−change / T)", &["move-judged"]),
            $crate::model::line("    or else undo it", &["move-undone"]),
            $crate::model::line("  islands join their parts, or compare solutions", &["parts-joined", "islands-compared"]),
            $crate::model::line("return the best solution", &["finished"]),
        ]
    };
}
pub(crate) use pseudocode_around;

/// What the entry is for every problem.
pub(crate) const fn best(evaluations: u64, start: Start) -> SolverSpec {
    SolverSpec {
        id: "best",
        name: "Best we have",
        params: &[ISLANDS],
        randomised: true,
        effort: Effort::Budget { evaluations },
        group: SolverGroup::Metaheuristic,
        takes_solution: true,
        pace: 12.0,
        ..SolverSpec::construction(start)
    }
}
