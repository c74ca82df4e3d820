//! The graph as the solvers see it.

use crate::{
    graph::{Distances, KdTree, Streets, edge_set, indexed_spanning_tree},
    model::{Instance, Model, facts::WeightedEdge},
};
use std::sync::OnceLock;

/// How many of its nearest a node of a thinned graph keeps its edges to.
const NEIGHBOURS: usize = 5;

pub enum Graph {
    /// Points or a matrix: every pair of nodes is an edge.
    Complete(Distances),
    /// The same with too many nodes to go through all pairs. The solvers go through [`short_edges`] instead, which are
    /// found when first asked for.
    Thinned(Distances, OnceLock<Streets>),
    Sparse(Streets),
}

impl Model for Graph {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        if document.edges.is_empty() && instance.has_missing_edges() {
            let edges = document.existing_edges().into_iter().map(|[a, b]| ([a, b], document.distance(a, b)));
            Self::Sparse(Streets::new(document.nodes(), edges.collect()))
        } else if document.edges.is_empty() && instance.distances().is_large() {
            Self::Thinned(instance.distances().clone(), OnceLock::new())
        } else if document.edges.is_empty() {
            Self::Complete(instance.distances().clone())
        } else {
            Self::Sparse(document.streets(|_, _| true))
        }
    }
}

impl Graph {
    pub fn nodes(&self) -> usize {
        match self {
            Self::Complete(distances) | Self::Thinned(distances, _) => distances.nodes(),
            Self::Sparse(streets) => streets.around.len(),
        }
    }

    /// None if the graph lacks it.
    pub fn edge(&self, edge: [usize; 2]) -> Option<WeightedEdge> {
        let length = match self {
            Self::Complete(distances) | Self::Thinned(distances, _) => distances.get(edge[0], edge[1]),
            Self::Sparse(streets) => streets.lengths[streets.find(edge)?],
        };
        Some(WeightedEdge { edge, length })
    }

    /// Visits the edges from a node to those that are wanted, each with this node first.
    #[inline]
    pub fn for_edges_from(
        &self,
        node: usize,
        is_wanted: impl Fn(usize) -> bool,
        mut visit: impl FnMut(WeightedEdge),
    ) {
        let streets = match self {
            Self::Complete(distances) => {
                for other in (0..distances.nodes()).filter(|&other| other != node && is_wanted(other)) {
                    visit(WeightedEdge { edge: [node, other], length: distances.get_inline(node, other) });
                }
                return;
            }
            Self::Thinned(distances, streets) => streets.get_or_init(|| short_edges(distances)),
            Self::Sparse(streets) => streets,
        };
        for &(other, edge) in streets.around[node].iter().filter(|&&(other, _)| is_wanted(other)) {
            visit(WeightedEdge { edge: [node, other], length: streets.lengths[edge] });
        }
    }
}

/// Each node's edges to its nearest. Those alone may miss an edge of the minimum tree, such as one between two clusters,
/// so the edges of a minimum tree from the index are added.
fn short_edges(distances: &Distances) -> Streets {
    let index = KdTree::new(distances, &Vec::from_iter(0..distances.nodes()));
    let mut edges = indexed_spanning_tree(&index);
    for node in index.nodes() {
        edges.extend(index.nearest(node, NEIGHBOURS).into_iter().map(|(other, _)| [node, other]));
    }
    let measured = edge_set(&edges).into_iter().map(|[a, b]| ([a, b], distances.get(a, b)));
    Streets::new(distances.nodes(), measured.collect())
}

/// Orders edges by length, and equal ones by their ends. With no two alike there is only one minimum tree, which all
/// three algorithms find, and Borůvka's choices cannot close a cycle.
#[inline]
pub fn rank(&WeightedEdge { edge: [a, b], length }: &WeightedEdge) -> (u64, usize, usize) {
    // The bits of numbers that are not negative have the numbers' order. Adding zero turns -0 into 0.
    ((length + 0.0).to_bits(), a.min(b), a.max(b))
}

/// Keeps the shorter of an edge and the one held.
#[inline]
pub fn keep_shorter(held: &mut Option<WeightedEdge>, edge: WeightedEdge) {
    if held.is_none_or(|held| rank(&edge) < rank(&held)) {
        *held = Some(edge);
    }
}
