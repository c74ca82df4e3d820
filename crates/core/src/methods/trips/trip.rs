//! One vehicle's trip, and where a delivery fits into some.

use crate::{
    graph::Distances,
    methods::savings::SLACK,
    model::{Instance, Solution},
    random::Random,
};
use std::sync::Arc;

/// A node and what is delivered there.
pub type Visit = (usize, f64);

/// The instance as trips see it.
pub struct Roads {
    pub distances: Distances,
    pub depot: usize,
    pub customers: Vec<usize>,
    pub demands: Vec<f64>,
    pub capacity: f64,
    /// The sum of the distances from the depot, and above 0.
    pub reach: f64,
    /// Whether a demand may be delivered in parts.
    pub splits: bool,
    /// Both are empty if there are no windows.
    pub windows: Vec<[f64; 2]>,
    service_times: Vec<f64>,
}

#[derive(Clone, Default)]
pub struct Trip {
    pub visits: Vec<Visit>,
    pub length: f64,
    pub load: f64,
    /// With windows, for each link: the earliest departure, and the latest arrival that the rest of the trip allows.
    times: Vec<[f64; 2]>,
    pub is_late: bool,
}

pub fn length_of(trips: &[Trip]) -> f64 {
    trips.iter().fold(0.0, |sum, trip| sum + trip.length)
}

impl Roads {
    pub fn new(instance: &Instance, splits: bool) -> Arc<Self> {
        let document = instance.document();
        let timed = if splits { 0..0 } else { 0..document.nodes() };
        let window = |node| [document.window(node)[0], document.window(node)[1] * SLACK];
        Arc::new(Self {
            distances: instance.distances().clone(),
            depot: document.depot,
            customers: document.customers().collect(),
            demands: document.demands.clone(),
            capacity: document.capacity.unwrap_or(f64::INFINITY),
            reach: document.customers().fold(1e-9, |sum, node| sum + document.distance(document.depot, node)),
            splits,
            windows: timed.clone().map(window).collect(),
            service_times: timed.map(|node| document.service_time(node)).collect(),
        })
    }

    #[inline]
    pub fn fits(&self, load: f64) -> bool {
        load <= self.capacity * SLACK
    }

    /// Less than this is what rounding leaves of nothing.
    pub fn crumb(&self) -> f64 {
        1e-13 * self.capacity
    }

    /// The node at a place of a trip. Before the first and after the last comes the depot.
    #[inline]
    pub fn stop(&self, trip: &Trip, place: usize) -> usize {
        trip.visits.get(place).map_or(self.depot, |visit| visit.0)
    }

    /// When a vehicle that arrives at this time leaves again, unless it is too late.
    #[inline]
    pub fn leave(&self, node: usize, arrival: f64) -> Option<f64> {
        (arrival <= self.windows[node][1])
            .then(|| arrival.max(self.windows[node][0]) + self.service_times[node])
    }

    pub fn trip(&self, visits: Vec<Visit>) -> Trip {
        let mut trip = Trip { visits, ..Trip::default() };
        self.measure(&mut trip);
        trip
    }

    /// Works out everything from the visits.
    pub fn measure(&self, trip: &mut Trip) {
        trip.load = trip.visits.iter().fold(0.0, |sum, visit| sum + visit.1);
        (trip.length, trip.is_late) = (0.0, false);
        trip.times.clear();
        let (mut last, mut time) = (self.depot, self.windows.get(self.depot).map(|window| window[0]));
        for place in 0..=trip.visits.len() {
            let node = self.stop(trip, place);
            let link = self.distances.get(std::mem::replace(&mut last, node), node);
            trip.length += link;
            if let Some(departure) = time {
                trip.times.push([departure, link]);
                let next = self.leave(node, departure + link);
                trip.is_late |= next.is_none();
                time = next.or(Some(f64::INFINITY));
            }
        }
        let mut latest = f64::INFINITY;
        for place in (0..trip.times.len()).rev() {
            let node = self.stop(trip, place);
            let arrival = self.windows[node][1].min(latest - self.service_times[node]);
            latest = arrival - std::mem::replace(&mut trip.times[place][1], arrival);
        }
    }

    /// What a trip grows by if it calls at a node before this place, unless it would be late.
    #[inline(always)]
    pub fn detour(&self, trip: &Trip, place: usize, node: usize) -> Option<f64> {
        let (before, after) = (self.stop(trip, place.wrapping_sub(1)), self.stop(trip, place));
        let (there, on) = (self.distances.get_inline(before, node), self.distances.get_inline(node, after));
        if let Some(&[departure, latest]) = trip.times.get(place) {
            self.leave(node, departure + there).filter(|leaving| leaving + on <= latest)?;
        }
        Some(there + on - self.distances.get_inline(before, after))
    }

