//! The instance as the solvers see it.

use crate::{
    graph::Distances,
    model::{Instance, Model},
};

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
}
