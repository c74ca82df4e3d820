//! The instance as trips see it.

use super::{Trip, Visit, length_of};
use crate::{
    graph::Distances,
    methods::savings::{FleetLimit, SLACK},
    model::{Scene, Solution},
    order::larger,
};

/// Service must start from `ready` to `due`.
#[derive(Clone, Copy)]
pub struct TimeWindow {
    pub ready: f64,
    pub due: f64,
}

#[derive(Clone)]
pub struct ProblemData {
    pub distances: Distances,
    pub depot: usize,
    pub customers: Vec<usize>,
    pub demands: Vec<f64>,
    /// Infinite where there is none.
    pub capacity: f64,
    /// Whether a demand may be delivered in parts.
    pub splits: bool,
    /// Both are empty if there are no windows.
    pub windows: Vec<TimeWindow>,
    pub service_times: Vec<f64>,
    /// None if travel takes as long as its distance.
    pub travel_times: Option<Distances>,
    pub fleet: Option<FleetLimit>,
}

impl ProblemData {
    pub fn new(distances: Distances, depot: usize, demands: Vec<f64>, capacity: f64) -> Self {
        Self {
            customers: (0..distances.nodes()).filter(|&node| node != depot).collect(),
            distances,
            depot,
            demands,
            capacity,
            splits: false,
            windows: Vec::new(),
            service_times: Vec::new(),
            travel_times: None,
            fleet: None,
        }
    }

    pub fn with_split_deliveries(self) -> Self {
        Self { splits: true, ..self }
    }

    /// Both have an entry for each node.
    pub fn with_windows(self, windows: &[[f64; 2]], service_times: Vec<f64>) -> Self {
        let windows = windows.iter().map(|&[ready, due]| TimeWindow { ready, due: due * SLACK }).collect();
        Self { windows, service_times, ..self }
    }

    #[inline]
    pub fn fits(&self, load: f64) -> bool {
        load <= self.capacity * SLACK
    }

    /// An amount below this is what rounding leaves of nothing.
    pub fn tolerance(&self) -> f64 {
        1e-13 * self.capacity
    }

    /// How long a leg of this length takes.
    #[inline(always)]
    pub fn duration(&self, [from, to]: [usize; 2], length: f64) -> f64 {
        self.travel_times.as_ref().map_or(length, |times| times.get(from, to))
    }

    #[inline(always)]
    pub fn travel_time(&self, from: usize, to: usize) -> f64 {
        self.duration([from, to], self.distances.get_inline(from, to))
    }

    /// What a search pays for so many visits on the trip with this index. Nothing, unless that is beyond the fleet.
    #[inline]
    pub fn surcharge(&self, trip: usize, visits: usize) -> f64 {
        self.fleet.filter(|fleet| trip >= fleet.vehicles).map_or(0.0, |fleet| fleet.penalty * visits as f64)
    }

    /// The same for a visit on a new trip, which takes the place of the first that is empty.
    pub fn opening_surcharge(&self, trips: &[Trip]) -> f64 {
        self.fleet
            .map_or(0.0, |_| self.surcharge(trips.iter().position(Trip::is_empty).unwrap_or(trips.len()), 1))
    }

    /// When a vehicle that arrives at this time leaves again, unless it is too late.
    #[inline]
    pub fn departure(&self, node: usize, arrival: f64) -> Option<f64> {
        let TimeWindow { ready, due } = self.windows[node];
        (arrival <= due).then(|| larger(arrival, ready) + self.service_times[node])
    }

    /// A customer's whole demand.
    pub fn full_visit(&self, node: usize) -> Visit {
        Visit { node, amount: self.demands[node] }
    }

    /// The solution's routes, without the empty ones.
    pub fn trips(&self, solution: &Solution) -> Vec<Trip> {
        let trip = |(index, route): (usize, &Vec<usize>)| {
            let visit = |(place, &node): (usize, &usize)| match solution {
                Solution::Split { amounts, .. } if self.splits => {
                    Visit { node, amount: amounts[index][place] }
                }
                _ => self.full_visit(node),
            };
            Trip::new(self, route.iter().enumerate().map(visit).collect())
        };
        let routes = solution.routes().unwrap_or_default().iter().enumerate();
        routes.filter(|(_, route)| !route.is_empty()).map(trip).collect()
    }

    /// The trips take the palette's colours in turn.
    pub fn scene(&self, trips: &[Trip]) -> Scene {
        Scene { in_turns: true, ..Scene::of(self.solution(trips)) }.costing(length_of(trips))
    }

    pub fn solution(&self, trips: &[Trip]) -> Solution {
        let used = trips.iter().filter(|trip| !trip.is_empty());
        let routes = used.clone().map(Trip::nodes).collect();
        if !self.splits {
            return Solution::Routes { routes };
        }
        let amounts = used.map(|trip| trip.visits.iter().map(|visit| visit.amount).collect()).collect();
        Solution::Split { routes, amounts }
    }
}