    /// What a trip saves without the visit at this place, unless it would be late. Distances may be such that it is.
    pub fn shortcut(&self, trip: &Trip, place: usize) -> Option<f64> {
        let [before, node, after] =
            [place.wrapping_sub(1), place, place + 1].map(|place| self.stop(trip, place));
        let direct = self.distances.get(before, after);
        let is_in_time = trip.times.is_empty() || trip.times[place][0] + direct <= trip.times[place + 1][1];
        is_in_time.then(|| self.distances.get(before, node) + self.distances.get(node, after) - direct)
    }

    /// The cost and the place of a node's cheapest detour. A trip that calls there anyway has none to make.
    fn cheapest_place(&self, trip: &Trip, node: usize, overlooked: usize) -> Option<(f64, usize)> {
        if let Some(place) =
            self.splits.then(|| trip.visits.iter().position(|visit| visit.0 == node)).flatten()
        {
            return Some((0.0, place));
        }
        let mut best = (f64::INFINITY, 0);
        for place in (0..=trip.visits.len()).filter(|&place| place != overlooked) {
            if let Some(cost) = self.detour(trip, place, node).filter(|&cost| cost < best.0) {
                best = (cost, place);
            }
        }
        Some(best).filter(|best| best.0.is_finite())
    }

    /// The cheapest way found to deliver an amount: its cost, and the trip, place and amount of each part. The trip after
    /// the last is a new one. Trips are filled in the order of detour for each unit of room, as in a knapsack, until one
    /// takes the rest. With `random`, one place in a hundred is overlooked.
    pub fn parts(
        &self,
        trips: &[Trip],
        (node, amount): Visit,
        mut random: Option<&mut Random>,
    ) -> (f64, Vec<(usize, usize, f64)>) {
        let alone = self.distances.get(self.depot, node) + self.distances.get(node, self.depot);
        let mut offers = vec![(alone, self.capacity, trips.len(), 0)];
        for (index, trip) in trips.iter().enumerate().filter(|(_, trip)| !trip.visits.is_empty()) {
            let room = self.capacity - trip.load;
            if self.fits(trip.load + amount) || (self.splits && room > self.crumb()) {
                let overlooked = random.as_mut().map_or(usize::MAX, |random| random.below(100));
                offers.extend(
                    self.cheapest_place(trip, node, overlooked)
                        .map(|(cost, place)| (cost, room, index, place)),
                );
            }
        }
        let (mut best, mut taken, mut spent, mut left) =
            ((f64::INFINITY, Vec::new()), Vec::new(), 0.0, amount);
        loop {
            let takes_all = |room: f64| !self.splits || left <= room + self.crumb();
            let whole = offers.iter().map(|offer| if takes_all(offer.1) { offer.0 } else { f64::INFINITY });
            let (cost, room, index, place) = offers[crate::order::lowest(whole)];
            if takes_all(room) && spent + cost < best.0 {
                best = (spent + cost, [&taken[..], &[(index, place, left)]].concat());
            }
            let partial =
                offers.iter().map(|offer| if takes_all(offer.1) { f64::INFINITY } else { offer.0 / offer.1 });
            let (cost, room, index, place) = offers.swap_remove(crate::order::lowest(partial));
            if takes_all(room) || spent + cost >= best.0 {
                return best;
            }
            // There is always another new trip.
            offers.extend((index >= trips.len()).then_some((cost, room, index + 1, 0)));
            taken.push((index, place, room));
            (spent, left) = (spent + cost, left - room);
        }
    }

    pub fn deliver(&self, trip: &mut Trip, place: usize, (node, amount): Visit) {
        match trip.visits.get_mut(place).filter(|visit| visit.0 == node) {
            Some(visit) => visit.1 += amount,
            None => trip.visits.insert(place, (node, amount)),
        }
        self.measure(trip);
    }

    pub fn trips(&self, solution: &Solution) -> Vec<Trip> {
        let routes =
            solution.routes().unwrap_or_default().iter().enumerate().filter(|(_, route)| !route.is_empty());
        let amount = |index: usize, place: usize, node: usize| match solution {
            Solution::Split { amounts, .. } if self.splits => amounts[index][place],
            _ => self.demands[node],
        };
        let visits = |(index, route): (usize, &Vec<usize>)| {
            route.iter().enumerate().map(|(place, &node)| (node, amount(index, place, node))).collect()
        };
        routes.map(|route| self.trip(visits(route))).collect()
    }

    pub fn solution(&self, trips: &[Trip]) -> Solution {
        let used = trips.iter().filter(|trip| !trip.visits.is_empty());
        let (routes, amounts) =
            used.map(|trip| trip.visits.iter().copied().unzip::<_, _, Vec<_>, Vec<_>>()).unzip();
        if self.splits { Solution::Split { routes, amounts } } else { Solution::Routes { routes } }
    }
}
