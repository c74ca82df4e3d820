//! The instance as the solvers see it.

use crate::{
    methods::trips::ProblemData,
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

pub struct Vrptw {
    /// Every node has a window, if only an endless one.
    pub data: Arc<ProblemData>,
}

impl Model for Vrptw {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        let windows: Vec<_> = (0..document.nodes()).map(|node| document.window(node)).collect();
        let service_times = (0..document.nodes()).map(|node| document.service_time(node)).collect();
        Self { data: Arc::new(depot_model::trip_data(instance).with_windows(&windows, service_times)) }
    }
}
