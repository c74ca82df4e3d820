//! The instance without the trips that carry a full load to one customer, which every solution has.

use crate::{
    methods::{
        savings::{DurationLimit, Network, PLAIN, ParallelSavings, Routes},
        trips::{ProblemData, Trip, length_of},
    },
    model::{Scene, Solution, Stepper},
    problems::sdvrp::sweep,
    run::Solver,
};
use std::sync::Arc;

pub struct Reduced {
    pub data: ProblemData,
    pub full_trips: Vec<Trip>,
    pub full_length: f64,
}

impl Reduced {
    pub fn new(whole: &ProblemData) -> Self {
        let mut data = whole.clone();
        let mut full_trips = Vec::new();
        for &node in &whole.customers {
            let mut trips = sweep::fill(whole, &[node]);
            data.demands[node] = trips.pop().map_or(0.0, |last| last.load.min(whole.capacity));
            full_trips.extend(trips);
        }
        Self { data, full_length: length_of(&full_trips), full_trips }
    }

    pub fn savings(&self) -> Box<dyn Stepper> {
        let data = &self.data;
        let network = Network::new(data.distances.clone(), data.depot, data.demands.clone(), data.capacity);
        ParallelSavings::new(Routes::new(Arc::new(network), DurationLimit::none()), PLAIN).boxed()
    }

    /// With the full trips, like the next.
    pub fn scene(&self, trips: &[Trip]) -> Scene {
        self.data.scene(&[trips, &self.full_trips].concat())
    }

    pub fn solution(&self, trips: &[Trip]) -> Solution {
        self.data.solution(&[trips, &self.full_trips].concat())
    }
}
