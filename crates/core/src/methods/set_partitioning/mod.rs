//! The optimal split of a few customers into routes or subtrees, by dynamic programming over sets.
//!
//! The customers are admitted one by one. Each set that has the newcomer is priced as one group. The best way to serve
//! a set is then one of those groups, and the best way to serve the rest, which is known already. It takes O(3ⁿ).

mod route_prices;
mod solver;
mod subtree_prices;
mod table;

pub use route_prices::RoutePrices;
pub use subtree_prices::SubtreePrices;

use crate::{
    methods::savings::Network,
    model::{Line, Solution, line},
};
use std::sync::Arc;

pub(crate) use solver::SetPartitioning;

/// With the depot. Each further one triples the time.
pub const MAX_NODES: usize = 19;

pub const PSEUDOCODE: &[Line] = &[
    line("for each newcomer, the farthest first:", &[]),
    line("  price each set with it as one group", &["sets-priced"]),
    line("  for each set S with it:", &[]),
    line("    try each group G in S that has it", &["set-weighed"]),
    line("    best(S) = least price(G) + best(S − G)", &["table-extended"]),
    line("return the solution behind best(all)", &["finished"]),
];

/// A bit for each customer, by its turn.
pub type Set = usize;

/// What a set of customers costs as one group.
pub trait Prices: Clone + Send + 'static {
    fn customers(&self) -> &Customers;

    /// Infinite if they cannot be one group. It is asked for each set once, in rising order from 1.
    fn price_next(&mut self, set: Set) -> f64;

    /// Of a set that has a price.
    fn edges(&self, set: Set) -> Vec<[usize; 2]>;

    fn solution(&self, groups: &[Set]) -> Solution;

    fn bytes(&self) -> usize {
        0
    }
}

/// The customers in the order in which they are admitted.
#[derive(Clone)]
pub struct Customers {
    network: Arc<Network>,
    nodes: Vec<usize>,
}

impl Customers {
    /// The farthest come first. They shape the solution, so it changes less as the others join.
    fn new(network: &Arc<Network>) -> Self {
        let mut nodes = network.customers.clone();
        crate::order::sort_by_key(
            &mut nodes,
            &network.from_depot.iter().map(|length| -length).collect::<Vec<_>>(),
        );
        Self { network: network.clone(), nodes }
    }

    fn nodes_of(&self, set: Set) -> impl Iterator<Item = usize> {
        members(set).map(|turn| self.nodes[turn])
    }

    fn fit(&self, set: Set) -> bool {
        self.network.fits(self.nodes_of(set).map(|node| self.network.demands[node]).sum())
    }

    /// Infinite if the edge is missing.
    fn distance(&self, from: usize, to: usize) -> f64 {
        let distance = self.network.distances.get(from, to);
        if self.network.distances.is_real(distance) { distance } else { f64::INFINITY }
    }
}

/// The turns of a set's customers, rising.
fn members(set: Set) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(set), |&rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}
