//! An activity list with some activities taken out, and the places at which one can go back.

use super::{model::Network, schedule::Schedule};
use crate::model::{Scene, facts::ListPlaces};

#[derive(Clone)]
pub struct PartialList {
    pub list: Vec<usize>,
    /// The next to go back is the last.
    pub lifted: Vec<usize>,
    /// The nearest predecessors that are not lifted, so that a precedence through a lifted activity still holds.
    awaited: Vec<Vec<usize>>,
    prefix: Schedule,
    trial: Schedule,
}

impl PartialList {
    pub fn new(network: &Network) -> Self {
        let (awaited, empty) = (network.predecessors.clone(), Schedule::new(network));
        Self { list: Vec::new(), lifted: Vec::new(), awaited, prefix: empty.clone(), trial: empty }
    }

    pub fn lift(&mut self, list: &[usize], lifted: &[usize]) {
        self.list = list.iter().copied().filter(|activity| !lifted.contains(activity)).collect();
        self.lifted = lifted.iter().rev().copied().collect();
    }

    fn bridge(&mut self, network: &Network) {
        let mut is_lifted = vec![false; network.activities()];
        self.lifted.iter().for_each(|&activity| is_lifted[activity] = true);
        for &activity in &network.order {
            let mut own = std::mem::take(&mut self.awaited[activity]);
            own.clear();
            for &other in &network.predecessors[activity] {
                if is_lifted[other] {
                    own.extend(&self.awaited[other]);
                } else {
                    own.push(other);
                }
            }
            if own.len() > network.predecessors[activity].len() {
                own.sort_unstable();
                own.dedup();
            }
            self.awaited[activity] = own;
        }
    }

    /// Takes the next lifted activity, and prices every place between its predecessors and its successors.
    ///
    /// If it starts at the same time one place further on, the activity that it passed does not move either. So only a
    /// place that changes its start needs a schedule of its own.
    pub fn price_next(&mut self, network: &Network) -> Option<(usize, Vec<ListPlaces>)> {
        let activity = self.lifted.pop()?;
        self.bridge(network);
        let Self { list, awaited, prefix, trial, .. } = self;
        let first =
            list.iter().rposition(|&other| network.precedes(other, activity)).map_or(0, |place| place + 1);
        let last = list.iter().position(|&other| network.precedes(activity, other)).unwrap_or(list.len());
        prefix.clear(network);
        prefix.extend(network, awaited, &list[..first]);
        let (mut start, mut offers) = (prefix.ready(&awaited[activity]), Vec::<ListPlaces>::new());
        for place in first..=last {
            start = prefix.earliest_start(network, activity, start);
            match offers.last_mut().filter(|offer| offer.start == start) {
                Some(same) => same.last = place,
                None => {
                    trial.copy(prefix);
                    trial.place(network, activity, start);
                    let makespan = trial.extend(network, awaited, &list[place..]);
                    offers.push(ListPlaces { first: place, last: place, start, makespan });
                }
            }
            if place < last {
                prefix.extend(network, awaited, &list[place..=place]);
            }
        }
        Some((activity, offers))
    }

    /// The lifted activities in the order in which they will go back.
    pub fn queue(&self) -> Vec<usize> {
        self.lifted.iter().rev().copied().collect()
    }

    pub fn scene(&self, network: &Network) -> Scene {
        let (mut copy, mut schedule) = (self.clone(), Schedule::new(network));
        copy.bridge(network);
        schedule.extend(network, &copy.awaited, &self.list);
        schedule.scene(network, &self.list, false)
    }

    pub fn bytes(&self) -> usize {
        2 * self.trial.bytes() + self.awaited.iter().map(|own| 24 + 8 * own.len()).sum::<usize>()
    }
}
