//! The steps of the annealing behind `best`.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum ImproveFact {
    /// The search starts from this solver's solution or, if that is empty, from the one that it was given.
    Adopted { from: &'static str },
    /// Some moves at one temperature. `cooled` runs from 0 to 1 in a round, and `gain` is what the best solution gained.
    Annealed { round: u32, cooled: f64, temperature: f64, tried: u64, taken: u64, current: f64, gain: f64 },
}

/// The steps within a stage of the annealing.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AnnealingFact {
    /// One of a stage's moves, as a whole. It opens into its operator's steps, and then the two below.
    MoveTried { number: u64, of: u64, operator: &'static str, acceptance: Acceptance },
    /// The verdict, on the solution that the move proposes.
    MoveJudged { acceptance: Acceptance },
    /// The search is back at the solution from before the move.
    MoveUndone { acceptance: Acceptance },
    /// An island's moves follow. It has a `part` with so many nodes, or else a whole solution of its own.
    IslandBegun { island: usize, of: usize, moves: u64, part: Option<usize> },
    /// The islands' parts are one solution again.
    PartsJoined { islands: Vec<IslandCosts> },
    /// With `traded`, the first of those islands has given its solution to the second. They count from 1.
    IslandsCompared { islands: Vec<IslandCosts>, traded: Option<[usize; 2]> },
}

/// Of an island's part or solution, over one stage.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct IslandCosts {
    pub before: f64,
    pub after: f64,
}

/// The Metropolis rule, with the numbers of one move.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Acceptance {
    pub ruling: Ruling,
    /// The cost before the move.
    pub before: f64,
    pub change: f64,
    pub temperature: f64,
    /// exp(−change / temperature), at most 1. The move passes if the draw is no higher.
    pub chance: f64,
    pub draw: f64,
    /// The largest change that passes with this draw.
    pub allowance: f64,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Ruling {
    Kept,
    /// Its change is above the allowance.
    Refused,
    /// It stopped half-way, when it could no longer end within the allowance. The change is that so far.
    Abandoned,
    /// It is cheap enough, but breaks a rule.
    Infeasible,
    /// The operator found nothing to change.
    NotFound,
}
