//! Routes that grow by being joined end to end. Where directions differ, a route cannot be turned round: the pair (i, j)
//! joins the last stop i of one route to the first stop j of another.

use super::{
    DurationLimit, Merger, Network, Rescored,
    network::SLACK,
    packing::{Packing, Parcel},
    weighted,
};
use crate::model::{
    Solution,
    facts::{Candidate, Formula, Merge, Refusal, Vector},
};
use std::sync::Arc;

#[derive(Debug, Clone)]
pub struct Routes {
    network: Arc<Network>,
    /// The capacity with its slack; finite even where there is none.
    room: f64,
    limit: DurationLimit,
    /// A tour must be closed whatever it costs, and a longer route may spare a vehicle.
    takes_losses: bool,
    is_tour: bool,
    is_directed: bool,
    packing: Option<Box<Packing>>,
    stops: Vec<Stop>,
    /// A route's load, kept at both its ends. Infinite inside it, so one test rules out both faults.
    loads: Vec<f64>,
    cost: f64,
    count: usize,
}

#[derive(Debug, Clone, Copy, Default)]
struct Stop {
    /// The depot fills the second place for as long as the stop is an end.
    neighbours: [u32; 2],
    /// These two hold at the ends of a route only.
    far_end: u32,
    duration: f64,
    /// Whether a customer comes before it, and after it. They count only where directions differ.
    has_predecessor: bool,
    has_successor: bool,
}

impl Routes {
    /// One route for each customer.
    pub fn new(network: Arc<Network>, limit: DurationLimit) -> Self {
        let mut routes = Self {
            room: (network.capacity * SLACK).min(f64::MAX),
            limit,
            takes_losses: false,
            is_tour: false,
            is_directed: network.distances.is_directed(),
            packing: None,
            stops: vec![Stop::default(); network.nodes()],
            loads: vec![f64::INFINITY; network.nodes()],
            cost: 0.0,
            count: 0,
            network,
        };
        routes.reset();
        routes
    }

    /// Routes that end as one tour, for a network without a capacity.
    pub fn unlimited(network: Arc<Network>) -> Self {
        Self { is_tour: true, ..Self::new(network, DurationLimit::none()).taking_losses() }
    }

    pub fn taking_losses(self) -> Self {
        Self { takes_losses: true, ..self }
    }

    /// From now on it looks ahead to the network's fleet, and takes losses while there are too many routes.
    pub fn keeping_to_the_fleet(mut self) -> Self {
        if let Some(fleet) = self.network.fleet {
            let mut packing = Packing::new(fleet.vehicles, self.room);
            packing.start(self.parcels());
            self.packing = Some(Box::new(packing));
        }
        self
    }

    /// Whether it must go on merging, whatever that costs.
    pub fn has_too_many(&self) -> bool {
        self.packing.as_ref().is_some_and(|packing| self.count > packing.vehicles)
            || (self.is_tour && self.count > 1)
    }

    pub fn is_tour(&self) -> bool {
        self.is_tour
    }

    fn parcels(&self) -> Vec<Parcel> {
        self.first_stops().map(|first| ([first, self.far_end(first)], self.loads[first])).collect()
    }

    /// One end of each route: the lower-numbered one, unless directions differ.
    fn first_stops(&self) -> impl Iterator<Item = usize> {
        let is_first = |node: usize| match self.is_directed {
            true => !self.stops[node].has_predecessor,
            false => node <= self.far_end(node),
        };
        self.network.customers.iter().copied().filter(move |&node| self.is_end(node) && is_first(node))
    }

    /// The part of [`Merger::judge`] for a limited fleet.
    #[cold]
    fn judge_for_the_fleet(&self, packing: &Packing, i: usize, j: usize) -> Result<(), Refusal> {
        if packing.allows([i, j]) { Ok(()) } else { Err(Refusal::Fleet { vehicles: packing.vehicles }) }
    }

