use super::Subject;
use serde::{Deserialize, Serialize};

/// Two functions to be minimised at once, of whose front `pareto` seeks some points.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Functions {
    /// The name of a test problem, or two formulas in `x1`, `x2` and so on.
    pub objectives: Vec<String>,
    pub variables: usize,
    /// The most that a solution may have.
    pub points: usize,
    /// The far corner of the hypervolume.
    pub reference: [f64; 2],
    /// The exponent of Schaffer's problem.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alpha: Option<f64>,
    /// With formulas: the least and the most of every variable.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bounds: Option<[f64; 2]>,
}

impl Subject for Functions {
    fn noun(&self) -> &'static str {
        "a pair of objectives"
    }

    fn items(&self) -> usize {
        self.points
    }
}
