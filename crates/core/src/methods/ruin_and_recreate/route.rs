//! What a group of customers costs as a route, and how it gains and loses them.

use super::{
    context::Context,
    edge_exchange,
    group::{Group, Piece},
    partition::Partition,
    shape::{BLINK, Shape},
    string_removal::StringRemoval,
};
use crate::{
    methods::{
        annealing::MoveLens,
        route_moves::{
            end_of,
            insertion::{self, Insertion},
            start_of,
        },
        savings::Network,
    },
    model::Solution,
    random::Random,
};
use std::ops::Range;

/// Where a distance may differ from the way back, a route's moves have more to look up.
#[derive(Clone)]
pub struct Route<const IS_DIRECTED: bool>;

impl<const IS_DIRECTED: bool> Shape for Route<IS_DIRECTED> {
    const IS_ROUTE: bool = true;
    const NEAR: usize = 12;
    const HEAT: [f64; 2] = [1.05, 0.065];
    const ROUNDS: [u64; 2] = [5, 10_240];

    /// If there are more than vehicles, the lightest come last and so are the extra ones.
    fn groups(solution: &Solution, network: &Network) -> Vec<Vec<usize>> {
        let mut routes = solution.routes().unwrap_or_default().to_vec();
        if network.fleet.is_some_and(|fleet| routes.len() > fleet.vehicles) {
            let load = |route: &[usize]| route.iter().map(|&node| network.demands[node]).sum::<f64>();
            routes.sort_by(|a, b| load(b).total_cmp(&load(a)));
        }
        routes
    }

    fn solution(groups: &[Group], _: &Network) -> Solution {
        let used = groups.iter().filter(|group| !group.nodes.is_empty());
        Solution::Routes { routes: used.map(|group| group.nodes.clone()).collect() }
    }

    /// A route has one more link than nodes: the way home.
    fn measure(&self, group: &mut Group, network: &Network) {
        let mut last = network.depot;
        let link = |&node: &usize| network.distances.get(std::mem::replace(&mut last, node), node);
        group.links.clear();
        group.links.extend(group.nodes.iter().chain([&network.depot]).map(link));
        group.length = group.links.iter().sum();
    }

    #[inline(always)]
    fn evaluate_insertion(
        &mut self,
        group: &Group,
        node: usize,
        places: Range<usize>,
        bound: f64,
        network: &Network,
        random: &mut Random,
    ) -> Option<Insertion> {
        // One place in a hundred is overlooked. It is drawn beforehand, which leaves the loop without a branch.
        let overlooked = (places.len() > 2).then(|| places.start + random.below((1.0 / BLINK) as usize));
        insertion::evaluate::<IS_DIRECTED>(
            &group.nodes,
            &group.links,
            node,
            places,
            overlooked,
            bound,
            network,
        )
    }

    fn beside(group: &Group, _: usize, place: usize, network: &Network) -> Vec<usize> {
        vec![start_of(&group.nodes, place, network.depot), end_of(&group.nodes, place, network.depot)]
    }

    fn insert(&self, group: &mut Group, node: usize, place: usize, network: &Network) {
        group.length += insertion::apply(&mut group.nodes, &mut group.links, node, place, network);
    }

    fn remove(
        group: &mut Group,
        node: usize,
        count: usize,
        _: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    ) {
        let place = group.nodes.iter().position(|&other| other == node).unwrap_or(0);
        StringRemoval::draw(group.nodes.len(), place, count, random).apply(&mut group.nodes, removed);
    }

    fn settle(&mut self, group: &mut Group, network: &Network) {
        group.below.resize(group.nodes.len() + 1, Piece::default());
        group.below[group.nodes.len().saturating_sub(1)..].fill(Piece::default());
        for (place, &node) in group.nodes.iter().enumerate().rev() {
            group.below[place].load = group.below[place + 1].load + network.demands[node];
        }
        if IS_DIRECTED {
            for (place, pair) in group.nodes.windows(2).enumerate().rev() {
                let turning = network.distances.get(pair[1], pair[0]) - group.links[place + 1];
                group.below[place].turning = group.below[place + 1].turning + turning;
            }
        }
    }

    fn alone(&self, node: usize, network: &Network) -> f64 {
        if IS_DIRECTED {
            network.from_depot[node] + network.to_depot[node]
        } else {
            2.0 * network.to_depot[node]
        }
    }

    fn local_share(_: f64) -> f64 {
        0.5
    }

    fn local_move(
        partition: &mut Partition<Self>,
        context: &Context,
        node: usize,
        allowance: f64,
        random: &mut Random,
        lens: &mut MoveLens,
    ) -> Option<f64> {
        edge_exchange::attempt(partition, context, node, allowance, random, lens)
    }
}