    #[cold]
    fn repack(&mut self, joined: [usize; 2], merged: Parcel) {
        if let Some(mut packing) = self.packing.take() {
            packing.follow(joined, merged, self.count, || self.parcels());
            self.packing = Some(packing);
        }
    }

    /// For an end of a route, like the next.
    #[inline]
    pub fn load(&self, end: usize) -> f64 {
        self.loads[end]
    }

    pub fn far_end(&self, end: usize) -> usize {
        self.stops[end].far_end as usize
    }

    /// Whether each pair has one saving, and a refusal holds for good. A route's duration can fall as it grows, where
    /// distances break the triangle inequality.
    pub fn is_plain(&self) -> bool {
        !(self.limit.is_set()
            || self.is_directed
            || self.packing.is_some()
            || self.network.distances.has_missing())
    }

    pub fn is_end(&self, node: usize) -> bool {
        self.loads[node].is_finite()
    }

    #[inline]
    pub fn saving(&self, i: usize, j: usize) -> f64 {
        self.network.to_depot[i] + self.network.from_depot[j] - self.network.distances.get(i, j)
    }

    /// Each node with the load of its route, or with its own demand if it is inside one.
    fn sides(&self, i: usize, j: usize) -> [(usize, f64); 2] {
        [i, j]
            .map(|node| (node, if self.is_end(node) { self.loads[node] } else { self.network.demands[node] }))
    }

    fn merged_duration(&self, i: usize, j: usize) -> f64 {
        self.stops[i].duration + self.stops[j].duration - self.saving(i, j)
    }

    /// In the order of their first stops.
    pub fn to_lists(&self) -> Vec<Vec<usize>> {
        let depot = self.network.depot;
        self.first_stops()
            .map(|start| {
                let mut route = Vec::new();
                let (mut previous, mut node) = (depot, start);
                while node != depot {
                    route.push(node);
                    let [a, b] = self.stops[node].neighbours.map(|neighbour| neighbour as usize);
                    (previous, node) = (node, if a == previous { b } else { a });
                }
                route
            })
            .collect()
    }
}

impl Merger for Routes {
    fn network(&self) -> &Network {
        &self.network
    }

    fn reset(&mut self) {
        let network = &self.network;
        self.cost = 0.0;
        for &node in &network.customers {
            let return_trip = network.from_depot[node] + network.to_depot[node];
            let neighbours = [network.depot as u32; 2];
            self.stops[node] = Stop {
                neighbours,
                far_end: node as u32,
                duration: return_trip + self.limit.service_time(node),
                ..Stop::default()
            };
            self.loads[node] = network.demands[node];
            self.cost += return_trip;
        }
        self.count = network.customers.len();
    }

    #[inline]
    fn may_join(&self, i: usize, j: usize) -> bool {
        self.loads[i] + self.loads[j] <= self.room
    }

    #[inline]
    fn judge(&self, i: usize, j: usize) -> Result<(), Refusal> {
        if let Some(node) = [i, j].into_iter().find(|&node| !self.is_end(node)) {
            Err(Refusal::Interior { node })
        } else if self.stops[i].far_end as usize == j {
            Err(Refusal::SameGroup)
        } else if self.is_directed && (self.stops[i].has_successor || self.stops[j].has_predecessor) {
            let is_first = self.stops[i].has_successor;
            Err(Refusal::Direction { node: if is_first { i } else { j }, is_first })
        } else if !self.may_join(i, j) {
            Err(Refusal::Capacity { loads: [self.loads[i], self.loads[j]], capacity: self.network.capacity })
        } else if self.saving(i, j) < 0.0 && !self.takes_losses && !self.has_too_many() {
            Err(Refusal::NegativeSaving)
        } else if !self.limit.allows(self.merged_duration(i, j)) {
            Err(Refusal::Duration { duration: self.merged_duration(i, j), limit: self.limit.longest })
        } else {
            self.packing.as_ref().map_or(Ok(()), |packing| self.judge_for_the_fleet(packing, i, j))
        }
    }

