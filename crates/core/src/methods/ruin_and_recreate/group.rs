//! A route or a subtree, as ruin and recreate sees it.

use std::ops::Range;

#[derive(Clone, Default)]
pub struct Group {
    pub nodes: Vec<usize>,
    /// The length of each node's edge towards the depot.
    pub links: Vec<f64>,
    /// In a subtree, the place of each node's parent, counting the root as 0.
    pub parents: Vec<usize>,
    /// Once it is settled, what lies beyond each node as seen from the depot, itself included.
    pub below: Vec<Piece>,
    pub length: f64,
    pub load: f64,
    pub service: f64,
    /// Whether it is beyond a limited fleet, so that its customers pay a surcharge.
    pub is_extra: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Piece {
    pub size: usize,
    pub load: f64,
    /// What it would add to drive the legs between these nodes backwards.
    pub turning: f64,
}

impl Group {
    /// All that a move changes. It allocates nothing, once it has held as many.
    pub fn copy(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.links.clone_from(&other.links);
        if !other.parents.is_empty() || !self.parents.is_empty() {
            self.parents.clone_from(&other.parents);
        }
        self.length = other.length;
        self.load = other.load;
        self.service = other.service;
        self.is_extra = other.is_extra;
    }

    /// In a subtree, a node's parent and the node.
    pub fn edge_above(&self, place: usize, root: usize) -> [usize; 2] {
        [*self.nodes.get(self.parents[place].wrapping_sub(1)).unwrap_or(&root), self.nodes[place]]
    }

    /// The places of a node and of all that hangs from it, in a settled subtree.
    pub fn piece(&self, place: usize) -> Range<usize> {
        place..place + self.below[place].size
    }
}
