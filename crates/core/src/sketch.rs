//! A solution that someone is building by hand, or has brought in a file.

use crate::{
    error::{Error, Result},
    graph::UnionFind,
    instance::Instance,
    run::Drawing,
    solution::{Solution, Verdict},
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

/// What a problem makes of hand-drawn edges without a cycle: a solution, and how many edges it lacks.
pub(crate) type Completion = fn(&Instance, &[[usize; 2]]) -> Result<(Solution, usize)>;

impl Instance {
    /// Reads edges as a solution. What is not yet linked to a depot gets its own link to it.
    pub fn sketch(&self, edges: &[[usize; 2]]) -> Result<Sketch> {
        let document = self.document();
        if let Some(cause) = crate::checking::unknown_node(document, edges.iter().flatten().copied()) {
            return Err(Error::new(cause, "Draw between the nodes of this instance."));
        }
        let mut parts = UnionFind::new(self.nodes());
        for &[a, b] in edges {
            let named =
                |fault| format!("The edge from {} to {} {fault}.", document.label(a), document.label(b));
            if parts.join(a, b).is_none() {
                return Err(Error::new(named("would close a cycle"), "Take another edge of it away first."));
            }
            if self.problem().id == "qmst" && document.edge_index([a, b]).is_none() {
                return Err(Error::new(named("is not in the graph"), "Use the grey edges."));
            }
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

    /// Checks any solution, and draws it if it has the form of one.
    pub fn appraise(&self, solution: Solution) -> Sketch {
        let mut parts = UnionFind::new(self.nodes());
        let is_node = |node: &usize| *node < self.nodes();
        let is_edge =
            |edge: [usize; 2]| self.problem().id != "qmst" || self.document().edge_index(edge).is_some();
        let is_drawable = match &solution {
            Solution::Tree { edges } => edges
                .iter()
                .all(|&[a, b]| is_node(&a.max(b)) && is_edge([a, b]) && parts.join(a, b).is_some()),
            Solution::Tour { tour } => tour.iter().all(is_node) && !tour.is_empty(),
            routes => routes.routes().unwrap_or_default().iter().flatten().all(is_node),
        };
        let drawing = if is_drawable { self.draw(&solution) } else { Drawing::default() };
        Sketch { verdict: self.check(&solution), solution, missing: 0, drawing }
    }
}

/// Each chain of customers is a route. Edges at the depot are implied, and so ignored.
pub(crate) fn routes(instance: &Instance, edges: &[[usize; 2]]) -> Result<Vec<Vec<usize>>> {
    let document = instance.document();
    let mut adjacent = vec![Vec::new(); instance.nodes()];
    for &[a, b] in edges.iter().filter(|edge| !edge.contains(&document.depot)) {
        adjacent[a].push(b);
        adjacent[b].push(a);
    }
    if let Some(node) = adjacent.iter().position(|neighbours| neighbours.len() > 2) {
        return Err(Error::new(
            format!("{} already has a stop before it and one after.", document.label(node)),
            "Take one of its edges away first.",
        ));
    }
    let walk = |start: usize| {
        let next = |&(node, previous): &(usize, usize)| {
            adjacent[node].iter().find(|&&next| next != previous).map(|&next| (next, node))
        };
        std::iter::successors(Some((start, start)), next).map(|(node, _)| node).collect::<Vec<_>>()
    };
    Ok(document
        .customers()
        .filter(|&node| adjacent[node].len() < 2)
        .map(walk)
        .filter(|route| route.first() <= route.last())
        .collect())
}

pub(crate) fn tree(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    Ok((Solution::Tree { edges: edges.to_vec() }, instance.nodes() - 1 - edges.len()))
}

/// A part that does not reach the root gets its cheapest gate.
pub(crate) fn gated_tree(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let (root, mut parts) = (instance.document().depot, UnionFind::new(instance.nodes()));
    let gates: Vec<_> = (0..instance.nodes()).map(|node| instance.distances().get(root, node)).collect();
    let all = edges.iter().copied().chain(crate::order::rising(&gates).into_iter().map(|node| [root, node]));
    Ok((Solution::Tree { edges: all.filter(|&[a, b]| parts.join(a, b).is_some()).collect() }, 0))
}
