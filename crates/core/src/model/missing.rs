//! Edges that do not exist. In a document's matrix they are infinite, which JSON writes as `null`.

use super::{Document, Solution};
use crate::error::{Error, Result};
use serde::{Deserialize, Deserializer};

pub(super) fn read_matrix<'de, D: Deserializer<'de>>(
    source: D,
) -> std::result::Result<Vec<Vec<f64>>, D::Error> {
    let rows = Vec::<Vec<Option<f64>>>::deserialize(source)?;
    let row = |row: Vec<Option<f64>>| row.into_iter().map(|cell| cell.unwrap_or(Document::NO_EDGE)).collect();
    Ok(rows.into_iter().map(row).collect())
}

impl Document {
    /// What the matrix holds where there is no edge.
    pub const NO_EDGE: f64 = f64::INFINITY;

    /// Of a validated document, like the next. O(n²).
    pub(crate) fn has_missing_edges(&self) -> bool {
        self.matrix.iter().any(|row| row.contains(&Self::NO_EDGE))
    }

    pub(crate) fn is_missing(&self, [from, to]: [usize; 2]) -> bool {
        !self.matrix.is_empty() && self.distance(from, to) == Self::NO_EDGE
    }

    /// Whether some distance differs from that of the way back. Any other matrix is kept as a triangle.
    pub(crate) fn is_directed(&self) -> bool {
        self.matrix.first().is_some_and(|row| !row.is_empty())
    }

    /// The pairs of nodes that an edge joins one way or both, in the order of the lower triangle.
    pub(crate) fn existing_edges(&self) -> Vec<[usize; 2]> {
        let pairs = (0..self.nodes()).flat_map(|high| (0..high).map(move |low| [low, high]));
        pairs.filter(|&[a, b]| !(self.is_missing([a, b]) && self.is_missing([b, a]))).collect()
    }

    /// The edges of a solution that do not exist.
    pub(crate) fn missing_in(&self, solution: &Solution) -> Vec<[usize; 2]> {
        let round_trip = |start: usize, stops: &[usize]| {
            let legs = [&[start], stops, &[start]].concat();
            legs.windows(2).map(|leg| [leg[0], leg[1]]).filter(|&leg| self.is_driven(leg)).collect::<Vec<_>>()
        };
        let mut edges = match (solution, solution.routes()) {
            (Solution::Tour { tour }, _) => {
                tour.split_first().map_or(Vec::new(), |(&start, stops)| round_trip(start, stops))
            }
            (_, Some(routes)) => routes.iter().flat_map(|route| round_trip(self.depot, route)).collect(),
            _ => solution.edges().unwrap_or_default().to_vec(),
        };
        edges.retain(|&[from, to]| from.max(to) < self.nodes() && self.is_missing([from, to]));
        edges.dedup_by(|later, earlier| !self.is_directed() && *later == [earlier[1], earlier[0]]);
        edges
    }

    /// The same instance, in which a missing edge is there and costs nothing.
    pub(super) fn with_free_edges(&self) -> Self {
        let mut document = self.clone();
        document
            .matrix
            .iter_mut()
            .flatten()
            .filter(|cell| **cell == Self::NO_EDGE)
            .for_each(|cell| *cell = 0.0);
        document
    }

    /// A path must lead from the depot to every node and, unless the routes are open, back.
    pub(super) fn check_connected(&self) -> Result<()> {
        if let Some(&[a, b]) = self.edges.iter().find(|&&edge| self.is_missing(edge)) {
            return Err(Error::new(
                format!(
                    "The edge from node {} to node {} is listed, but has no length.",
                    self.label(a),
                    self.label(b)
                ),
                "Give it one in the matrix, or take it off the list.",
            ));
        }
        let outward = self.first_unreached(|near, far| [near, far]).map(|node| [self.depot, node]);
        let homeward = || self.first_unreached(|near, far| [far, near]).map(|node| [node, self.depot]);
        match outward.or_else(|| homeward().filter(|_| !self.fleet.open)) {
            None => Ok(()),
            Some([from, to]) => Err(disconnected(&self.label(from), &self.label(to))),
        }
    }

    /// `edge` is the edge by which a search from the depot gets from one node to another.
    fn first_unreached(&self, edge: fn(usize, usize) -> [usize; 2]) -> Option<usize> {
        let (mut unreached, mut waiting) = (self.customers().collect::<Vec<_>>(), vec![self.depot]);
        while let Some(near) = waiting.pop() {
            waiting.extend(unreached.extract_if(.., |&mut far| !self.is_missing(edge(near, far))));
        }
        unreached.first().copied()
    }
}

pub(crate) fn disconnected(from: &str, to: &str) -> Error {
    Error::new(
        format!(
            "The instance is infeasible, because the graph is disconnected: no path leads from node {from} to node {to}."
        ),
        "Add edges that join its parts.",
    )
}
