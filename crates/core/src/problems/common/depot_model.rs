//! The typed parts of a document in which customers are served from one depot.

use crate::{
    methods::savings::{DurationLimit, FleetLimit, Network},
    methods::trips::ProblemData,
    model::{Document, Instance},
};
use std::sync::Arc;

/// Without a capacity, a group may carry any load.
pub fn network(instance: &Instance, capacity: Option<f64>) -> Arc<Network> {
    let document = instance.document();
    let mut demands = document.demands.clone();
    demands.resize(document.nodes(), 0.0);
    let capacity = capacity.unwrap_or(f64::INFINITY);
    let network = Network::new(instance.distances().clone(), document.depot, demands, capacity);
    Arc::new(Network { fleet: fleet_limit(instance), sites: sites(document), ..network })
}

pub fn fleet_limit(instance: &Instance) -> Option<FleetLimit> {
    Some(FleetLimit { vehicles: instance.fleet_limit()?, penalty: instance.penalty()?.amount() })
}

/// For each node that shares its coordinates with many others, the first of them. Empty if there are no such nodes,
/// and in a large instance, whose index gives the members of a crowd different neighbours.
fn sites(document: &Document) -> Vec<Option<u32>> {
    const MANY: usize = 32;
    let place = |node: &usize| [document.x[*node].to_bits(), document.y[*node].to_bits()];
    let is_needed = document.matrix.is_empty() && document.nodes() <= crate::limits::NODES;
    let mut nodes: Vec<_> = (0..document.x.len()).filter(|_| is_needed).collect();
    nodes.sort_by_key(place);
    let mut sites = Vec::new();
    for crowd in nodes.chunk_by(|a, b| place(a) == place(b)).filter(|crowd| crowd.len() > MANY) {
        sites.resize(nodes.len(), None);
        crowd.iter().for_each(|&node| sites[node] = Some(crowd[0] as u32));
    }
    sites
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
