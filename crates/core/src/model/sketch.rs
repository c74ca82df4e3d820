//! A solution that someone is building by hand, or has brought in a file.

use crate::{
    error::{Error, Result},
    graph::UnionFind,
    model::{Drawing, Instance, Solution, Verdict},
};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Sketch {
    pub solution: Solution,
    /// Of an unfinished solution, it has the cost so far and no violations.
    pub verdict: Verdict,
    /// How many edges are still to be drawn.
    pub missing: usize,
    /// The bindings pass this as typed arrays.
    #[serde(skip)]
    pub drawing: Drawing,
}

impl Instance {
    /// Reads edges as a solution. What is not yet linked to a depot gets its own link to it.
    pub fn sketch(&self, edges: &[[usize; 2]]) -> Result<Sketch> {
        let document = self.document();
        if let Some(cause) = document.unknown_node(edges.iter().flatten().copied()) {
            return Err(Error::new(cause, "Draw between the nodes of this instance."));
        }
        if let Some(error) = self.first_fault(edges) {
            return Err(error);
        }
        self.require_solvable()?;
        let (solution, missing) = (self.problem().rules.complete)(self, edges)?;
        let mut sketch = self.appraise(solution);
        if missing > 0 {
            let Drawing { edges, partial_cost, .. } = &sketch.drawing;
            sketch.verdict = Verdict {
                feasible: false,
                ..Verdict::new(partial_cost.unwrap_or(self.distances().total(edges)), Vec::new())
            };
            sketch.missing = missing;
        }
        Ok(sketch)
    }

    /// Why edges between nodes cannot be part of any solution.
    fn first_fault(&self, edges: &[[usize; 2]]) -> Option<Error> {
        let (document, problem, mut parts) = (self.document(), self.problem(), UnionFind::new(self.nodes()));
        edges.iter().find_map(|&[a, b]| {
            let named =
                |fault| format!("The edge from {} to {} {fault}.", document.label(a), document.label(b));
            if parts.join(a, b).is_none() && (a == b || !problem.rules.allows_cycles) {
                return Some(Error::new(named("would close a cycle"), "Take another edge of it away first."));
            }
            let is_missing = document.is_missing([a, b]) && document.is_missing([b, a]);
            (is_missing || !(problem.rules.has_edge)(self, [a, b]))
                .then(|| Error::new(named("is not in the graph"), "Use the grey edges."))
        })
    }

    /// Checks any solution, and draws it if it has the form of one.
    pub fn appraise(&self, solution: Solution) -> Sketch {
        let rules = &self.problem().rules;
        let drawing = match rules.draw_as_checked {
            _ if !(rules.is_drawable)(self, &solution) => Drawing::default(),
            Some(draw) => draw(self, &solution),
            None => self.draw(&solution),
        };
        Sketch { verdict: self.check(&solution), solution, missing: 0, drawing }
    }

    /// Whether it is routes, a forest, a tour or a choice of hubs, on this instance's nodes.
    pub(crate) fn has_usual_form(&self, solution: &Solution) -> bool {
        match solution {
            Solution::Tree { edges } => self.are_edges(edges),
            Solution::Facilities { .. } => false,
            Solution::Tour { tour } => self.are_nodes(tour) && !tour.is_empty(),
            Solution::Hubs { hub_of } => self.are_nodes(hub_of) && hub_of.len() == self.nodes(),
            routes => routes.routes().unwrap_or_default().iter().all(|route| self.are_nodes(route)),
        }
    }

    pub(crate) fn are_nodes(&self, nodes: &[usize]) -> bool {
        nodes.iter().all(|&node| node < self.nodes())
    }

    pub(crate) fn are_edges(&self, edges: &[[usize; 2]]) -> bool {
        self.are_nodes(edges.as_flattened()) && self.first_fault(edges).is_none()
    }
}
