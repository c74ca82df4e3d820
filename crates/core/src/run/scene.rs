//! What there is to see after a step.

use crate::solution::Solution;
use serde::Serialize;

/// A solver's view of its state. The problem turns the solution into a [`Drawing`].
pub struct Scene {
    pub solution: Solution,
    /// A palette index for each node, where groups should keep their colour from step to step.
    pub tints: Option<Vec<Option<u8>>>,
    pub layers: Vec<Layer>,
    pub panel: Option<Panel>,
}

impl Scene {
    pub fn of(solution: Solution) -> Self {
        Self { solution, tints: None, layers: Vec::new(), panel: None }
    }
}

/// A solution as lines on the map.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    pub edges: Vec<[usize; 2]>,
    pub groups: Vec<Group>,
}

/// A route or a subtree.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// Without the depot.
    pub nodes: Vec<usize>,
    pub load: f64,
    pub length: f64,
    /// The index of its vehicle type, in a mixed fleet.
    pub vehicle: Option<usize>,
    /// The palette index that the solver asks for.
    pub tint: Option<u8>,
}

/// Edges drawn beside the solution. The page has a style for each role.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Layer {
    pub role: &'static str,
    pub edges: Vec<[usize; 2]>,
    /// From 0 to 1 for each edge, or empty if all are alike.
    pub weights: Vec<f32>,
}

/// A solver's inner state, for the panel beside the map.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "type", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Panel {
    Savings(crate::savings::SavingsPanel),
}
