//! Many stops at one place, in an instance that is too large for a list of all pairs.
//!
//! Of equally near neighbours the lowest-numbered are listed, so a whole crowd is paired with the same few hubs. One list
//! then yields only a few merges, and many lists are needed. Here such a list is walked without being written out.

use super::{
    Merger, PairTable, Routes,
    shortcut::{Rank, pair_rank},
};
use crate::{graph::KdTree, model::facts::Vector};
use std::{cmp::Reverse, collections::BinaryHeap};

/// Each end is paired with so many.
const NEIGHBOURS: usize = 60;
/// Or with fewer, where there are over 50,000 ends. Half as many halve the time, and add about 0.3% to the cost.
const MOST_PAIRS: usize = 3_000_000;

struct Crowd {
    site: u32,
    /// The ends nearest to the place, one more than a member is paired with.
    nearest: Vec<usize>,
    /// The members that are not among those, in rising order.
    followers: Vec<usize>,
}

/// The route ends, ready to be asked for their neighbours.
pub struct Neighbourhood {
    /// In the order of the index.
    pub ends: Vec<usize>,
    index: KdTree,
    /// By rising site.
    crowds: Vec<Crowd>,
}

impl Neighbourhood {
    /// `ends` are in rising order.
    pub fn new(routes: &Routes, ends: Vec<usize>) -> Self {
        let network = routes.network();
        let index = KdTree::new(&network.distances, &ends);
        let mut members: Vec<_> =
            ends.iter().filter_map(|&end| Some((u64::from(network.site(end)?), end as u64))).collect();
        crate::order::sort_pairs(&mut members);
        let crowd = |members: &[(u64, u64)]| {
            let mut followers: Vec<_> = members.iter().map(|&(_, end)| end as usize).collect();
            let &last = followers.last().filter(|_| followers.len() > NEIGHBOURS + 1)?;
            let nearest: Vec<_> = index.nearest(last, NEIGHBOURS + 1).iter().map(|near| near.0).collect();
            let highest = nearest.iter().copied().max()?;
            followers.retain(|member| *member > highest || !nearest.contains(member));
            Some(Crowd { site: members[0].0 as u32, nearest, followers })
        };
        let crowds = members.chunk_by(|a, b| a.0 == b.0).filter_map(crowd).collect();
        Self { ends: index.nodes().collect(), index, crowds }
    }

    pub fn is_crowded(&self) -> bool {
        !self.crowds.is_empty()
    }

    fn crowd_of(&self, routes: &Routes, end: usize) -> Option<&Crowd> {
        self.crowd_at(routes.network().site(end)?)
    }

    fn crowd_at(&self, site: u32) -> Option<&Crowd> {
        Some(&self.crowds[self.crowds.binary_search_by_key(&site, |crowd| crowd.site).ok()?])
    }

    /// How many neighbours each of so many ends is paired with.
    pub fn neighbours(ends: usize) -> usize {
        NEIGHBOURS.min(MOST_PAIRS / ends.max(1))
    }

    /// Adds the pairs of an end with its nearest neighbours, the lower node first.
    pub fn add_pairs(&self, routes: &Routes, end: usize, pairs: &mut Vec<[u32; 2]>) {
        match self.crowd_of(routes, end) {
            None => PairTable::add_nearest(pairs, &self.index, end, Self::neighbours(self.ends.len())),
            Some(crowd) => {
                let others = crowd.nearest.iter().filter(|&&other| other != end).take(NEIGHBOURS);
                pairs.extend(others.map(|&other| [end.min(other) as u32, end.max(other) as u32]));
            }
        }
    }

    /// Makes the merges that walking the list of all those pairs would. Only where a refusal holds for good and the score
    /// is the usual one.
    pub fn merge_all(&self, routes: &mut Routes, weights: Vector) {
        let mut pairs = Vec::new();
        for &end in &self.ends {
            if self.crowd_of(routes, end).is_none_or(|crowd| crowd.followers.binary_search(&end).is_err()) {
                self.add_pairs(routes, end, &mut pairs);
            }
        }
        PairTable::tidy(&mut pairs);
        let listed =
            pairs.iter().map(|&[i, j]| [i as usize, j as usize]).filter(|&[i, j]| routes.may_join(i, j));
        // An offer with a hub stands for all the hub's pairs with the followers at a site.
        let mut offers: BinaryHeap<(Rank, Option<Hub>)> =
            listed.map(|pair| (pair_rank(routes.network(), pair, weights), None)).collect();
        for crowd in &self.crowds {
            let hubs = crowd.nearest[..NEIGHBOURS].iter().map(|&node| Hub { node, site: crowd.site });
            offers.extend(hubs.filter_map(|hub| self.offer(routes, hub, weights)));
        }
        while let Some(((_, Reverse((_, pair))), hub)) = offers.pop() {
            let [i, j] = pair.map(|node| node as usize);
            if routes.judge(i, j).is_ok() {
                routes.merge(i, j);
            }
            offers.extend(hub.and_then(|hub| self.offer(routes, hub, weights)));
        }
    }

    /// A hub's best merge with a follower. Followers differ only in their demands, so mostly the first is the best.
    fn offer(&self, routes: &Routes, hub: Hub, weights: Vector) -> Option<(Rank, Option<Hub>)> {
        let followers = &self.crowd_at(hub.site).filter(|_| routes.is_end(hub.node))?.followers;
        let pairs = followers.iter().map(|&follower| [hub.node.min(follower), hub.node.max(follower)]);
        let allowed = pairs.filter(|&[i, j]| routes.may_join(i, j) && routes.judge(i, j).is_ok());
        let mut ranks = allowed.map(|pair| pair_rank(routes.network(), pair, weights));
        Some((if weights[2] == 0.0 { ranks.next() } else { ranks.max() }?, Some(hub)))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Hub {
    node: usize,
    site: u32,
}
