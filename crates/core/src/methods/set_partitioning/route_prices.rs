//! The shortest route through each set, by the recursion of Bellman (1962) and of Held and Karp (1962). O(2ⁿ n²).

use super::{Customers, Prices, Set, members};
use crate::{
    methods::savings::{DurationLimit, Network},
    model::Solution,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct RoutePrices {
    customers: Customers,
    limit: DurationLimit,
    /// A row for each set. For each of its customers: the shortest path from the depot through all, that one last.
    paths: Arc<Vec<f64>>,
}

impl RoutePrices {
    pub fn new(network: &Arc<Network>, limit: &DurationLimit) -> Self {
        let customers = Customers::new(network);
        Self { paths: Arc::new(vec![f64::INFINITY; customers.nodes.len()]), customers, limit: limit.clone() }
    }

    /// The shortest path from the depot through a set and on to a node, and the turn of the set's last customer on it.
    fn path_to(&self, set: Set, node: usize) -> (f64, usize) {
        let Customers { network, nodes } = &self.customers;
        if set == 0 {
            return (self.customers.distance(network.depot, node), 0);
        }
        let by = |last: usize| {
            (self.paths[set * nodes.len() + last] + self.customers.distance(nodes[last], node), last)
        };
        members(set).map(by).fold((f64::INFINITY, 0), |best, next| if next.0 < best.0 { next } else { best })
    }

    fn route(&self, mut set: Set) -> Vec<usize> {
        let mut route = Vec::new();
        for _ in 0..set.count_ones() {
            let (_, last) = self.path_to(set, *route.last().unwrap_or(&self.customers.network.depot));
            route.push(self.customers.nodes[last]);
            set &= !(1 << last);
        }
        route.reverse();
        route
    }
}

impl Prices for RoutePrices {
    fn customers(&self) -> &Customers {
        &self.customers
    }

    fn price_next(&mut self, set: Set) -> f64 {
        let fits = self.customers.fit(set);
        let mut row = [f64::INFINITY; super::MAX_NODES];
        for last in members(if fits { set } else { 0 }) {
            row[last] = self.path_to(set ^ (1 << last), self.customers.nodes[last]).0;
        }
        Arc::make_mut(&mut self.paths).extend(&row[..self.customers.nodes.len()]);
        // The service takes as long in any order, so if the shortest route takes too long, all do.
        let (length, _) = self.path_to(set, self.customers.network.depot);
        let service: f64 = self.customers.nodes_of(set).map(|node| self.limit.service_time(node)).sum();
        if self.limit.allows(length + service) { length } else { f64::INFINITY }
    }

    fn edges(&self, set: Set) -> Vec<[usize; 2]> {
        crate::methods::savings::legs(self.customers.network.depot, &self.route(set))
    }

    fn solution(&self, groups: &[Set]) -> Solution {
        Solution::Routes { routes: groups.iter().map(|&set| self.route(set)).collect() }
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.paths[..])
    }
}
