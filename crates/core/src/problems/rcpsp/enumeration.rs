//! Settles a small project by dynamic programming over partial schedules, whose activities are added by rising start.
//!
//! One is dropped if a chain of the remaining activities cannot end before the best known makespan, or if another of the
//! same activities leaves the future at least as free.

use super::model::{GUARDS, Network};
use crate::model::Solution;
use std::{collections::BTreeMap, sync::Arc};

pub const MOST_ACTIVITIES: usize = 36;
/// With more partial schedules of one size, it gives up.
const MOST_KEPT: usize = 40_000;
const EXTENDED_AT_ONCE: usize = 32;

/// Sets of activities are bits.
#[derive(Clone, Copy)]
struct Partial {
    placed: u64,
    /// The latest start, and the activities that end after it.
    now: u16,
    running: u64,
    ends: [u16; MOST_ACTIVITIES],
}

fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let first = (set != 0).then_some(set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(first)
    })
}

impl Partial {
    fn dominates(&self, other: &Self) -> bool {
        self.now <= other.now
            && members(self.running).all(|own| self.ends[own] <= other.ends[own].max(other.now))
    }

    fn has_room_for(&self, network: &Network, activity: usize) -> bool {
        let fits = |(word, &supply): (usize, &u64)| {
            let used: u64 = members(self.running).map(|other| network.needs(other)[word]).sum();
            (supply - used - network.needs(activity)[word]) & GUARDS == GUARDS
        };
        network.durations[activity] == 0 || network.supply.iter().enumerate().all(fits)
    }

    /// After `now` the resources only become freer, so an activity that can start can also finish.
    fn with(mut self, network: &Network, activity: usize, predecessors: u64) -> Self {
        while self.running & predecessors != 0 || !self.has_room_for(network, activity) {
            self.now = members(self.running).map(|other| self.ends[other]).min().unwrap_or(self.now);
            self.running = members(self.running)
                .filter(|&other| self.ends[other] > self.now)
                .map(|other| 1 << other)
                .sum();
        }
        let duration = network.durations[activity] as u16;
        self.ends[activity] = self.now + duration;
        self.placed |= 1 << activity;
        self.running |= u64::from(duration > 0) << activity;
        self
    }
}

#[derive(Clone)]
pub struct Enumeration {
    /// The makespan to beat.
    limit: u32,
    predecessors: Vec<u64>,
    /// The partial schedules of `depth` activities, and those of one more by their set.
    level: Arc<Vec<Partial>>,
    next: BTreeMap<u64, Vec<Partial>>,
    pub depth: usize,
    extended: usize,
    pub kept: usize,
    pub priced: u64,
}

impl Enumeration {
    pub fn new(network: &Network, limit: u32) -> Self {
        let predecessors =
            network.predecessors.iter().map(|own| own.iter().map(|&other| 1 << other).sum()).collect();
        let level = Arc::new(vec![Partial { placed: 0, now: 0, running: 0, ends: [0; MOST_ACTIVITIES] }]);
        Self { limit, predecessors, level, next: BTreeMap::new(), depth: 0, extended: 0, kept: 0, priced: 0 }
    }

    /// Extends some partial schedules, and returns whether it is through with their size or has given up.
    pub fn advance(&mut self, network: &Network) -> bool {
        if self.extended == 0 {
            self.kept = 0;
        }
        let end = self.level.len().min(self.extended + EXTENDED_AT_ONCE);
        (self.extended..end).for_each(|index| self.extend(network, self.level[index]));
        self.extended = end;
        if end == self.level.len() {
            self.level = Arc::new(std::mem::take(&mut self.next).into_values().flatten().collect());
            (self.depth, self.extended) = (self.depth + 1, 0);
        }
        self.extended == 0 || self.has_given_up()
    }

    fn extend(&mut self, network: &Network, partial: Partial) {
        let left = members(!partial.placed & ((1 << network.activities()) - 1));
        let eligible: u64 =
            left.filter(|&own| self.predecessors[own] & !partial.placed == 0).map(|own| 1 << own).sum();
        let chain =
            members(eligible).map(|own| network.durations[own] + network.tails[own]).max().unwrap_or(0);
        for activity in members(eligible) {
            self.priced += 1;
            let longer = partial.with(network, activity, self.predecessors[activity]);
            if u32::from(longer.now) + chain >= self.limit {
                continue;
            }
            let peers = self.next.entry(longer.placed).or_default();
            if !peers.iter().any(|peer| peer.dominates(&longer)) {
                self.kept -= peers.len();
                peers.retain(|peer| !longer.dominates(peer));
                peers.push(longer);
                self.kept += peers.len();
            }
        }
    }

    pub fn has_given_up(&self) -> bool {
        self.kept > MOST_KEPT
    }

    /// Whether no shorter schedule is left to find.
    pub fn is_complete(&self) -> bool {
        self.level.is_empty() || self.depth == self.predecessors.len()
    }

    /// The shortest schedule, if it has found any.
    pub fn shortest(&self, network: &Network) -> Option<(Solution, u32)> {
        let makespan = |partial: &Partial| partial.ends.into_iter().max().map_or(0, u32::from);
        let best =
            self.level.iter().filter(|_| self.is_complete()).min_by_key(|partial| makespan(partial))?;
        let start = |(duration, end): (&u32, u16)| Some(usize::from(end) - *duration as usize);
        Some((
            Solution::Starts { starts: network.durations.iter().zip(best.ends).map(start).collect() },
            makespan(best),
        ))
    }

    pub fn bytes(&self) -> usize {
        (self.level.len() + 2 * self.kept) * size_of::<Partial>()
    }
}
