//! Fills one vehicle after another, going round the depot.

use crate::{
    methods::trips::{Roads, Trip, Visit, length_of},
    model::{Instance, Observer, Progress, Scene, Solution, SolverSpec, facts::SplitFact, line},
    run::Solver,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "sweep",
    name: "Sweep",
    summary: "Goes round the depot like the hand of a clock, and loads one vehicle after another. The customer at which a \
              vehicle runs empty gets the rest from the next.",
    citation: "Gillett and Miller (1974), Operations Research 22(2), with splitting as in Boudia, Prins and Reghioui (2007).",
    pseudocode: &[
        line("sort the customers by their angle at the depot", &[]),
        line("for each customer in that order:", &[]),
        line("  deliver what the vehicle has, and send new ones for the rest", &["loaded"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    ..SolverSpec::construction(|setup| {
        let (roads, order) = (Roads::new(setup.instance, true), by_angle(setup.instance).into());
        Ok(Sweep { roads, order, served: 0, trips: Vec::new(), is_done: false }.boxed())
    })
};

pub fn by_angle(instance: &Instance) -> Vec<usize> {
    let [x, y] = instance.positions()[instance.document().depot];
    let angles: Vec<_> = instance.positions().iter().map(|at| libm::atan2(at[1] - y, at[0] - x)).collect();
    crate::order::rising(&angles).into_iter().filter(|&node| node != instance.document().depot).collect()
}

/// Adds a delivery to the last trip as far as that has room, and the rest to new ones. Returns the parts.
pub fn load(roads: &Roads, trips: &mut Vec<Trip>, (node, mut left): Visit) -> Vec<f64> {
    let mut parts = Vec::new();
    while parts.is_empty() || left > 0.0 {
        let has_room =
            |trip: &mut Trip| roads.capacity - trip.load > roads.crumb() || roads.fits(trip.load + left);
        let mut trip = trips.pop_if(has_room).unwrap_or_default();
        let amount = if roads.fits(trip.load + left) { left } else { roads.capacity - trip.load };
        let place = trip.visits.len();
        roads.deliver(&mut trip, place, (node, amount));
        trips.push(trip);
        parts.push(amount);
        left -= amount;
    }
    parts
}

pub fn fill(roads: &Roads, order: &[usize]) -> Vec<Trip> {
    let mut trips = Vec::new();
    order.iter().for_each(|&node| _ = load(roads, &mut trips, (node, roads.demands[node])));
    trips
}

#[derive(Clone)]
struct Sweep {
    roads: Arc<Roads>,
    order: Arc<[usize]>,
    served: usize,
    trips: Vec<Trip>,
    is_done: bool,
}

impl Solver for Sweep {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(&node) = self.order.get(self.served) {
            let room = self.roads.capacity - self.trips.last().map_or(0.0, |trip| trip.load);
            let amounts = load(&self.roads, &mut self.trips, (node, self.roads.demands[node]));
            self.served += 1;
            observer.step(|| SplitFact::Loaded { node, room, amounts });
        }
        self.is_done = self.served == self.order.len();
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        length_of(&self.trips)
    }

    fn solution(&self) -> Solution {
        self.roads.solution(&self.trips)
    }

    fn scene(&self) -> Scene {
        super::giant_tour::in_turns(&self.roads, &self.trips)
    }
}
