//! Routes that each pay for the cheapest vehicle that can carry them. A pair of ends is joined whichever way it can be.

use super::model::FleetMix;
use crate::{
    methods::savings::{Merger, Network, Rescored, Routes, VehicleTypes},
    model::{
        Solution,
        facts::{Candidate, Formula, Merge, Refusal, Vector},
    },
};

#[derive(Clone)]
pub struct FleetRoutes {
    routes: Routes,
    vehicles: VehicleTypes,
    fixed_costs: f64,
}

impl FleetRoutes {
    pub fn new(model: &FleetMix) -> Self {
        let routes = Routes::new(model.network.clone(), model.limit.clone()).taking_losses();
        let mut fleet = Self { routes, vehicles: model.vehicles.clone(), fixed_costs: 0.0 };
        fleet.reset();
        fleet
    }

    /// The fixed costs of the two routes and of their union, and Golden's opportunity saving: if
    /// the union needs a larger vehicle, the price of one that would fit in the room left in it.
    #[inline]
    fn terms(&self, i: usize, j: usize) -> ([f64; 3], f64) {
        let loads = [self.routes.load(i), self.routes.load(j)];
        let [a, b, both] =
            [loads[0], loads[1], loads[0] + loads[1]].map(|load| self.vehicles.cheapest_for(load).1);
        let grows = both.capacity > a.capacity.max(b.capacity);
        let opportunity =
            if grows { self.vehicles.price_within(both.capacity - (loads[0] + loads[1])) } else { 0.0 };
        ([a, b, both].map(|vehicle| vehicle.fixed_cost), opportunity)
    }
}

/// The savings of Golden, Assad, Levy and Gheysens.
impl Rescored for FleetRoutes {
    const AXES: crate::methods::tuning::Axes = &["λ"];
    /// A merge may need a dearer vehicle, which only later merges fill.
    const RETURNS_BEST: bool = true;

    fn routes(&self) -> &Routes {
        &self.routes
    }

    /// The 2011 paper's eq. 3 leaves out the change in fixed costs, but its figures need it.
    #[inline]
    fn score(&self, i: usize, j: usize, [lambda, ..]: Vector) -> f64 {
        let (network, [i, j]) = (self.network(), self.routes.orient(i, j));
        let ([a, b, both], opportunity) = self.terms(i, j);
        network.to_depot[i] + network.from_depot[j] - lambda * network.distances.get(i, j)
            + (a + b - both)
            + opportunity
    }
}

impl Merger for FleetRoutes {
    fn network(&self) -> &Network {
        self.routes.network()
    }

    fn reset(&mut self) {
        self.routes.reset();
        let network = self.routes.network();
        self.fixed_costs =
            network.customers.iter().map(|&node| self.vehicles.price(network.demands[node])).sum();
    }

    #[inline]
    fn may_join(&self, i: usize, j: usize) -> bool {
        self.routes.may_join(i, j)
    }

    #[inline]
    fn judge(&self, i: usize, j: usize) -> Result<(), Refusal> {
        let [i, j] = self.routes.orient(i, j);
        self.routes.judge(i, j)
    }

    fn merge(&mut self, i: usize, j: usize) {
        let [i, j] = self.routes.orient(i, j);
        let (a, b) = (self.routes.load(i), self.routes.load(j));
        self.fixed_costs -= self.vehicles.price(a) + self.vehicles.price(b) - self.vehicles.price(a + b);
        self.routes.merge(i, j);
    }

    /// A pair that cannot be merged has no union to price, and is shown by its distances alone.
    fn candidate(&self, i: usize, j: usize, weights: Vector) -> Candidate {
        let [i, j] = self.routes.orient(i, j);
        let plain = self.routes.candidate(i, j, weights);
        if self.judge(i, j).is_err() {
            return plain;
        }
        let (fixed_costs, opportunity) = self.terms(i, j);
        let to_depot = self.network().legs_saved(i, j);
        Candidate {
            saving: plain.saving + fixed_costs[0] + fixed_costs[1] - fixed_costs[2],
            score: self.score(i, j, weights),
            formula: Formula::Golden { to_depot, lambda: weights[0], fixed_costs, opportunity },
            ..plain
        }
    }

    fn justify(&self, i: usize, j: usize) -> Merge {
        let [i, j] = self.routes.orient(i, j);
        let vehicle = self.vehicles.cheapest_for(self.routes.load(i) + self.routes.load(j)).1;
        Merge { capacity: Some(vehicle.capacity), ..self.routes.justify(i, j) }
    }

    fn groups(&self) -> usize {
        self.routes.groups()
    }

    fn cost(&self) -> f64 {
        self.routes.cost() + self.fixed_costs
    }

    fn recomputed_cost(&self) -> f64 {
        let price = |route: &Vec<usize>| self.vehicles.price(self.routes.load(route[0]));
        self.routes.recomputed_cost() + self.routes.to_lists().iter().map(price).sum::<f64>()
    }

    fn solution(&self) -> Solution {
        self.vehicles.solution(self.routes.to_lists(), &self.network().demands)
    }
}
