//! What there is to see after a step.

use super::{Layer, Panel, Solution};

/// A solver's view of its state. The problem turns the solution into a [`Drawing`](super::Drawing).
pub struct Scene {
    pub solution: Solution,
    /// Set if that is not the best solution so far, but the search's current one.
    pub cost: Option<f64>,
    /// The radius of a circle around the drawing's centre.
    pub circle: Option<f64>,
    /// A palette index for each node, where groups should keep their colour from step to step.
    pub tints: Option<Vec<Option<u8>>>,
    /// Gives the groups the palette's colours in their order.
    pub in_turns: bool,
    pub layers: Vec<Layer>,
    pub panel: Option<Panel>,
}

impl Scene {
    pub fn of(solution: Solution) -> Self {
        Self {
            solution,
            cost: None,
            circle: None,
            tints: None,
            in_turns: false,
            layers: Vec::new(),
            panel: None,
        }
    }
}
