//! What stays fixed during a search: the instance, and what is worked out from it once.

use super::{group::Group, shape::Shape};
use crate::{
    graph::Nearest,
    methods::savings::{DurationLimit, Network, VehicleTypes},
};
use std::sync::Arc;

pub struct Context {
    pub network: Arc<Network>,
    pub nearest: Nearest,
    pub limit: DurationLimit,
    /// Set for a mixed fleet.
    pub vehicles: Option<VehicleTypes>,
    /// Sort keys by node, for the orders of insertion.
    pub heaviest_first: Vec<f64>,
    pub farthest_first: Vec<f64>,
}

impl Context {
    pub fn new(network: Arc<Network>, limit: DurationLimit, vehicles: Option<VehicleTypes>) -> Self {
        let negated = |keys: &[f64]| keys.iter().map(|key| -key).collect();
        Self {
            nearest: Nearest::new(&network.distances, Some(network.depot)),
            heaviest_first: negated(&network.demands),
            farthest_first: negated(&network.to_depot),
            network,
            limit,
            vehicles,
        }
    }

    #[inline]
    pub fn fixed_cost(&self, load: f64) -> f64 {
        self.vehicles.as_ref().map_or(0.0, |vehicles| vehicles.price(load))
    }

    #[inline]
    pub fn cost(&self, group: &Group) -> f64 {
        if group.nodes.is_empty() { 0.0 } else { group.length + self.fixed_cost(group.load) }
    }

    /// Works out a group's links, length, load and service from its nodes.
    pub fn measure(&self, shape: &impl Shape, group: &mut Group) {
        shape.measure(group, &self.network);
        group.load = group.nodes.iter().fold(0.0, |sum, &node| sum + self.network.demands[node]);
        if self.limit.is_set() {
            group.service = group.nodes.iter().fold(0.0, |sum, &node| sum + self.limit.service_time(node));
        }
    }
}
