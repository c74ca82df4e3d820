//! What a group of customers costs as a route, and how it gains and loses them.

use super::group::{Around, BLINK, Group, Offer, Piece, Rewrite, Shape};
use crate::{methods::savings::Network, model::Solution, random::Random};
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
    fn offer(
        &mut self,
        group: &Group,
        node: usize,
        places: Range<usize>,
        bound: f64,
        network: &Network,
        random: &mut Random,
    ) -> Option<Offer> {
        let distance = |place: usize| {
            network.distances.get_inline(node, *group.nodes.get(place).unwrap_or(&network.depot))
        };
        let (mut least, mut best, mut before) = (bound, usize::MAX, distance(places.start.wrapping_sub(1)));
        // One place in a hundred is overlooked. It is drawn beforehand, which leaves the loop without a branch.
        let overlooked = if places.len() > 2 {
            random.below((1.0 / BLINK) as usize).wrapping_add(places.start)
        } else {
            usize::MAX
        };
        for (place, &link) in places.clone().zip(&group.links[places]) {
            let after = distance(place);
            let added = before + after - link;
            let is_better = (added < least) & (place != overlooked);
            least = std::hint::select_unpredictable(is_better, added, least);
            best = std::hint::select_unpredictable(is_better, place, best);
            before = after;
        }
        (best != usize::MAX).then_some((least, best))
    }

    fn insert(&self, group: &mut Group, node: usize, place: usize, network: &Network) {
        let stop = |place: usize| *group.nodes.get(place).unwrap_or(&network.depot);
        let before = network.distances.get(stop(place.wrapping_sub(1)), node);
        let after = network.distances.get(node, stop(place));
        group.length += before + after - group.links[place];
        group.links[place] = after;
        group.links.insert(place, before);
        group.nodes.insert(place, node);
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
        while kept > 0 && count + kept < size && random.chance(0.99) {
            kept += 1;
        }
        let (span, place) = (count + kept, group.nodes.iter().position(|&other| other == node).unwrap_or(0));
        let earliest = (place + 1).saturating_sub(span);
        let first = earliest + random.below(place.min(size - span) - earliest + 1);
        let gap = first + 1 + random.below(count - 1);
        removed.extend(group.nodes.drain(gap + kept..first + span));
        removed.extend(group.nodes.drain(first..gap));
    }

    fn settle(&mut self, group: &mut Group, network: &Network) {
        group.below.resize(group.nodes.len() + 1, Piece::default());
        group.below[group.nodes.len()] = Piece::default();
        for (place, &node) in group.nodes.iter().enumerate().rev() {
            group.below[place].load = group.below[place + 1].load + network.demands[node];
        }
    }

    fn own_share(_: f64) -> f64 {
        0.5
    }

    /// Cuts a link at the node and one at a neighbour, and joins the two: 2-opt within a route, and between two routes an
    /// exchange of their ends. Strings are too short to do either to a long route.
    fn own_move(
        Around { layout, network, nearest, random }: Around,
        node: usize,
        allowance: f64,
    ) -> Vec<Rewrite> {
        let (index, ahead) = (layout.group_of[node], random.below(2));
        let (own, cut) = (&layout.groups[index], layout.place_of[node] + ahead);
        // The other end of the link at a cut, which lies ahead of the node or behind it.
        let across = |group: &Group, cut: usize, ahead: usize| {
            *group.nodes.get((cut + ahead).wrapping_sub(1)).unwrap_or(&network.depot)
        };
        let side = |group: &Group, cut: usize, ahead: usize| {
            if ahead == 1 { group.load - group.below[cut].load } else { group.below[cut].load }
        };
        for &(other, edge) in nearest.of(node).iter().take(20) {
            let (other_index, group) = (layout.group_of[other], &layout.groups[layout.group_of[other]]);
            for other_ahead in 0..2 {
                let other_cut = layout.place_of[other] + other_ahead;
                let joined = side(own, cut, ahead) + side(group, other_cut, other_ahead);
                let is_open = match other_index == index {
                    true => other_ahead == ahead && cut.abs_diff(other_cut) > 1,
                    false => network.fits(joined) && network.fits(own.load + group.load - joined),
                };
                let gain = own.links[cut] + group.links[other_cut] - edge;
                if !is_open
                    || gain + allowance
                        <= network
                            .distances
                            .get(across(own, cut, ahead), across(group, other_cut, other_ahead))
                {
                    continue;
                }
                if other_index == index {
                    let mut nodes = own.nodes.clone();
                    nodes[cut.min(other_cut)..cut.max(other_cut)].reverse();
                    return vec![(Some(index), nodes)];
                }
                // Each part runs from the depot to its cut.
                let part = |group: &Group, cut: usize, is_head: bool| -> Vec<usize> {
                    if is_head {
                        group.nodes[..cut].to_vec()
                    } else {
                        group.nodes[cut..].iter().rev().copied().collect()
                    }
                };
                let route = |near: usize| {
                    let mut nodes = part(own, cut, ahead == near);
                    nodes.extend(part(group, other_cut, other_ahead == near).into_iter().rev());
                    nodes
                };
                return vec![(Some(index), route(1)), (Some(other_index), route(0))];
            }
        }
        Vec::new()
    }
}
