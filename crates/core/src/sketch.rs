//! A solution that someone is building by hand, or has brought in a file.

use crate::{
    catalogue::Ground,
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

/// What a problem makes of hand-drawn edges: a solution, and how many edges it lacks.
pub(crate) type Completion = fn(&Instance, &[[usize; 2]]) -> Result<(Solution, usize)>;

impl Instance {
    /// Reads edges as a solution. What is not yet linked to a depot gets its own link to it.
    pub fn sketch(&self, edges: &[[usize; 2]]) -> Result<Sketch> {
        let document = self.document();
        if let Some(cause) =
            crate::problems::common::checking::unknown_node(document, edges.iter().flatten().copied())
        {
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
        let exists = |edge| match problem.rules.ground {
            Ground::Streets => self.streets().find(edge).is_some(),
            _ => problem.id != "qmst" || document.edge_index(edge).is_some(),
        };
        edges.iter().find_map(|&[a, b]| {
            let named =
                |fault| format!("The edge from {} to {} {fault}.", document.label(a), document.label(b));
            if parts.join(a, b).is_none() && (a == b || !["pcsn", "phub"].contains(&problem.id)) {
                return Some(Error::new(named("would close a cycle"), "Take another edge of it away first."));
            }
            (!exists([a, b])).then(|| Error::new(named("is not in the graph"), "Use the grey edges."))
        })
    }

    /// Checks any solution, and draws it if it has the form of one.
    pub fn appraise(&self, solution: Solution) -> Sketch {
        let are_nodes = |nodes: &[usize]| nodes.iter().all(|&node| node < self.nodes());
        let are_edges =
            |edges: &[[usize; 2]]| are_nodes(edges.as_flattened()) && self.first_fault(edges).is_none();
        let is_drawable = match &solution {
            Solution::Tree { edges } => are_edges(edges),
            Solution::Facilities { edges, open, assignments } => {
                self.problem().id == "confl"
                    && are_edges(edges)
                    && are_nodes(open)
                    && are_nodes(assignments.as_flattened())
            }
            Solution::Tour { tour } => are_nodes(tour) && !tour.is_empty(),
            Solution::Hubs { hub_of } => are_nodes(hub_of) && hub_of.len() == self.nodes(),
            routes => routes.routes().unwrap_or_default().iter().all(|route| are_nodes(route)),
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
