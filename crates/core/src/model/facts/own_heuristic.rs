//! The steps of a heuristic that is written in the page. The page's interpreter reports them, and no solver here does.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OwnFact {
    /// `violation` is the first rule that the solution breaks, and `gain` what it takes off the best cost so far.
    /// `printed` is what the code has logged since the step before. The edges are listed only where few have changed.
    Yielded {
        note: String,
        line: Option<usize>,
        violation: Option<String>,
        gain: Option<f64>,
        added: Vec<[usize; 2]>,
        removed: Vec<[usize; 2]>,
        printed: String,
    },
    /// The last step of a run that has no result.
    Stopped {
        #[cfg_attr(feature = "typescript", tsify(type = "Failure"))]
        failure: crate::error::Error,
        printed: String,
    },
}
