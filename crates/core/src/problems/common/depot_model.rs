//! The typed parts of a document in which customers are served from one depot.

use crate::{
    methods::savings::{DurationLimit, FleetLimit, Network},
    methods::trips::ProblemData,
    model::{Document, Instance},
    order::sort_pairs,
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
    let is_needed = document.matrix.is_empty() && document.nodes() <= crate::limits::NODES;
    let mut nodes: Vec<_> = document.x.iter().filter(|_| is_needed).map(|x| x.to_bits()).zip(0..).collect();
    sort_pairs(&mut nodes);
    let mut sites = Vec::new();
    for column in nodes.chunk_by_mut(|a, b| a.0 == b.0) {
        column.iter_mut().for_each(|(place, node)| *place = document.y[*node as usize].to_bits());
        sort_pairs(column);
        for crowd in column.chunk_by(|a, b| a.0 == b.0).filter(|crowd| crowd.len() > MANY) {
            sites.resize(document.nodes(), None);
            crowd.iter().for_each(|&(_, node)| sites[node as usize] = Some(crowd[0].1 as u32));
        }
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
