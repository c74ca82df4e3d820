//! The minimum spanning tree of some terminals and the root. It may reach the root by several edges, which breaks no rule.

use crate::{methods::savings::Network, order};
use std::ops::Range;

/// Prim's algorithm takes O(n²), so a larger subtree keeps the edges that it is given.
pub const LARGEST_SPANNED: usize = 300;

#[derive(Clone, Default)]
pub struct Subtree {
    pub nodes: Vec<usize>,
    /// The length of each node's edge towards the root.
    pub links: Vec<f64>,
    /// The place of each node's parent, counting the root as 0.
    pub parents: Vec<usize>,
    /// Once it is settled, what hangs from each node, itself included.
    pub below: Vec<Piece>,
    pub length: f64,
    pub load: f64,
}

#[derive(Clone, Copy)]
pub struct Piece {
    pub size: usize,
    pub load: f64,
}

impl Subtree {
    /// All that a move changes. It allocates nothing, once it has held as many.
    pub fn copy(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.links.clone_from(&other.links);
        self.parents.clone_from(&other.parents);
        self.length = other.length;
        self.load = other.load;
    }

    /// A node's parent and the node.
    pub fn edge_above(&self, place: usize, root: usize) -> [usize; 2] {
        [*self.nodes.get(self.parents[place].wrapping_sub(1)).unwrap_or(&root), self.nodes[place]]
    }

    pub fn edges(&self, root: usize) -> impl Iterator<Item = [usize; 2]> {
        (0..self.nodes.len()).map(move |place| self.edge_above(place, root))
    }

    /// The places of a node and of all that hangs from it, in a settled subtree.
    pub fn piece(&self, place: usize) -> Range<usize> {
        place..place + self.below[place].size
    }

    /// Takes the terminals of these edges, which form a tree with the root.
    pub fn adopt(&mut self, edges: &[[usize; 2]], network: &Network) {
        if edges.len() > LARGEST_SPANNED {
            return self.hang(edges, network);
        }
        self.nodes.clear();
        for &node in edges.iter().flatten() {
            if node != network.depot && !self.nodes.contains(&node) {
                self.nodes.push(node);
            }
        }
        self.measure(network);
    }

    /// Breadth first from the root, which leaves parents before their children. O(n log n).
    fn hang(&mut self, edges: &[[usize; 2]], network: &Network) {
        let ends: Vec<_> = edges.iter().flatten().map(|&node| node as f64).collect();
        let by_node = order::rising(&ends);
        *self = Self { below: std::mem::take(&mut self.below), ..Self::default() };
        for parent in 0..=edges.len() {
            let [above, node] = match parent {
                0 => [network.depot; 2],
                _ => self.edge_above(parent - 1, network.depot),
            };
            let first = by_node.partition_point(|&end| ends[end] < node as f64);
            for &end in by_node[first..].iter().take_while(|&&end| ends[end] == node as f64) {
                let child = edges[end / 2][1 - end % 2];
                if child != above {
                    let link = network.distances.get(node, child);
                    self.nodes.push(child);
                    self.parents.push(parent);
                    self.links.push(link);
                    self.length += link;
                    self.load += network.demands[child];
                }
            }
        }
    }

    /// Prim's algorithm in place, which leaves parents before their children.
    pub fn measure(&mut self, network: &Network) {
        let Self { nodes, links, parents, .. } = self;
        links.clear();
        links.extend(nodes.iter().map(|&node| network.to_depot[node]));
        parents.clear();
        parents.resize(nodes.len(), 0);
        for place in 0..nodes.len() {
            let nearest = place + order::lowest(links[place..].iter().copied());
            nodes.swap(place, nearest);
            links.swap(place, nearest);
            parents.swap(place, nearest);
            for other in place + 1..nodes.len() {
                let direct = network.distances.get_inline(nodes[place], nodes[other]);
                if direct < links[other] {
                    links[other] = direct;
                    parents[other] = place + 1;
                }
            }
        }
        self.length = self.links.iter().sum();
        self.load = self.nodes.iter().fold(0.0, |sum, &node| sum + network.demands[node]);
    }

    /// What it would grow by with one more node, in linear time (Chin and Houck 1978). From the leaves up, a node keeps the
    /// shorter of its link and its way to the new node, and the longer becomes a way for its parent. `reach` is a buffer.
    pub fn evaluate_insertion(&self, node: usize, reach: &mut Vec<f64>, network: &Network) -> f64 {
        reach.clear();
        reach.push(network.to_depot[node]);
        reach.extend(self.nodes.iter().map(|&other| network.distances.get_inline(node, other)));
        let mut length = 0.0;
        for (place, (&link, &parent)) in self.links.iter().zip(&self.parents).enumerate().rev() {
            let way = reach[place + 1];
            length += order::smaller(way, link);
            reach[parent] = order::smaller(reach[parent], order::larger(way, link));
        }
        length + reach[0] - self.length
    }

    /// Puts the nodes in depth-first order, so that each piece is a stretch of them. `old` is a buffer.
    pub fn settle(&mut self, old: &mut Self, network: &Network) {
        old.copy(self);
        old.below.clear();
        old.below.extend(self.nodes.iter().map(|&node| Piece { size: 1, load: network.demands[node] }));
        for place in (0..old.nodes.len()).rev() {
            if let Some(parent) = old.parents[place].checked_sub(1) {
                old.below[parent].size += old.below[place].size;
                old.below[parent].load += old.below[place].load;
            }
        }
        self.below.clone_from(&old.below);
        let mut free_at_root = 0;
        for from in 0..old.nodes.len() {
            let piece = old.below[from];
            let parent = old.parents[from].checked_sub(1);
            // Once a node is placed, its old size serves as the next free place below it, and its old parent as its place.
            let free = parent.map_or(&mut free_at_root, |parent| &mut old.below[parent].size);
            let place = std::mem::replace(free, *free + piece.size);
            self.parents[place] = parent.map_or(0, |parent| old.parents[parent] + 1);
            self.nodes[place] = old.nodes[from];
            self.links[place] = old.links[from];
            self.below[place] = piece;
            old.below[from].size = place + 1;
            old.parents[from] = place;
        }
    }
}
