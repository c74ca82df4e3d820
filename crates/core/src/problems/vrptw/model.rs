//! The instance as the solvers see it.

use crate::{
    graph::Distances,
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
        let travel_times = document.timing.has_travel_times().then(|| {
            let document = document.clone();
            Distances::new(document.nodes(), move |from, to| document.travel_time(from, to))
        });
        let data = depot_model::trip_data(instance).with_windows(&windows, service_times);
        Self {
            data: Arc::new(ProblemData { travel_times, fleet: depot_model::fleet_limit(instance), ..data }),
        }
    }
}
