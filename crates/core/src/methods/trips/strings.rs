//! String removal (Christiaens and Vanden Berghe 2020) for trips: every place is weighed, since windows and room rule
//! out most of the near ones.

use super::{Roads, Trip, Visit, length_of};
use crate::{
    graph::Nearest,
    methods::annealing::{MoveLens, Moves, Schedule},
    model::Solution,
    random::Random,
};
use std::sync::Arc;

const MEAN_REMOVED: f64 = 10.0;
const LONGEST_STRING: usize = 10;

#[derive(Clone)]
pub struct Strings {
    roads: Arc<Roads>,
    nearest: Nearest,
    /// Some may be empty.
    trips: Vec<Trip>,
    /// The trips that this move has changed, as they were.
    saved: Vec<(usize, Trip)>,
}

impl Strings {
    pub fn new(roads: Arc<Roads>) -> Self {
        Self {
            nearest: Nearest::new(&roads.distances, Some(roads.depot)),
            roads,
            trips: Vec::new(),
            saved: Vec::new(),
        }
    }

    /// Returns whether it is the first time in this move.
    fn touch(&mut self, index: usize) -> bool {
        let is_new = self.saved.iter().all(|saved| saved.0 != index);
        self.saved.extend(is_new.then(|| (index, self.trips[index].clone())));
        is_new
    }

    fn ruin(&mut self, random: &mut Random) -> Vec<Visit> {
        let (roads, nearest) = (Arc::clone(&self.roads), self.nearest.clone());
        let mut visits_of = vec![(0, 0, 0); roads.demands.len()];
        for (index, trip) in self.trips.iter().enumerate() {
            for (place, &(node, _)) in trip.visits.iter().enumerate() {
                // Of a customer's visits, any may be the one.
                let seen = visits_of[node].2 + 1;
                visits_of[node] = if seen == 1 || random.below(seen) == 0 {
                    (index, place, seen)
                } else {
                    (visits_of[node].0, visits_of[node].1, seen)
                };
            }
        }
        let used = self.trips.iter().filter(|trip| !trip.visits.is_empty()).count();
        let longest = roads.customers.len().div_ceil(used).clamp(2, LONGEST_STRING);
        let strings = random.between(1.0, 4.0 * MEAN_REMOVED / (1 + longest) as f64) as usize;
        let (seed, mut removed) = (roads.customers[random.below(roads.customers.len())], Vec::new());
        for node in std::iter::once(seed).chain(nearest.of(seed).iter().map(|near| near.0)) {
            let (index, place, _) = visits_of[node];
            if self.saved.len() < strings && self.touch(index) {
                let visits = &mut self.trips[index].visits;
                let count = 1 + random.below(visits.len().min(longest));
                // Half the time, a stretch within the string stays.
                let kept =
                    if count > 1 && random.chance(0.5) { random.below(visits.len() - count + 1) } else { 0 };
                let earliest = (place + 1).saturating_sub(count + kept);
                let first = earliest + random.below(place.min(visits.len() - count - kept) - earliest + 1);
                let gap = first + 1 + random.below(count - 1);
                removed.extend(visits.drain(gap + kept..first + count + kept));
                removed.extend(visits.drain(first..gap));
                roads.measure(&mut self.trips[index]);
            }
        }
        removed
    }

    /// One entry for each customer, in a random order or by one of several keys.
    fn queue(&self, removed: Vec<Visit>, random: &mut Random) -> Vec<Visit> {
        let mut merged: Vec<Visit> = Vec::new();
        for (node, amount) in removed {
            match merged.iter_mut().find(|visit| visit.0 == node) {
                Some(visit) => visit.1 += amount,
                None => merged.push((node, amount)),
            }
        }
        let (roads, draw) = (&self.roads, random.below(13));
        let key = |&(node, amount): &Visit| match (draw, roads.windows.get(node)) {
            (0..3, _) => -amount,
            (3..5, _) => -roads.distances.get(roads.depot, node),
            (5, _) => roads.distances.get(roads.depot, node),
            (6..8, Some([ready, due])) => due - ready,
            (8, Some([ready, _])) => *ready,
            _ => random.unit(),
        };
        crate::order::rising(&merged.iter().map(key).collect::<Vec<_>>())
            .into_iter()
            .map(|place| merged[place])
            .collect()
    }

    fn put_back(&mut self, (node, amount): Visit, is_alone: bool, random: &mut Random) {
        let known = if is_alone { 0 } else { self.trips.len() };
        for (index, place, amount) in self.roads.parts(&self.trips[..known], (node, amount), Some(random)).1 {
            let empty =
                || self.trips.iter().position(|trip| trip.visits.is_empty()).unwrap_or(self.trips.len());
            let index = if index < known { index } else { empty() };
            self.trips.resize_with(self.trips.len().max(index + 1), Trip::default);
            self.touch(index);
            self.roads.deliver(&mut self.trips[index], place, (node, amount));
        }
    }

    fn change(&self) -> f64 {
        self.saved.iter().map(|(index, before)| self.trips[*index].length - before.length).sum()
    }
}

impl Moves for Strings {
    fn load(&mut self, solution: &Solution) -> Schedule {
        self.trips = self.roads.trips(solution);
        let spacing = self.nearest.spacing();
        let hot = if self.roads.splits { 0.8 } else { 2.0 };
        Schedule { hot: hot * spacing, cold: 0.05 * spacing, rounds: [5, 2_560], mild_rounds: 4 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let removed = self.ruin(random);
        // A new trip pays off only with several customers, so now and then one is opened on trust.
        let (mut opens, mut is_hopeful) = (random.chance(0.03), true);
        for visit in self.queue(removed, random) {
            is_hopeful &= self.change() <= allowance;
            if is_hopeful {
                self.put_back(visit, std::mem::take(&mut opens), random);
            }
        }
        let is_sound = is_hopeful && self.saved.iter().all(|saved| !self.trips[saved.0].is_late);
        let change = Some(self.change()).filter(|&change| is_sound && change <= allowance);
        for (index, before) in self.saved.drain(..).filter(|_| change.is_none()) {
            self.trips[index] = before;
        }
        change
    }

    fn cost(&self) -> f64 {
        length_of(&self.trips)
    }

    fn solution(&self) -> Solution {
        self.roads.solution(&self.trips)
    }

    fn bytes(&self) -> usize {
        self.trips.iter().map(|trip| 80 + 32 * trip.visits.len()).sum()
    }
}
