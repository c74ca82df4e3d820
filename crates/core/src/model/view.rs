//! The pictures that a step shows side by side.

use super::{Drawing, Layer, Solution};
use serde::Serialize;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "a frame has a few, and most are maps")]
pub enum View {
    Map(MapView),
    Solution(SolutionView),
}

/// A solution on the instance's nodes.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct MapView {
    /// What the solution is to the step, such as `parent`. Empty for a map that stands alone.
    pub role: &'static str,
    /// Whether it is the one that the step changes.
    pub main: bool,
    /// Set unless it is the best solution so far.
    pub cost: Option<f64>,
    /// The bindings pass this as typed arrays.
    #[serde(skip)]
    pub drawing: Drawing,
    pub layers: Vec<Layer>,
    /// The radius of a circle around the drawing's centre.
    pub circle: Option<f64>,
}

/// A solution of a problem without a map, whole or not. The page has the picture for it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SolutionView {
    /// These three are as in [`MapView`].
    pub role: &'static str,
    pub main: bool,
    pub cost: Option<f64>,
    pub solution: Solution,
}
