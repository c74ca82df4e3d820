//! Mehlhorn's Steiner tree: each node belongs to the region of the nearest terminal, and Kruskal's algorithm picks among
//! the edges between regions.

use crate::graph::{Streets, UnionFind};

/// A shortest path between two terminals.
#[derive(Clone)]
pub struct Path {
    pub ends: [usize; 2],
    pub edges: Vec<usize>,
}

/// The tree's paths, the shortest first. O(edges · log edges).
pub fn paths(streets: &Streets, terminals: &[usize], weights: &[f64]) -> Vec<Path> {
    let regions = streets.paths(terminals, weights, None);
    let across = |(&[a, b], weight): (&[usize; 2], &f64)| regions.length[a] + weight + regions.length[b];
    let lengths: Vec<_> = streets.edges.iter().zip(weights).map(across).collect();
    let mut parts = UnionFind::new(streets.around.len());
    let mut paths = Vec::new();
    for edge in crate::order::rising(&lengths).into_iter().take_while(|&edge| lengths[edge].is_finite()) {
        let ends = streets.edges[edge].map(|node| regions.source[node] as usize);
        if parts.join(ends[0], ends[1]).is_some() {
            let halves = streets.edges[edge].into_iter().flat_map(|node| regions.home(node));
            paths.push(Path { ends, edges: halves.map(|(_, edge)| edge).chain([edge]).collect() });
        }
    }
    paths
}
