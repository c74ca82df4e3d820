//! The complete search as a stepper. A step is a guess or its refutation, with the singles that follow.

use super::{
    backtracking::{Backtracking, Turn},
    model::{Puzzle, as_solution, flattened, need, single},
};
use crate::{
    error::Result,
    model::{
        Effort, Lens, Observer, Progress, Scene, Setup, SmallExample, Solution, SolverGroup, SolverSpec,
        Stepper,
        facts::{GridSequel, SudokuFact},
        line,
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "best",
    name: "Best we have",
    summary: "Propagation, with guesses that it takes back if they fail. It finds a solution, or proves that there is none.",
    citation: "Weighted guesses as in Boussemart, Hemery, Lecoutre and Sais (2004), with restarts.",
    pseudocode: &[
        line("fill in all singles", &["grid-propagated"]),
        line("until the grid is full, or fails without a guess:", &[]),
        line("  at a dead end, rule the last guess out", &["guess-refuted"]),
        line("  or else guess (or, after many dead ends, restart)", &["value-guessed", "guesses-dropped"]),
        line("  fill in the singles that follow", &["naked-single", "hidden-single", "contradiction"]),
        line("return the fullest grid", &["finished"]),
    ],
    randomised: true,
    effort: Effort::Budget { evaluations: 1_000_000 },
    group: SolverGroup::Exact,
    takes_solution: true,
    pace: 1.0,
    small: Some(SmallExample { example: "sunday-paper", settings: "" }),
    ..SolverSpec::construction(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let puzzle: Arc<Puzzle> = setup.instance.model();
    let mut search = Backtracking::new(puzzle.board(), Random::new(setup.seed));
    let mut best = (puzzle.givens.clone(), search.board.cost());
    if let Some(given @ Solution::Grid { grid }) = setup.from {
        search.preferred = flattened(grid);
        best = (flattened(grid), setup.instance.check(given).cost);
    }
    Ok(Best { puzzle, search, best, evaluations: 0 }.boxed())
}

#[derive(Clone)]
struct Best {
    puzzle: Arc<Puzzle>,
    search: Backtracking,
    best: (Vec<u8>, f64),
    evaluations: u64,
}

impl Best {
    fn propagate(&mut self, lens: &mut Lens) -> GridSequel {
        let mut deduced = Vec::new();
        while let Some((requirement, candidate)) = self.search.deduce() {
            let board = &self.search.board;
            deduced.push(board.cover.cell_and_value(candidate).0);
            if board.blanks == 0 && self.best.1 > 0.0 {
                lens.note_record();
            }
            lens.step(|| (single(board, requirement, candidate), self.scene()));
        }
        let board = &self.search.board;
        let dead_end = self.search.dead_end.map(|requirement| need(board, requirement));
        if let Some(need) = dead_end {
            lens.step(|| (SudokuFact::Contradiction { need }, self.scene()));
        } else if board.cost() < self.best.1 {
            self.best = (board.values.clone(), board.cost());
        }
        GridSequel { deduced, blanks: board.blanks, dead_end }
    }

    fn fact(&self, turn: Option<Turn>, sequel: GridSequel) -> SudokuFact {
        let (board, depth) = (&self.search.board, self.search.guesses.len());
        match turn {
            None => SudokuFact::GridPropagated { sequel },
            Some(Turn::Guessed { candidate, requirement, options, failures }) => {
                let (cell, value) = board.cover.cell_and_value(candidate);
                SudokuFact::ValueGuessed {
                    cell,
                    value,
                    need: need(board, requirement),
                    options,
                    failures,
                    depth,
                    sequel,
                }
            }
            Some(Turn::Refuted { candidate }) => {
                let (cell, value) = board.cover.cell_and_value(candidate);
                SudokuFact::GuessRefuted { cell, value, depth, sequel }
            }
            Some(Turn::Restarted { dead_ends }) => SudokuFact::GuessesDropped { dead_ends },
        }
    }
}

impl Solver for Best {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let turn = (self.evaluations > 0).then(|| self.search.turn());
        self.evaluations += 1;
        let sequel = self.propagate(&mut observer.inside());
        observer.step(|| self.fact(turn, sequel));
        Progress::until(self.lower_bound().is_some())
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.1
    }

    fn lower_bound(&self) -> Option<f64> {
        if self.search.is_exhausted() { Some(f64::INFINITY) } else { (self.best.1 == 0.0).then_some(0.0) }
    }

    fn solution(&self) -> Solution {
        as_solution(&self.best.0)
    }

    fn scene(&self) -> Scene {
        let Backtracking { board, guesses, .. } = &self.search;
        self.puzzle
            .scene(board, guesses.iter().map(|guess| board.cover.cell_and_value(guess.candidate).0).collect())
    }

    fn bytes(&self) -> usize {
        self.search.board.bytes() + 20 * self.best.0.len()
    }
}
