//! Constraint propagation: it fills in naked and hidden singles until there are none.

use super::{
    board::Board,
    model::{Puzzle, as_solution, need, single},
};
use crate::{
    model::{Observer, Progress, Scene, SmallExample, Solution, SolverSpec, facts::SudokuFact, line},
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "propagation",
    name: "Propagation",
    summary: "Fills in what is certain, as a person does: a cell's last value, or a value's last place. It never guesses, and so may get stuck.",
    citation: super::CITATION,
    pseudocode: &[
        line("repeat:", &[]),
        line("  if a cell has one candidate left, fill it in", &["naked-single"]),
        line("  or else, if a value has one place in a unit, put it there", &["hidden-single"]),
        line("  or else stop", &["singles-exhausted", "contradiction"]),
        line("return the grid, full or not", &["finished"]),
    ],
    pace: 1.5,
    small: Some(SmallExample { example: "coffee-break", settings: "" }),
    ..SolverSpec::construction(|setup| Ok(Propagation::new(setup.instance.model()).boxed()))
};

#[derive(Clone)]
pub struct Propagation {
    pub puzzle: Arc<Puzzle>,
    pub board: Board,
    is_done: bool,
    is_contradictory: bool,
}

impl Propagation {
    pub fn new(puzzle: Arc<Puzzle>) -> Self {
        Self { board: puzzle.board(), puzzle, is_done: false, is_contradictory: false }
    }
}

impl Solver for Propagation {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let board = &mut self.board;
        let forced =
            board.first_forced().map(|requirement| (requirement, board.candidates(requirement).next()));
        match forced {
            Some((requirement, Some(candidate))) => {
                board.place(candidate);
                observer.step(|| single(board, requirement, candidate));
                return Progress::Working;
            }
            Some((requirement, None)) => {
                self.is_contradictory = true;
                observer.step(|| SudokuFact::Contradiction { need: need(board, requirement) });
            }
            None => observer.step(|| SudokuFact::SinglesExhausted {
                deduced: self.puzzle.filled_in(&board.values).len(),
                blanks: board.blanks,
            }),
        }
        self.is_done = true;
        Progress::Done
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.board.cost()
    }

    fn lower_bound(&self) -> Option<f64> {
        if self.is_contradictory { Some(f64::INFINITY) } else { (self.board.blanks == 0).then_some(0.0) }
    }

    fn solution(&self) -> Solution {
        as_solution(&self.board.values)
    }

    fn scene(&self) -> Scene {
        self.puzzle.scene(&self.board, Vec::new())
    }

    fn bytes(&self) -> usize {
        self.board.bytes()
    }
}
