//! Propagation first, and then annealing on the cells that it has left blank.

use super::{
    annealing::{self, Annealing},
    propagation::Propagation,
};
use crate::{
    model::{Observer, Progress, Scene, Solution, SolverSpec, line},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "hybrid",
    name: "Hybrid",
    summary: "Propagation fixes what is certain, and annealing searches only the rest.",
    pseudocode: &[
        line(
            "while there is a single, fill it in and fix it",
            &["naked-single", "hidden-single", "singles-exhausted", "contradiction"],
        ),
        line("fill each box with its missing values, at random", &["boxes-filled"]),
        line("T = the variance of the cost over 100 swaps", &["temperature-set"]),
        line("until the cost is 0:", &[]),
        line("  (free cells)² times:", &[]),
        line("    swap two cells of a box, with chance exp(−Δ / T)", &["cells-swapped"]),
        line("  lower T; after 20 idle chains, reheat", &["chain-ended", "reheated"]),
        line("return the best grid", &["finished"]),
    ],
    pace: 8.0,
    start: |setup| {
        let propagation = Some(Propagation::new(setup.instance.model()));
        Ok(Hybrid { propagation, annealing: Annealing::new(setup), is_stuck: false }.boxed())
    },
    ..annealing::SOLVER
};

#[derive(Clone)]
struct Hybrid {
    /// Until the annealing has taken over.
    propagation: Option<Propagation>,
    annealing: Annealing,
    is_stuck: bool,
}

impl Solver for Hybrid {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(propagation) = self.propagation.take_if(|_| self.is_stuck) {
            self.annealing.fixed = propagation.board.values;
        }
        let Some(propagation) = &mut self.propagation else { return self.annealing.advance(observer) };
        let is_over = propagation.advance(observer) == Progress::Done;
        self.is_stuck = is_over && propagation.lower_bound().is_none();
        Progress::until(is_over && !self.is_stuck)
    }

    fn evaluations(&self) -> u64 {
        match &self.propagation {
            Some(propagation) if !self.is_stuck => propagation.evaluations(),
            _ => self.annealing.evaluations(),
        }
    }

    fn cost(&self) -> f64 {
        self.propagation.as_ref().map_or_else(|| self.annealing.cost(), Solver::cost)
    }

    fn lower_bound(&self) -> Option<f64> {
        self.propagation.as_ref().map_or_else(|| self.annealing.lower_bound(), Solver::lower_bound)
    }

    fn solution(&self) -> Solution {
        self.propagation.as_ref().map_or_else(|| self.annealing.solution(), Solver::solution)
    }

    fn scene(&self) -> Scene {
        self.propagation.as_ref().map_or_else(|| self.annealing.scene(), Solver::scene)
    }

    fn bytes(&self) -> usize {
        self.propagation.as_ref().map_or(0, Solver::bytes) + self.annealing.bytes()
    }
}
