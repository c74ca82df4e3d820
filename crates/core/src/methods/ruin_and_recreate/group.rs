//! A route or a subtree, as ruin and recreate sees it.

use crate::{graph::Nearest, methods::savings::Network, model::Solution, random::Random};
use std::ops::Range;

/// The chance that a place is overlooked, which keeps the greedy insertion from repeating itself.
pub const BLINK: f64 = 0.01;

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
}

#[derive(Clone, Copy, Default)]
pub struct Piece {
    pub size: usize,
    pub load: f64,
}

impl Group {
    /// All that a move changes. It allocates nothing, once it has held as many.
    pub fn copy(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.links.clone_from(&other.links);
        if !other.parents.is_empty() || !self.parents.is_empty() {
            self.parents.clone_from(&other.parents);
        }
        (self.length, self.load, self.service) = (other.length, other.load, other.service);
    }

    /// The places of a node and of all that hangs from it, in a settled subtree.
    pub fn piece(&self, place: usize) -> Range<usize> {
        place..place + self.below[place].size
    }
}

/// What a node would add to a group's length, and at which place.
pub type Offer = (f64, usize);

/// All groups, and where each node is in them.
#[derive(Clone, Default)]
pub struct Layout {
    /// Some may be empty.
    pub groups: Vec<Group>,
    pub group_of: Vec<usize>,
    pub place_of: Vec<usize>,
}

/// The new nodes of a group, or with None of a new group.
pub type Rewrite = (Option<usize>, Vec<usize>);

/// What a shape's own move looks at.
pub struct Around<'a> {
    pub layout: &'a Layout,
    pub network: &'a Network,
    pub nearest: &'a Nearest,
    pub random: &'a mut Random,
}

pub trait Shape: Clone + Send + 'static {
    /// On a route, a node has a place, and hardly ever shortens it. A subtree takes a node as a whole.
    const IS_ROUTE: bool;
    /// A node is offered the places beside so many of its nearest.
    const NEAR: usize;
    /// The first and last temperature of a round, as multiples of the nodes' spacing.
    const HEAT: [f64; 2];
    /// Moves for each node, in the first round and in the longest.
    const ROUNDS: [u64; 2];

    fn groups(solution: &Solution, network: &Network) -> Vec<Vec<usize>>;
    fn solution(groups: &[Group], network: &Network) -> Solution;
    /// Works out the links and the length from the nodes.
    fn measure(&self, group: &mut Group, network: &Network);
    /// The best of these places, if the node adds less than `bound` there.
    fn offer(
        &mut self,
        group: &Group,
        node: usize,
        places: Range<usize>,
        bound: f64,
        network: &Network,
        random: &mut Random,
    ) -> Option<Offer>;
    fn insert(&self, group: &mut Group, node: usize, place: usize, network: &Network);
    /// Moves so many nodes around this one to `removed`.
    fn ruin(
        group: &mut Group,
        node: usize,
        count: usize,
        network: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    );

    /// The length of a group of this node alone.
    fn alone(&self, node: usize, network: &Network) -> f64 {
        network.to_depot[node] * if Self::IS_ROUTE { 2.0 } else { 1.0 }
    }

    /// Called for a group whose change is kept.
    fn settle(&mut self, group: &mut Group, network: &Network);

    /// The share of moves that are the shape's own, by the mean size of a group.
    fn own_share(size: f64) -> f64;

    /// Looks around a node for a move that raises the cost by less than the allowance. Empty if it finds none.
    fn own_move(around: Around, node: usize, allowance: f64) -> Vec<Rewrite>;
}
