//! What a group of customers costs as a route or as a subtree, and how it gains and loses them.

use crate::{order, random::Random, savings::Network, solution::Solution};

/// The chance that a place is overlooked, which keeps the greedy insertion from repeating itself.
pub const BLINK: f64 = 0.01;

#[derive(Clone, Default)]
pub struct Group {
    pub nodes: Vec<usize>,
    /// The length of each node's edge towards the depot.
    links: Vec<f64>,
    /// In a subtree, the place of each node's parent, counting the root as 0.
    parents: Vec<usize>,
    pub length: f64,
    pub load: f64,
    pub service: f64,
}

impl Group {
    /// Without allocating, once it has held as many.
    pub fn copy(&mut self, other: &Self) {
        self.nodes.clone_from(&other.nodes);
        self.links.clone_from(&other.links);
        self.parents.clone_from(&other.parents);
        (self.length, self.load, self.service) = (other.length, other.load, other.service);
    }
}

pub trait Shape: Clone + Send + 'static {
    /// Whether a further node hardly ever shortens a group, so that a bad move can be given up early.
    const ONLY_GROWS: bool;
    /// The edges between the depot and a group of one.
    const GATES: f64;
    /// The first and last temperature of a round, as multiples of the nodes' spacing.
    const HEAT: [f64; 2];

    fn groups(solution: &Solution, network: &Network) -> Vec<Vec<usize>>;
    fn solution(groups: &[Group], network: &Network) -> Solution;
    /// Works out the links and the length from the nodes.
    fn measure(group: &mut Group, network: &Network);
    /// The least that a node adds to the length, and where.
    fn offer(&mut self, group: &Group, node: usize, network: &Network, random: &mut Random) -> (f64, usize);
    fn insert(group: &mut Group, node: usize, offer: (f64, usize), network: &Network);
    /// Moves so many nodes around this one to `removed`.
    fn ruin(
        group: &mut Group,
        node: usize,
        count: usize,
        network: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    );
}

#[derive(Clone)]
pub struct Route;

impl Shape for Route {
    const ONLY_GROWS: bool = true;
    const GATES: f64 = 2.0;
    const HEAT: [f64; 2] = [1.3, 0.045];

    fn groups(solution: &Solution, _: &Network) -> Vec<Vec<usize>> {
        solution.routes().unwrap_or_default().to_vec()
    }

    fn solution(groups: &[Group], _: &Network) -> Solution {
        let used = groups.iter().filter(|group| !group.nodes.is_empty());
        Solution::Routes { routes: used.map(|group| group.nodes.clone()).collect() }
    }

    /// A route has one more link than nodes: the way home.
    fn measure(group: &mut Group, network: &Network) {
        let mut last = network.depot;
        let link = |&node: &usize| network.distances.get(std::mem::replace(&mut last, node), node);
        group.links.clear();
        group.links.extend(group.nodes.iter().map(link));
        group.links.push(group.nodes.last().map_or(0.0, |&node| network.to_depot[node]));
        group.length = group.links.iter().sum();
    }

    #[inline]
    fn offer(&mut self, group: &Group, node: usize, network: &Network, random: &mut Random) -> (f64, usize) {
        let (mut best, mut before) = ((f64::INFINITY, 0), network.to_depot[node]);
        for (place, (&next, link)) in group.nodes.iter().zip(&group.links).enumerate() {
            let after = network.distances.get(node, next);
            if before + after - link < best.0 && !random.chance(BLINK) {
                best = (before + after - link, place);
            }
            before = after;
        }
        let last = before + network.to_depot[node] - group.links[group.nodes.len()];
        if last < best.0 { (last, group.nodes.len()) } else { best }
    }

    fn insert(group: &mut Group, node: usize, (added, place): (f64, usize), network: &Network) {
        let link =
            |place: usize| network.distances.get(node, *group.nodes.get(place).unwrap_or(&network.depot));
        let (before, after) = (link(place.wrapping_sub(1)), link(place));
        group.links[place] = after;
        group.links.insert(place, before);
        group.nodes.insert(place, node);
        group.length += added;
    }

    /// A string of consecutive customers. Half the time, a stretch within it stays.
    fn ruin(
        group: &mut Group,
        node: usize,
        count: usize,
        _: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    ) {
        let size = group.nodes.len();
        let mut kept = usize::from(1 < count && count < size && random.chance(0.5));
        while kept > 0 && count + kept < size && random.chance(0.9) {
            kept += 1;
        }
        let (span, place) = (count + kept, group.nodes.iter().position(|&other| other == node).unwrap_or(0));
        let earliest = (place + 1).saturating_sub(span);
        let first = earliest + random.below(place.min(size - span) - earliest + 1);
        let gap = first + 1 + random.below(count - 1);
        removed.extend(group.nodes.drain(gap + kept..first + span));
        removed.extend(group.nodes.drain(first..gap));
    }
}

/// The minimum spanning tree of a group and the root. It may reach the root by several edges, which breaks no rule.
#[derive(Clone, Default)]
pub struct Subtree {
    reach: Vec<f64>,
}

impl Shape for Subtree {
    const ONLY_GROWS: bool = false;
    const GATES: f64 = 1.0;
    const HEAT: [f64; 2] = [0.8, 0.08];

    fn groups(solution: &Solution, network: &Network) -> Vec<Vec<usize>> {
        let mut subtrees = crate::graph::UnionFind::new(network.nodes());
        for &[a, b] in
            solution.edges().unwrap_or_default().iter().filter(|edge| !edge.contains(&network.depot))
        {
            subtrees.join(a, b);
        }
        let mut groups = vec![Vec::new(); network.nodes()];
        network.customers.iter().for_each(|&node| groups[subtrees.find(node)].push(node));
        groups
    }

    fn solution(groups: &[Group], network: &Network) -> Solution {
        let edges = groups.iter().flat_map(|Group { nodes, parents, .. }| {
            let parent = |place: usize| *nodes.get(place.wrapping_sub(1)).unwrap_or(&network.depot);
            nodes.iter().zip(parents).map(move |(&node, &place)| [parent(place), node])
        });
        Solution::Tree { edges: edges.collect() }
    }

    /// Prim's algorithm in place, which leaves parents before their children.
    fn measure(group: &mut Group, network: &Network) {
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
                let direct = network.distances.get(nodes[place], nodes[other]);
                if direct < links[other] {
                    (links[other], parents[other]) = (direct, place + 1);
                }
            }
        }
        group.length = group.links.iter().sum();
    }

    /// In linear time (Chin and Houck 1978). From the leaves up, a node keeps the shorter of its link and its way to the
    /// new node, and the longer becomes a way for its parent.
    fn offer(&mut self, group: &Group, node: usize, network: &Network, _: &mut Random) -> (f64, usize) {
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
        (length + reach[0] - group.length, 0)
    }

    fn insert(group: &mut Group, node: usize, _: (f64, usize), network: &Network) {
        group.nodes.push(node);
        Self::measure(group, network);
    }

    /// The nodes nearest to this one, or half the time a connected piece that grows from it.
    fn ruin(
        group: &mut Group,
        node: usize,
        count: usize,
        network: &Network,
        random: &mut Random,
        removed: &mut Vec<usize>,
    ) {
        let (mut centre, wanders) = (node, random.chance(0.5));
        for _ in 0..count {
            let distance =
                |&other: &usize| if other == node { -1.0 } else { network.distances.get(centre, other) };
            let taken = group.nodes.swap_remove(order::lowest(group.nodes.iter().map(distance)));
            removed.push(taken);
            centre = if wanders { taken } else { node };
        }
    }
}
