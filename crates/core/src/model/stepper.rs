//! A solver at work, whatever its type: what a [`SolverSpec`](super::SolverSpec) starts and the driver steps.

use super::{Budget, Fact, Forecast, Instance, Observer, Params, Scene, Settings, Solution, facts::Learnt};
use serde::{Deserialize, Serialize};

/// All that a run depends on.
pub struct Setup<'a> {
    pub instance: &'a Instance,
    pub companions: &'a [Instance],
    pub settings: &'a Settings,
    pub seed: u64,
    /// A feasible solution to start from.
    pub from: Option<&'a Solution>,
    pub budget: &'a Budget,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Progress {
    Working,
    Done,
}

impl Progress {
    pub fn until(is_done: bool) -> Self {
        if is_done { Self::Done } else { Self::Working }
    }
}

/// Solvers implement `run::Solver`, which says what each of these means.
pub trait Stepper: Send {
    fn advance(&mut self, observer: &mut Observer) -> Progress;
    fn evaluations(&self) -> u64;
    fn cost(&self) -> f64;
    fn lower_bound(&self) -> Option<f64>;
    fn solution(&self) -> Solution;
    fn weigh(&self, edge: [usize; 2]) -> Option<Fact>;
    fn prefer(&mut self, edge: [usize; 2]);
    fn scene(&self) -> Scene;
    fn bytes(&self) -> usize;
    fn skip_ahead(&mut self) -> bool;
    fn helpers_wanted(&self) -> usize;
    fn work_out(&self, errand: &str) -> Option<String>;
    fn as_tuner(&self) -> Option<&dyn Tuner>;
    fn duplicate(&self) -> Box<dyn Stepper>;
}

impl Clone for Box<dyn Stepper> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// What a solver offers besides, if it searches over the inputs of another heuristic.
pub trait Tuner {
    /// That heuristic's own run on one of the inputs.
    fn detour(&self, detour: Detour) -> Option<Box<dyn Stepper>>;

    /// The parameter vectors that it has picked.
    fn learnt(&self) -> Vec<Learnt> {
        Vec::new()
    }

    /// The settings that it has found for another solver.
    fn tuned(&self) -> Option<TunedSolver> {
        None
    }

    /// Its evaluations, if they do not depend on each other.
    fn forecast(&self) -> Option<Forecast> {
        None
    }
}

/// A solver of the same problem, and the parameters that a tuner has found for it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TunedSolver {
    pub solver: &'static str,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub params: Params,
}

/// A solution met during a search, which can be watched as a run of its own.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Detour {
    /// The savings heuristic with these parameters.
    Vector { vector: [f64; 3] },
    /// The individual at this rank in the population; 0 is the best.
    Individual { rank: usize },
}
