//! The typed parts of a document in which customers are served from one depot.

use crate::{
    methods::savings::{DurationLimit, Network},
    methods::trips::ProblemData,
    model::Instance,
};
use std::sync::Arc;

/// Without a capacity, a group may carry any load.
pub fn network(instance: &Instance, capacity: Option<f64>) -> Arc<Network> {
    let document = instance.document();
    let mut demands = document.demands.clone();
    demands.resize(document.nodes(), 0.0);
    let capacity = capacity.unwrap_or(f64::INFINITY);
    Arc::new(Network::new(instance.distances().clone(), document.depot, demands, capacity))
}

pub fn duration_limit(instance: &Instance) -> DurationLimit {
    let document = instance.document();
    DurationLimit::new(document.route_limit.unwrap_or(f64::INFINITY), &document.service_times)
}

/// With whole deliveries and no windows.
pub fn trip_data(instance: &Instance) -> ProblemData {
    let document = instance.document();
    let capacity = document.capacity.unwrap_or(f64::INFINITY);
    ProblemData::new(instance.distances().clone(), document.depot, document.demands.clone(), capacity)
}
