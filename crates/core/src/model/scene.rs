//! What there is to see after a step.

use super::{Drawing, Instance, Layer, MapView, Panel, Solution, SolutionView, View};

/// How many colours the page has for groups.
pub(crate) const PALETTE: usize = 10;

/// A solver's state, which becomes views once the problem has drawn its solutions.
#[derive(Clone)]
pub struct Scene {
    pub solution: Solution,
    /// Set if that is not the best solution so far, but one that the search is working on.
    pub cost: Option<f64>,
    /// What the solution is to the step, such as `child`, where it stands beside others.
    pub role: &'static str,
    /// Those others, which come before it.
    pub beside: Vec<Scene>,
    /// The radius of a circle around the drawing's centre.
    pub circle: Option<f64>,
    /// A palette index for each node, where groups should keep their colour from step to step.
    pub tints: Option<Vec<Option<u8>>>,
    /// Gives the groups the palette's colours in their order.
    pub in_turns: bool,
    /// In place of the problem's own colours and widths for the edges.
    pub shading: Option<Shading>,
    pub layers: Vec<Layer>,
    pub panel: Option<Panel>,
}

#[derive(Clone)]
pub struct Shading {
    /// As [`Drawing::shades`].
    pub shades: Vec<f64>,
    pub legend: &'static str,
}

impl Scene {
    pub fn of(solution: Solution) -> Self {
        Self {
            solution,
            cost: None,
            role: "",
            beside: Vec::new(),
            circle: None,
            tints: None,
            in_turns: false,
            shading: None,
            layers: Vec::new(),
            panel: None,
        }
    }

    pub fn costing(self, cost: f64) -> Self {
        Self { cost: Some(cost), ..self }
    }

    pub fn in_role(self, role: &'static str) -> Self {
        Self { role, ..self }
    }

    /// Shows it side by side with other solutions.
    pub fn after(self, others: impl IntoIterator<Item = Scene>) -> Self {
        Self { beside: others.into_iter().collect(), ..self }
    }

    /// Those of the others, and last its own.
    pub fn views(&self, instance: &Instance) -> Vec<View> {
        let others = self.beside.iter().map(|other| other.view(instance, false));
        others.chain([self.view(instance, true)]).collect()
    }

    fn view(&self, instance: &Instance, main: bool) -> View {
        let Self { role, cost, circle, .. } = *self;
        if !instance.problem().has_map() {
            return View::Solution(SolutionView { role, main, cost, solution: self.solution.clone() });
        }
        View::Map(MapView {
            role,
            main,
            cost,
            drawing: self.drawing(instance),
            layers: self.layers.clone(),
            circle,
        })
    }

    fn drawing(&self, instance: &Instance) -> Drawing {
        let mut drawing = instance.draw(&self.solution);
        for (index, group) in drawing.groups.iter_mut().enumerate() {
            if self.in_turns {
                group.tint = Some((index % PALETTE) as u8);
            } else if let Some(tints) = &self.tints {
                group.tint = group.nodes.first().and_then(|&node| tints[node]);
            }
        }
        if let Some(Shading { shades, legend }) = self.shading.clone() {
            drawing = Drawing { shades, legend, flows: Vec::new(), ..drawing };
        }
        drawing
    }
}
