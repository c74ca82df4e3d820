//! The result of a run, once the checker has passed it.

use super::{Run, suitability};
use crate::{
    error::{Error, Result},
    model::{End, Solution, TunedSolver, facts::Learnt},
    order::is_close,
};
use serde::Serialize;

/// A checked result.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Outcome {
    pub problem: &'static str,
    pub solver: &'static str,
    pub seed: u64,
    pub cost: f64,
    pub feasible: bool,
    /// What the solver has proven that no solution can beat.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub lower_bound: Option<f64>,
    /// Whether that bound meets the cost. Left out if not.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub optimal: bool,
    /// As a budget, this replays a run that was given seconds.
    pub evaluations: u64,
    pub solution: Solution,
    pub end: End,
    /// The vectors that a tuner has picked.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub learnt: Vec<Learnt>,
    /// The settings that a tuner has found, where they are no such vectors.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub tuned: Option<TunedSolver>,
}

impl Run {
    pub(super) fn outcome(&self) -> Result<Outcome> {
        let solver = &self.position.solver;
        let solution = solver.solution();
        let bound = solver.lower_bound();
        if bound.is_some_and(|bound| self.instance().shown(bound).is_infinite()) {
            return Err(suitability::none_exists(self.instance(), self.solver()));
        }
        if let Some(error) = suitability::none_found(self.instance(), self.solver(), &solution) {
            return Err(error);
        }
        let mut verdict = self.instance().check(&solution);
        // The result has the checker's cost. A solver's running sum may drift from it where distances differ a trillionfold.
        if cfg!(debug_assertions)
            && self.instance().shown(solver.cost()).is_finite()
            && !is_close(verdict.cost, solver.cost())
        {
            verdict.violations.push(format!("It costs {}, not {}.", verdict.cost, solver.cost()));
        }
        if let Some(violation) = verdict.violations.first() {
            return Err(Error::new(
                format!(
                    "No solution was found: the checker rejected the one from {}. {violation}",
                    self.solver().id
                ),
                "This is a fault in Branchline: please report it with the instance.",
            ));
        }
        let optimal = bound.is_some_and(|bound| bound >= solver.cost().min(verdict.cost));
        Ok(Outcome {
            problem: self.instance().problem().id,
            solver: self.solver().id,
            seed: self.options.seed.unwrap_or(1),
            cost: verdict.cost,
            feasible: verdict.feasible,
            lower_bound: if optimal { Some(verdict.cost) } else { bound },
            optimal,
            evaluations: solver.evaluations(),
            solution,
            end: self.end().unwrap_or(End::Budget),
            learnt: solver.as_tuner().map(|tuner| tuner.learnt()).unwrap_or_default(),
            tuned: solver.as_tuner().and_then(|tuner| tuner.tuned()),
        })
    }
}
