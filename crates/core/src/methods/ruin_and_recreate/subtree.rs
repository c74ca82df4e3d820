//! What a group of terminals costs as a subtree, and how it gains and loses them.

use super::{
    context::Context,
    ejection_chain,
    group::{Group, Piece},
    partition::Partition,
    radial_removal,
    shape::Shape,
};
use crate::{
    graph::branches,
    methods::{annealing::MoveLens, route_moves::insertion::Insertion, savings::Network},
    model::Solution,
    order,
    random::Random,
};
use std::ops::Range;

/// Each insertion runs Prim's algorithm, so larger subtrees are changed by chains alone.
const LARGEST_REBUILT: f64 = 60.0;

/// The minimum spanning tree of a group and the root. It may reach the root by several edges, which breaks no rule.
#[derive(Clone, Default)]
pub struct Subtree {
    reach: Vec<f64>,
    spare: Group,
}

impl Shape for Subtree {
    const IS_ROUTE: bool = false;
    const NEAR: usize = 12;
    const HEAT: [f64; 2] = [0.8, 0.036];
    const ROUNDS: [u64; 2] = [5, 1_280];

    fn groups(solution: &Solution, network: &Network) -> Vec<Vec<usize>> {
        branches(network.nodes(), solution.edges().unwrap_or_default(), network.depot)
    }

    fn solution(groups: &[Group], network: &Network) -> Solution {
        let edges = groups
            .iter()
            .flat_map(|group| (0..group.nodes.len()).map(|place| group.edge_above(place, network.depot)));
        Solution::Tree { edges: edges.collect() }
    }

    /// Prim's algorithm in place, which leaves parents before their children.
    fn measure(&self, group: &mut Group, network: &Network) {
        let Group { nodes, links, parents, .. } = group;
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
        group.length = group.links.iter().sum();
    }

    /// In linear time (Chin and Houck 1978). From the leaves up, a node keeps the shorter of its link and its way to the
    /// new node, and the longer becomes a way for its parent.
    fn evaluate_insertion(
        &mut self,
        group: &Group,
        node: usize,
        _: Range<usize>,
        bound: f64,
        network: &Network,
        _: &mut Random,
    ) -> Option<Insertion> {
        let reach = &mut self.reach;
        reach.clear();
        reach.push(network.to_depot[node]);
        reach.extend(group.nodes.iter().map(|&other| network.distances.get(node, other)));
        let mut length = 0.0;
        for (place, (&link, &parent)) in group.links.iter().zip(&group.parents).enumerate().rev() {
            let way = reach[place + 1];
            let (shorter, longer) = if way < link { (way, link) } else { (link, way) };
            length += shorter;
            if longer < reach[parent] {
                reach[parent] = longer;
            }
        }
        let detour = length + reach[0] - group.length;
        (detour < bound).then_some(Insertion { place: 0, detour })
    }

    fn beside(group: &Group, node: usize, _: usize, network: &Network) -> Vec<usize> {
        vec![group.nodes[order::lowest(group.nodes.iter().map(|&other| network.distances.get(node, other)))]]
    }

    fn insert(&self, group: &mut Group, node: usize, _: usize, network: &Network) {
        group.nodes.push(node);
        self.measure(group, network);
    }

    fn remove(
        group: &mut Group,
        node: usize,
        count: usize,
        network: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    ) {
        radial_removal::apply(&mut group.nodes, node, count, &network.distances, random, removed);
    }

    /// Puts the nodes in depth-first order, so that each piece is a stretch of them.
    fn settle(&mut self, group: &mut Group, network: &Network) {
        let old = &mut self.spare;
        old.copy(group);
        old.below.clear();
        old.below.extend(group.nodes.iter().map(|&node| Piece {
            size: 1,
            load: network.demands[node],
            ..Piece::default()
        }));
        for place in (0..old.nodes.len()).rev() {
            if let Some(parent) = old.parents[place].checked_sub(1) {
                old.below[parent].size += old.below[place].size;
                old.below[parent].load += old.below[place].load;
            }
        }
        group.below.clone_from(&old.below);
        let mut free_at_root = 0;
        for from in 0..old.nodes.len() {
            let piece = old.below[from];
            let parent = old.parents[from].checked_sub(1);
            // Once a node is placed, its old size serves as the next free place below it, and its old parent as its place.
            let free = parent.map_or(&mut free_at_root, |parent| &mut old.below[parent].size);
            let place = std::mem::replace(free, *free + piece.size);
            group.parents[place] = parent.map_or(0, |parent| old.parents[parent] + 1);
            group.nodes[place] = old.nodes[from];
            group.links[place] = old.links[from];
            group.below[place] = piece;
            old.below[from].size = place + 1;
            old.parents[from] = place;
        }
    }

    fn local_share(size: f64) -> f64 {
        if size > LARGEST_REBUILT { 1.0 } else { 0.9 }
    }

    fn local_move(
        partition: &mut Partition<Self>,
        context: &Context,
        node: usize,
        allowance: f64,
        random: &mut Random,
        lens: &mut MoveLens,
    ) -> Option<f64> {
        ejection_chain::attempt(partition, context, node, allowance, random, lens)
    }
}
