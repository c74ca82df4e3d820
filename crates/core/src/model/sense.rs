//! Whether a problem's cost is minimised or maximised.

use crate::order::is_better;
use serde::{Deserialize, Serialize};

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Sense {
    #[default]
    Minimise,
    Maximise,
}

impl Sense {
    /// Whether a cost beats another by more than rounding explains.
    pub fn is_better(self, cost: f64, than: f64) -> bool {
        match self {
            Self::Minimise => is_better(cost, than),
            Self::Maximise => is_better(-cost, -than),
        }
    }

    pub fn better(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Minimise => a.min(b),
            Self::Maximise => a.max(b),
        }
    }

    /// How much worse a cost is than a reference, in percent of that. Against 0, each unit counts as 100%.
    pub fn gap(self, cost: f64, reference: f64) -> f64 {
        let excess = if reference == 0.0 { cost } else { cost / reference - 1.0 };
        match self {
            Self::Minimise => 100.0 * excess,
            Self::Maximise => 0.0 - 100.0 * excess,
        }
    }

    /// A number that is to be minimised, and keeps the ratios of the costs.
    pub(crate) fn loss(self, cost: f64) -> f64 {
        match self {
            Self::Minimise => cost,
            Self::Maximise => cost.recip(),
        }
    }

    pub(crate) fn is_usual(&self) -> bool {
        *self == Self::Minimise
    }
}
