//! A sparse graph, and shortest paths in it.

use std::{cmp::Reverse, collections::BinaryHeap};

pub struct Streets {
    pub edges: Vec<[usize; 2]>,
    pub lengths: Vec<f64>,
    /// For each node, its neighbours with the edges to them.
    pub around: Vec<Vec<(usize, usize)>>,
}

/// Shortest paths from the nearest of some sources.
pub struct Paths {
    pub length: Vec<f64>,
    /// The node before each one, and the edge from it.
    pub back: Vec<Option<(u32, u32)>>,
    pub source: Vec<u32>,
}

impl Paths {
    /// From a node to its source: each edge, with the node that it leads to.
    pub fn home(&self, node: usize) -> impl Iterator<Item = (usize, usize)> {
        let steps = std::iter::successors(self.back[node], |&(node, _)| self.back[node as usize]);
        steps.map(|(node, edge)| (node as usize, edge as usize))
    }
}

impl Streets {
    pub fn new(nodes: usize, edges: Vec<([usize; 2], f64)>) -> Self {
        let mut around = vec![Vec::new(); nodes];
        for (index, &([a, b], _)) in edges.iter().enumerate() {
            around[a].push((b, index));
            around[b].push((a, index));
        }
        let (edges, lengths) = edges.into_iter().unzip();
        Self { edges, lengths, around }
    }

    pub fn find(&self, [a, b]: [usize; 2]) -> Option<usize> {
        self.around.get(a)?.iter().find(|&&(other, _)| other == b).map(|&(_, edge)| edge)
    }

    /// Of those of the edges that exist.
    pub fn total(&self, edges: &[[usize; 2]]) -> f64 {
        edges.iter().filter_map(|&edge| self.find(edge)).fold(0.0, |sum, edge| sum + self.lengths[edge])
    }

    /// Dijkstra's algorithm, up to the target if there is one. An edge of infinite weight is closed.
    pub fn paths(&self, sources: &[usize], weights: &[f64], target: Option<usize>) -> Paths {
        let nodes = self.around.len();
        let mut paths =
            Paths { length: vec![f64::INFINITY; nodes], back: vec![None; nodes], source: vec![0; nodes] };
        let mut waiting = BinaryHeap::new();
        for &source in sources {
            (paths.length[source], paths.source[source]) = (0.0, source as u32);
            waiting.push(Reverse((0, source)));
        }
        // The bits of numbers that are not negative have the numbers' order.
        while let Some(Reverse((bits, node))) = waiting.pop().filter(|next| Some(next.0.1) != target) {
            if bits != paths.length[node].to_bits() {
                continue;
            }
            for &(next, edge) in &self.around[node] {
                let length = paths.length[node] + weights[edge];
                if length < paths.length[next] {
                    paths.length[next] = length;
                    (paths.back[next], paths.source[next]) =
                        (Some((node as u32, edge as u32)), paths.source[node]);
                    waiting.push(Reverse((length.to_bits(), next)));
                }
            }
        }
        paths
    }
}

/// Those of a node's neighbours, given from the nearest on, that do not lie behind one that is kept: no such one is in
/// the circle whose diameter is the edge.
pub fn unblocked(neighbours: &[(usize, f64)], distance: impl Fn(usize, usize) -> f64) -> Vec<(usize, f64)> {
    let mut kept: Vec<(usize, f64)> = Vec::new();
    for &(far, length) in neighbours {
        let blocks = |&(near, first): &(usize, f64)| {
            let second = distance(near, far);
            first.max(second) < length && first * first + second * second <= 1.0001 * length * length
        };
        if !kept.iter().any(blocks) {
            kept.push((far, length));
        }
    }
    kept
}

/// The pairs that are [`unblocked`] from both ends, much as in the Gabriel graph. They include a minimum spanning tree.
pub fn gabriel_edges(nodes: &[usize], distance: impl Fn(usize, usize) -> f64) -> Vec<[usize; 2]> {
    let mut halves = Vec::new();
    for &node in nodes {
        let lengths: Vec<_> = nodes.iter().map(|&other| distance(node, other)).collect();
        let order = crate::order::rising(&lengths).into_iter().map(|place| (nodes[place], lengths[place]));
        let neighbours: Vec<_> = order.filter(|&(other, _)| other != node).collect();
        halves.extend(
            unblocked(&neighbours, &distance)
                .into_iter()
                .map(|(other, _)| [node.min(other), node.max(other)]),
        );
    }
    halves.sort_unstable();
    halves.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]).collect()
}
