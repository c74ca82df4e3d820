//! The instance as the solvers see it.

use crate::{
    graph::Distances,
    methods::savings::Network,
    model::{Instance, Model},
};
use std::sync::Arc;

pub struct Tsp {
    pub distances: Distances,
    /// The city with which a tour is written down.
    pub start: usize,
}

impl Model for Tsp {
    fn of(instance: &Instance) -> Self {
        Self { distances: instance.distances().clone(), start: instance.document().depot }
    }
}

impl Tsp {
    pub fn cities(&self) -> usize {
        self.distances.nodes()
    }

    /// With the start as its depot, and nothing to carry.
    pub fn savings_network(&self) -> Arc<Network> {
        Arc::new(Network::new(self.distances.clone(), self.start, vec![0.0; self.cities()], f64::INFINITY))
    }
}
