//! What differs between routes and subtrees.

use super::{context::Context, group::Group, partition::Partition};
use crate::{
    methods::{annealing::MoveLens, route_moves::insertion::Insertion, savings::Network},
    model::Solution,
    random::Random,
};
use std::ops::Range;

/// The chance that a place is overlooked, which keeps the greedy insertion from repeating itself.
pub const BLINK: f64 = 0.01;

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
    fn evaluate_insertion(
        &mut self,
        group: &Group,
        node: usize,
        places: Range<usize>,
        bound: f64,
        network: &Network,
        random: &mut Random,
    ) -> Option<Insertion>;
    /// The nodes that a node would be linked to at a place.
    fn beside(group: &Group, node: usize, place: usize, network: &Network) -> Vec<usize>;
    fn insert(&self, group: &mut Group, node: usize, place: usize, network: &Network);
    /// Moves so many nodes around this one to `removed`.
    fn remove(
        group: &mut Group,
        node: usize,
        count: usize,
        network: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    );

    /// The length of a group of this node alone.
    fn alone(&self, node: usize, network: &Network) -> f64 {
        network.to_depot[node]
    }

    /// Called for a group whose change is kept.
    fn settle(&mut self, group: &mut Group, network: &Network);

    /// The share of moves that are local moves, by the mean size of a group.
    fn local_share(size: f64) -> f64;

    /// Looks around a node for a move that raises the cost by less than the allowance. If it finds one, it makes it and
    /// returns the change.
    fn local_move(
        partition: &mut Partition<Self>,
        context: &Context,
        node: usize,
        allowance: f64,
        random: &mut Random,
        lens: &mut MoveLens,
    ) -> Option<f64>;
}
