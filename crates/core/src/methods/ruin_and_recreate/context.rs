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
            farthest_first: negated(&network.from_depot),
            network,
            limit,
            vehicles,
        }
    }

    /// Whether a group has only its length to pay and only its capacity to keep.
    #[inline]
    pub fn is_plain(&self) -> bool {
        self.vehicles.is_none() && self.network.fleet.is_none() && !self.limit.is_set()
    }

    #[inline]
    pub fn fixed_cost(&self, load: f64) -> f64 {
        self.vehicles.as_ref().map_or(0.0, |vehicles| vehicles.price(load))
    }

    #[inline]
    pub fn cost(&self, group: &Group) -> f64 {
        let cost = if group.nodes.is_empty() { 0.0 } else { group.length + self.fixed_cost(group.load) };
        if group.is_extra { cost + self.surcharge(group.nodes.len(), group.load) } else { cost }
    }

    /// For customers on a route beyond the fleet.
    #[cold]
    pub fn surcharge(&self, customers: usize, load: f64) -> f64 {
        self.network.fleet.map_or(0.0, |fleet| fleet.surcharge(customers, load, self.network.mean_demand))
    }

    /// What the vehicle of a new group costs, beside these groups.
    #[inline]
    pub fn opening_cost(&self, groups: &[Group], load: f64) -> f64 {
        let is_in_use = |fleet: &[Group]| fleet.iter().all(|group| !group.nodes.is_empty());
        match self.network.fleet.and_then(|fleet| groups.get(..fleet.vehicles)).is_some_and(is_in_use) {
            true => self.fixed_cost(load) + self.surcharge(1, load),
            false => self.fixed_cost(load),
        }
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
