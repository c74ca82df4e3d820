//! What a solver implements.

use crate::model::{Fact, Observer, Progress, Scene, Solution, Stepper, Tuner};

pub trait Solver: Clone + Send + 'static {
    /// Does one short piece of work, and reports at most one step. It must do the same whoever
    /// observes it.
    fn advance(&mut self, observer: &mut Observer) -> Progress;

    /// How many solutions or moves it has costed. While this is 0, no budget stops it.
    fn evaluations(&self) -> u64;

    /// The cost of [`Solver::solution`].
    fn cost(&self) -> f64;

    /// What it has proven so far that no solution can beat, with rounding allowed for. It is [`Solver::cost`] itself once
    /// that is proven optimal, and infinite or a penalty if there is no solution. A cost that is maximised has one only once it
    /// is proven optimal.
    fn lower_bound(&self) -> Option<f64> {
        None
    }

    /// The best solution so far, or the one under construction.
    fn solution(&self) -> Solution;

    /// For a construction: the step that it would report if it considered this edge next. None if
    /// the edge is not open to it.
    fn weigh(&self, _edge: [usize; 2]) -> Option<Fact> {
        None
    }

    /// Settles a tie: the move with this edge, which [`Solver::weigh`] rates as high as the solver's own, comes next.
    fn prefer(&mut self, _edge: [usize; 2]) {}

    /// What to show after the latest step.
    fn scene(&self) -> Scene {
        Scene::of(self.solution())
    }

    /// Roughly what a clone allocates, if that is more than a few numbers a node.
    fn bytes(&self) -> usize {
        0
    }

    /// Goes to its end by a quicker way than its steps, if it has one from here.
    fn skip_ahead(&mut self) -> bool {
        false
    }

    /// How many others could do some of its work, through the observer's [`Crew`](crate::model::Crew).
    fn helpers_wanted(&self) -> usize {
        0
    }

    /// The report on one of the errands that it posts. It is the same at any point of the run.
    fn work_out(&self, _errand: &str) -> Option<String> {
        None
    }

    fn boxed(self) -> Box<dyn Stepper> {
        Box::new(Erased { solver: self, as_tuner: |_| None })
    }
}

/// [`Solver::boxed`] for a solver that is a [`Tuner`] too.
pub fn boxed_tuner<S: Solver + Tuner>(solver: S) -> Box<dyn Stepper> {
    Box::new(Erased { solver, as_tuner: |solver| Some(solver) })
}

#[derive(Clone)]
struct Erased<S> {
    solver: S,
    as_tuner: fn(&S) -> Option<&dyn Tuner>,
}

impl<S: Solver> Stepper for Erased<S> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        self.solver.advance(observer)
    }

    fn evaluations(&self) -> u64 {
        self.solver.evaluations()
    }

    fn cost(&self) -> f64 {
        self.solver.cost()
    }

    fn lower_bound(&self) -> Option<f64> {
        self.solver.lower_bound()
    }

    fn solution(&self) -> Solution {
        self.solver.solution()
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        self.solver.weigh(edge)
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.solver.prefer(edge);
    }

    fn scene(&self) -> Scene {
        self.solver.scene()
    }

    fn skip_ahead(&mut self) -> bool {
        self.solver.skip_ahead()
    }

    fn bytes(&self) -> usize {
        self.solver.bytes()
    }

    fn helpers_wanted(&self) -> usize {
        self.solver.helpers_wanted()
    }

    fn work_out(&self, errand: &str) -> Option<String> {
        self.solver.work_out(errand)
    }

    fn as_tuner(&self) -> Option<&dyn Tuner> {
        (self.as_tuner)(&self.solver)
    }

    fn duplicate(&self) -> Box<dyn Stepper> {
        Box::new(self.clone())
    }
}
