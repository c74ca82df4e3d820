//! The edges that a tree may have.

use super::Tree;
use crate::{graph::Distances, order, random::Random};
use std::sync::Arc;

pub type Edge = [usize; 2];

#[derive(Debug)]
pub struct Graph {
    pub nodes: usize,
    pub distances: Distances,
    pub edges: Vec<Edge>,
    /// By pair of nodes, the index in `edges`.
    indexes: Vec<u32>,
}

impl Graph {
    /// Without a list, every pair is an edge.
    pub fn new(distances: &Distances, listed: &[Edge]) -> Arc<Self> {
        let nodes = distances.nodes();
        let all = (0..nodes).flat_map(|high| (0..high).map(move |low| [low, high]));
        let edges: Vec<_> = if listed.is_empty() { all.collect() } else { listed.to_vec() };
        let mut indexes = vec![u32::MAX; nodes * nodes];
        for (index, &[a, b]) in edges.iter().enumerate() {
            indexes[a * nodes + b] = index as u32;
            indexes[b * nodes + a] = index as u32;
        }
        Arc::new(Self { nodes, distances: distances.clone(), edges, indexes })
    }

    #[inline]
    pub fn length(&self, [a, b]: Edge) -> f64 {
        self.distances.get(a, b)
    }

    #[inline]
    pub fn index(&self, [a, b]: Edge) -> usize {
        self.indexes[a * self.nodes + b] as usize
    }

    pub fn has(&self, edge: Edge) -> bool {
        self.index(edge) < self.edges.len()
    }

    pub fn is_complete(&self) -> bool {
        2 * self.edges.len() == self.nodes * (self.nodes - 1)
    }

    /// A random edge that the tree lacks. None if the graph is itself a tree.
    pub fn random_spare(&self, tree: &Tree, random: &mut Random) -> Option<Edge> {
        if self.edges.len() <= tree.edges.len() {
            return None;
        }
        std::iter::repeat_with(|| self.edges[random.below(self.edges.len())]).find(|&edge| !tree.has(edge))
    }

    /// A node, then the others from the nearest to the farthest.
    pub fn nodes_outwards(&self, first: usize) -> Vec<usize> {
        let distance = |node| if node == first { -1.0 } else { self.length([first, node]) };
        order::rising(&(0..self.nodes).map(distance).collect::<Vec<_>>())
    }

    /// The edges from the shortest to the longest. Of equal ones, the earlier comes first.
    pub fn by_length(&self, edges: &[Edge]) -> Vec<Edge> {
        let lengths: Vec<_> = edges.iter().map(|&edge| self.length(edge)).collect();
        order::rising(&lengths).into_iter().map(|place| edges[place]).collect()
    }
}
