//! The serial scheme: each activity of a list in turn starts as early as precedences and resources allow.

use super::model::{GUARDS, LANES, Network};
use crate::model::{Scene, Solution};

#[derive(Clone)]
pub struct Schedule {
    /// Of the activities that are placed.
    pub ends: Vec<u32>,
    pub makespan: u32,
    /// What is left of the resources in each unit of time, packed as [`Network::supply`] is.
    free: Vec<u64>,
}

impl Schedule {
    pub fn new(network: &Network) -> Self {
        Self { ends: vec![0; network.activities()], makespan: 0, free: Vec::new() }
    }

    pub fn of(network: &Network, list: &[usize]) -> Self {
        let mut schedule = Self::new(network);
        schedule.extend(network, &network.predecessors, list);
        schedule
    }

    pub fn clear(&mut self, network: &Network) {
        match network.supply[..] {
            [word] => self.free[..self.makespan as usize].fill(word),
            _ => self.free.clear(),
        }
        self.makespan = 0;
    }

    /// As `clone_from`, without allocating.
    pub fn copy(&mut self, other: &Self) {
        self.ends.clone_from(&other.ends);
        self.free.clone_from(&other.free);
        self.makespan = other.makespan;
    }

    /// Places the activities in turn, and returns the makespan.
    pub fn extend(&mut self, network: &Network, awaited: &[Vec<usize>], list: &[usize]) -> u32 {
        for &activity in list {
            let start = self.earliest_start(network, activity, self.ready(&awaited[activity]));
            self.place(network, activity, start);
        }
        self.makespan
    }

    #[inline(always)]
    pub fn ready(&self, awaited: &[usize]) -> u32 {
        awaited.iter().fold(0, |ready, &other| ready.max(self.ends[other]))
    }

    #[inline(always)]
    pub fn earliest_start(&mut self, network: &Network, activity: usize, ready: u32) -> u32 {
        let (duration, words) = (network.durations[activity], network.supply.len());
        while self.free.len() < (self.makespan + duration) as usize * words {
            self.free.extend_from_slice(&network.supply);
        }
        let rest = &self.free[ready as usize * words..];
        let fits = |free: u64, need: u64| (free - need) & GUARDS == GUARDS;
        ready
            + match network.needs(activity) {
                &[need] => first_stretch(rest.iter().map(|&free| fits(free, need)), duration),
                needs => {
                    let all_fit =
                        |free: &[u64]| free.iter().zip(needs).all(|(&free, &need)| fits(free, need));
                    first_stretch(rest.chunks(words).map(all_fit), duration)
                }
            }
    }

    /// At a start that [`Schedule::earliest_start`] has found.
    #[inline(always)]
    pub fn place(&mut self, network: &Network, activity: usize, start: u32) {
        let (end, words) = (start + network.durations[activity], network.supply.len());
        let span = &mut self.free[start as usize * words..end as usize * words];
        match network.needs(activity) {
            &[need] => span.iter_mut().for_each(|free| *free -= need),
            needs => span.iter_mut().zip(needs.iter().cycle()).for_each(|(free, need)| *free -= need),
        }
        self.ends[activity] = end;
        self.makespan = self.makespan.max(end);
    }

    /// The first resource of which too little is free for the activity at that time.
    pub fn shortage(&self, network: &Network, activity: usize, time: u32) -> Option<usize> {
        let free = &self.free[time as usize * network.supply.len()..];
        let left = |resource: usize| free[resource / LANES] - network.needs(activity)[resource / LANES];
        (0..LANES * network.supply.len())
            .find(|&resource| left(resource) >> (16 * (resource % LANES) + 15) & 1 == 0)
    }

    /// The starts of the listed activities. A schedule that was built backwards is turned round.
    pub fn solution(&self, network: &Network, list: &[usize], is_backward: bool) -> Solution {
        let mut starts = vec![None; network.activities()];
        for &activity in list {
            let end = self.ends[activity];
            let start = if is_backward { self.makespan - end } else { end - network.durations[activity] };
            starts[activity] = Some(start as usize);
        }
        Solution::Starts { starts }
    }

    pub fn scene(&self, network: &Network, list: &[usize], is_backward: bool) -> Scene {
        Scene::of(self.solution(network, list, is_backward)).costing(self.makespan.into())
    }

    pub fn bytes(&self) -> usize {
        8 * self.free.len()
    }
}

/// Where the first stretch of so many fitting units begins.
#[inline(always)]
fn first_stretch(units: impl Iterator<Item = bool>, length: u32) -> u32 {
    let (mut passed, mut stretch) = (0, 0);
    for fits in units {
        if stretch == length {
            break;
        }
        stretch = if fits { stretch + 1 } else { 0 };
        passed += 1;
    }
    passed - stretch
}

pub fn scene_of(network: &Network, list: &[usize]) -> Scene {
    Schedule::of(network, list).scene(network, list, false)
}
