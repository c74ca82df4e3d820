//! The solution that a search works on, with the sums that price a move in O(1).

use crate::{
    methods::{
        route_moves::{Cut, Side, end_of, start_of},
        savings::{DurationLimit, Network, legs},
    },
    model::{PALETTE, Scene, Solution, facts::Breach},
};
use std::{ops::Range, sync::Arc};

#[derive(Clone)]
pub struct Route {
    pub stops: Vec<usize>,
    pub length: f64,
    /// The load of the stops before each place, and at the end that of all.
    loads: Vec<f64>,
    /// What it adds to drive backwards from each stop to the first. Empty unless directions differ.
    turnings: Vec<f64>,
    tint: u8,
}

impl Route {
    fn new(stops: Vec<usize>, tint: u8, network: &Network) -> Self {
        let distances = &network.distances;
        let mut loads = vec![0.0];
        stops.iter().enumerate().for_each(|(place, &node)| loads.push(loads[place] + network.demands[node]));
        let mut turnings = Vec::new();
        if distances.is_directed() {
            turnings.push(0.0);
            for (place, pair) in stops.windows(2).enumerate() {
                turnings.push(
                    turnings[place] + (distances.get(pair[1], pair[0]) - distances.get(pair[0], pair[1])),
                );
            }
        }
        Self { length: distances.total(&legs(network.depot, &stops)), stops, loads, turnings, tint }
    }

    pub fn load(&self) -> f64 {
        self.loads[self.stops.len()]
    }

    /// What it adds to drive the stops at these places backwards.
    #[inline]
    pub fn turning(&self, places: Range<usize>) -> f64 {
        if self.turnings.is_empty() {
            0.0
        } else {
            self.turnings[places.end - 1] - self.turnings[places.start]
        }
    }

    /// The near part is the head for [`Side::After`], and else the tail.
    #[inline]
    pub fn cut(&self, leg: usize, side: Side, network: &Network) -> Cut<'_> {
        let (stops, head) = (&self.stops[..], self.loads[leg]);
        let length =
            network.distances.get(start_of(stops, leg, network.depot), end_of(stops, leg, network.depot));
        let near_load = if side == Side::After { head } else { self.load() - head };
        Cut { stops, leg, side, length, near_load, route_load: self.load() }
    }
}

/// Routes by their index, with the stops that a move gives them.
pub type Rewritten = Vec<(usize, Vec<usize>)>;

#[derive(Clone)]
pub struct Plan {
    pub network: Arc<Network>,
    limit: DurationLimit,
    pub is_tour: bool,
    /// While a vehicle is free, the last is an empty one.
    pub routes: Vec<Route>,
    pub cost: f64,
    /// Each customer's route and place.
    positions: Vec<[usize; 2]>,
}

impl Plan {
    /// It has no solution until one is loaded.
    pub fn for_routes(network: Arc<Network>, limit: DurationLimit) -> Self {
        let positions = vec![[0; 2]; network.nodes()];
        Self { network, limit, is_tour: false, routes: Vec::new(), cost: 0.0, positions }
    }

    /// The network's depot is the tour's start.
    pub fn for_tour(network: Arc<Network>) -> Self {
        Self { is_tour: true, ..Self::for_routes(network, DurationLimit::none()) }
    }

    pub fn load(&mut self, solution: &Solution) {
        let routes = match solution {
            Solution::Tour { tour } => {
                let start = tour.iter().position(|&node| node == self.network.depot).unwrap_or(0);
                vec![tour.iter().skip(start + 1).chain(&tour[..start]).copied().collect()]
            }
            other => other.routes().unwrap_or_default().to_vec(),
        };
        let route = |(index, stops)| Route::new(stops, (index % PALETTE) as u8, &self.network);
        self.routes = routes.into_iter().enumerate().map(route).collect();
        self.settle();
    }

    pub fn rewrite(&mut self, rewritten: Rewritten) {
        for (index, stops) in rewritten {
            self.routes[index] = Route::new(stops, self.routes[index].tint, &self.network);
        }
        self.settle();
    }

    fn settle(&mut self) {
        self.routes.retain(|route| !route.stops.is_empty());
        if !self.is_tour && self.network.fleet.is_none_or(|fleet| self.routes.len() < fleet.vehicles) {
            let uses = |tint: &u8| self.routes.iter().filter(|route| route.tint == *tint).count();
            let rarest = (0..PALETTE as u8).min_by_key(uses).unwrap_or(0);
            self.routes.push(Route::new(Vec::new(), rarest, &self.network));
        }
        self.cost = self.routes.iter().fold(0.0, |sum, route| sum + route.length);
        for (index, route) in self.routes.iter().enumerate() {
            route.stops.iter().enumerate().for_each(|(place, &node)| self.positions[node] = [index, place]);
        }
    }

    pub fn position(&self, node: usize) -> [usize; 2] {
        self.positions[node]
    }

    /// How many routes there are beyond the fleet. Only a construction can leave any.
    pub fn excess(&self) -> usize {
        self.network.fleet.map_or(0, |fleet| self.routes.len().saturating_sub(fleet.vehicles))
    }

    fn length_of(&self, stops: &[usize]) -> f64 {
        self.network.distances.total(&legs(self.network.depot, stops))
    }

    /// Summed afresh over the changed routes. O(n).
    pub fn cost_after(&self, rewritten: &Rewritten) -> f64 {
        let change =
            |(index, stops): &(usize, Vec<usize>)| self.length_of(stops) - self.routes[*index].length;
        self.cost + rewritten.iter().map(change).sum::<f64>()
    }

    /// The first new route that would take too long. They are made only if there is a limit.
    pub fn overtime(&self, rewritten: impl FnOnce() -> Rewritten) -> Option<Breach> {
        let service = |stops: &[usize]| stops.iter().map(|&node| self.limit.service_time(node)).sum::<f64>();
        let routes = self.limit.is_set().then(rewritten)?;
        let mut durations = routes.iter().map(|(_, stops)| self.length_of(stops) + service(stops));
        durations.find(|&duration| !self.limit.allows(duration)).map(|duration| Breach::Duration { duration })
    }

    /// An edge in the one spelling by which it is compared.
    pub fn key(&self, [a, b]: [usize; 2]) -> [usize; 2] {
        if self.network.distances.is_directed() { [a, b] } else { [a.min(b), a.max(b)] }
    }

    pub fn stops(&self) -> Vec<Vec<usize>> {
        self.routes.iter().map(|route| route.stops.clone()).filter(|stops| !stops.is_empty()).collect()
    }

    pub fn solution(&self) -> Solution {
        if self.is_tour {
            Solution::Tour { tour: [vec![self.network.depot], self.stops().concat()].concat() }
        } else {
            Solution::Routes { routes: self.stops() }
        }
    }

    /// A route keeps its colour from move to move.
    pub fn scene(&self) -> Scene {
        let tint = |&[route, _]: &[usize; 2]| self.routes.get(route).map(|route| route.tint);
        Scene { tints: Some(self.positions.iter().map(tint).collect()), ..Scene::of(self.solution()) }
    }
}
