//! One vehicle's trip from the depot and back.

use super::ProblemData;
use crate::model::{Slice, facts::Obstacle};
use crate::order::smaller;

/// A node and what is delivered there.
#[derive(Clone, Copy)]
pub struct Visit {
    pub node: usize,
    pub amount: f64,
}

impl Visit {
    /// As a stop of this trip.
    pub fn slice(self, group: usize) -> Slice {
        Slice { node: self.node, group, amount: self.amount }
    }
}

/// A visit among several trips, or the gap before it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Position {
    pub trip: usize,
    pub place: usize,
}

/// The times of the way to a visit, or back to the depot. With them, a change is checked in O(1).
#[derive(Clone, Copy)]
pub struct Leg {
    pub earliest_departure: f64,
    /// As the rest of the trip allows.
    pub latest_arrival: f64,
}

#[derive(Clone, Default)]
pub struct Trip {
    pub visits: Vec<Visit>,
    pub length: f64,
    pub load: f64,
    /// Empty if there are no windows.
    pub legs: Vec<Leg>,
    pub is_late: bool,
}

pub fn length_of(trips: &[Trip]) -> f64 {
    trips.iter().fold(0.0, |sum, trip| sum + trip.length)
}

/// Each customer once, at its first place, with all its amounts. O(n²).
pub fn merged(visits: &[Visit]) -> Vec<Visit> {
    let mut merged: Vec<Visit> = Vec::with_capacity(visits.len());
    for &visit in visits {
        match merged.iter_mut().find(|earlier| earlier.node == visit.node) {
            Some(earlier) => earlier.amount += visit.amount,
            None => merged.push(visit),
        }
    }
    merged
}

impl Trip {
    pub fn new(data: &ProblemData, visits: Vec<Visit>) -> Self {
        let mut trip = Self { visits, ..Self::default() };
        trip.update(data);
        trip
    }

    pub fn is_empty(&self) -> bool {
        self.visits.is_empty()
    }

    pub fn nodes(&self) -> Vec<usize> {
        self.visits.iter().map(|visit| visit.node).collect()
    }

    pub fn slices(&self, group: usize) -> Vec<Slice> {
        self.visits.iter().map(|visit| visit.slice(group)).collect()
    }

    /// The node at a place. After the last comes the depot.
    #[inline]
    pub fn at(&self, data: &ProblemData, place: usize) -> usize {
        self.visits.get(place).map_or(data.depot, |visit| visit.node)
    }

    /// The node before a place. Before the first comes the depot.
    #[inline]
    pub fn before(&self, data: &ProblemData, place: usize) -> usize {
        self.at(data, place.wrapping_sub(1))
    }

    /// The ends of the leg that leads to a place.
    #[inline]
    pub fn gap(&self, data: &ProblemData, place: usize) -> [usize; 2] {
        [self.before(data, place), self.at(data, place)]
    }

    /// Delivers before a place, or adds to the visit there if that is the same customer's. O(n).
    pub fn insert(&mut self, data: &ProblemData, place: usize, visit: Visit) {
        match self.visits.get_mut(place).filter(|present| present.node == visit.node) {
            Some(present) => present.amount += visit.amount,
            None => self.visits.insert(place, visit),
        }
        self.update(data);
    }

    /// O(n).
    pub fn remove(&mut self, data: &ProblemData, place: usize) -> Visit {
        let visit = self.visits.remove(place);
        self.update(data);
        visit
    }

    /// The first rule that it breaks. O(n).
    pub fn obstacle(&self, data: &ProblemData) -> Option<Obstacle> {
        if !data.fits(self.load) {
            return Some(Obstacle::Overloaded { load: self.load });
        }
        self.legs.iter().enumerate().find_map(|(place, leg)| {
            let [from, node] = self.gap(data, place);
            let arrival = leg.earliest_departure + data.travel_time(from, node);
            data.departure(node, arrival).is_none().then(|| Obstacle::Late {
                node,
                arrival,
                due: data.windows[node].due,
            })
        })
    }

    /// The first rule that it would break with one more visit. O(n).
    pub fn obstacle_to(&self, data: &ProblemData, place: usize, visit: Visit) -> Option<Obstacle> {
        let mut longer = self.clone();
        longer.insert(data, place, visit);
        longer.obstacle(data)
    }

    /// Works out everything from the visits. O(n).
    pub fn update(&mut self, data: &ProblemData) {
        self.load = self.visits.iter().fold(0.0, |sum, visit| sum + visit.amount);
        self.length = 0.0;
        self.is_late = false;
        self.legs.clear();
        let mut last = data.depot;
        let mut time = data.windows.get(data.depot).map(|window| window.ready);
        for place in 0..self.visits.len() + 1 {
            let node = self.at(data, place);
            let length = data.distances.get(last, node);
            self.length += length;
            if let Some(departure) = time {
                let travel = data.duration([last, node], length);
                // The backward pass finds the travel time in the place of the latest arrival.
                self.legs.push(Leg { earliest_departure: departure, latest_arrival: travel });
                let next = data.departure(node, departure + travel);
                self.is_late |= next.is_none();
                time = next.or(Some(f64::INFINITY));
            }
            last = node;
        }
        let mut latest_departure = f64::INFINITY;
        for place in (0..self.legs.len()).rev() {
            let node = self.at(data, place);
            let arrival = smaller(data.windows[node].due, latest_departure - data.service_times[node]);
            let travel = std::mem::replace(&mut self.legs[place].latest_arrival, arrival);
            latest_departure = arrival - travel;
        }
    }
}