    /// Of two lone customers, the way that saves more.
    #[inline]
    fn orient(&self, i: usize, j: usize) -> [usize; 2] {
        let is_open =
            |from: usize, to: usize| !self.stops[from].has_successor && !self.stops[to].has_predecessor;
        let is_backwards =
            self.is_directed && is_open(j, i) && (!is_open(i, j) || self.saving(j, i) > self.saving(i, j));
        if is_backwards { [j, i] } else { [i, j] }
    }

    #[inline]
    fn merge(&mut self, i: usize, j: usize) {
        let load = self.loads[i] + self.loads[j];
        let duration = self.merged_duration(i, j);
        let (far_i, far_j) = (self.stops[i].far_end, self.stops[j].far_end);
        for (node, other) in [(i, j), (j, i)] {
            let stop = &mut self.stops[node];
            stop.neighbours = [other as u32, stop.neighbours[0]];
            self.loads[node] = f64::INFINITY;
        }
        self.stops[i].has_successor = true;
        self.stops[j].has_predecessor = true;
        // A lone customer is its own far end, and so becomes an end again here.
        for (end, far_end) in [(far_i as usize, far_j), (far_j as usize, far_i)] {
            self.stops[end] = Stop { far_end, duration, ..self.stops[end] };
            self.loads[end] = load;
        }
        self.cost -= self.saving(i, j);
        self.count -= 1;
        if self.packing.is_some() {
            self.repack([i, j], ([far_i as usize, far_j as usize], load));
        }
    }

    fn candidate(&self, i: usize, j: usize, weights: Vector) -> Candidate {
        let network = &self.network;
        let to_depot = network.legs_saved(i, j);
        let demands = [i, j].map(|node| network.demands[node]);
        let edge = network.distances.get(i, j);
        let mean_demand = network.mean_demand;
        let skew = (to_depot[0] - to_depot[1]).abs();
        let score =
            weighted(weights, to_depot[0] + to_depot[1], edge, skew, (demands[0] + demands[1]) / mean_demand);
        let formula = Formula::ClarkeWright { to_depot, demands, mean_demand, weights };
        let (score, formula) = network.custom(self.sides(i, j), edge, weights).unwrap_or((score, formula));
        Candidate { i, j, edge, saving: self.saving(i, j), score, formula, gate: None }
    }

    fn justify(&self, i: usize, j: usize) -> Merge {
        Merge {
            loads: [self.loads[i], self.loads[j]],
            capacity: Some(self.network.capacity).filter(|capacity| capacity.is_finite()),
            duration: self.limit.is_set().then(|| [self.merged_duration(i, j), self.limit.longest]),
            detached: vec![i, j],
        }
    }

    fn groups(&self) -> usize {
        self.count
    }

    fn cost(&self) -> f64 {
        self.cost
    }

    fn solution(&self) -> Solution {
        let routes = self.to_lists();
        if self.is_tour && routes.len() <= 1 {
            Solution::Tour {
                tour: std::iter::once(self.network.depot).chain(routes.into_iter().flatten()).collect(),
            }
        } else {
            Solution::Routes { routes }
        }
    }

    fn recomputed_cost(&self) -> f64 {
        self.to_lists()
            .iter()
            .map(|route| self.network.distances.total(&legs(self.network.depot, route)))
            .sum()
    }
}

/// For a user's formula that has the loads in it.
impl Rescored for Routes {
    const AXES: crate::methods::tuning::Axes = &["λ", "μ", "ν"];
    const RETURNS_BEST: bool = false;

    fn routes(&self) -> &Routes {
        self
    }

    fn score(&self, i: usize, j: usize, weights: Vector) -> f64 {
        let quantities = self.network.quantities(self.sides(i, j), self.network.distances.get(i, j), weights);
        self.network.formula.as_ref().map_or(self.saving(i, j), |formula| formula.value(&quantities))
    }
}

pub fn legs(depot: usize, route: &[usize]) -> Vec<[usize; 2]> {
    let from = std::iter::once(&depot).chain(route);
    from.zip(route.iter().chain([&depot])).map(|(&from, &to)| [from, to]).collect()
}
