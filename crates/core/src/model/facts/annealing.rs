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
