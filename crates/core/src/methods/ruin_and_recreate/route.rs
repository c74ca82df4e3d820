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

#[derive(Clone)]
pub struct Route;

impl Shape for Route {
    const IS_ROUTE: bool = true;
    const NEAR: usize = 12;
    const HEAT: [f64; 2] = [1.05, 0.065];
    const ROUNDS: [u64; 2] = [5, 10_240];

    fn groups(solution: &Solution, _: &Network) -> Vec<Vec<usize>> {
        solution.routes().unwrap_or_default().to_vec()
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
        insertion::evaluate(&group.nodes, &group.links, node, places, overlooked, bound, network)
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
        group.below[group.nodes.len()] = Piece::default();
        for (place, &node) in group.nodes.iter().enumerate().rev() {
            group.below[place].load = group.below[place + 1].load + network.demands[node];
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
