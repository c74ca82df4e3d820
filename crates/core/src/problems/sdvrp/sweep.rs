//! Fills one vehicle after another, going round the depot.

use super::model::Sdvrp;
use crate::{
    methods::trips::{ProblemData, Trip, Visit, length_of},
    model::{Observer, Progress, Scene, Solution, SolverSpec, facts::SplitFact, line},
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
        line("for each customer, by its angle at the depot:", &[]),
        line("  deliver what the vehicle has, and send new ones for the rest", &["loaded"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    ..SolverSpec::construction(|setup| {
        Ok(Sweep { sdvrp: setup.instance.model(), served: 0, trips: Vec::new(), is_done: false }.boxed())
    })
};

/// Adds a delivery to the last trip as far as that has room, and the rest to new ones. Returns the parts.
fn load(data: &ProblemData, trips: &mut Vec<Trip>, visit: Visit) -> Vec<f64> {
    let mut left = visit.amount;
    let mut parts = Vec::new();
    while parts.is_empty() || left > 0.0 {
        let has_room =
            |trip: &mut Trip| data.capacity - trip.load > data.tolerance() || data.fits(trip.load + left);
        let mut trip = trips.pop_if(has_room).unwrap_or_default();
        let amount = if data.fits(trip.load + left) { left } else { data.capacity - trip.load };
        trip.insert(data, trip.visits.len(), Visit { amount, ..visit });
        trips.push(trip);
        parts.push(amount);
        left -= amount;
    }
    parts
}

/// Serves the customers in this order, with every vehicle but the last full.
pub fn fill(data: &ProblemData, order: &[usize]) -> Vec<Trip> {
    let mut trips = Vec::new();
    order.iter().for_each(|&node| _ = load(data, &mut trips, data.full_visit(node)));
    trips
}

#[derive(Clone)]
struct Sweep {
    sdvrp: Arc<Sdvrp>,
    served: usize,
    trips: Vec<Trip>,
    is_done: bool,
}

impl Solver for Sweep {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Sdvrp { data, by_angle } = &*self.sdvrp;
        if let Some(&node) = by_angle.get(self.served) {
            let room = data.capacity - self.trips.last().map_or(0.0, |trip| trip.load);
            let amounts = load(data, &mut self.trips, data.full_visit(node));
            self.served += 1;
            observer.step(|| SplitFact::Loaded { node, room, amounts });
        }
        self.is_done = self.served == by_angle.len();
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        length_of(&self.trips)
    }

    fn solution(&self) -> Solution {
        self.sdvrp.data.solution(&self.trips)
    }

    fn scene(&self) -> Scene {
        Scene { in_turns: true, ..Scene::of(self.solution()) }
    }
}
