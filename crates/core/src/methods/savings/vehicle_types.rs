//! The choice of a vehicle for a load.

use super::SLACK;
use crate::{
    model::{Solution, VehicleType},
    order,
    random::Random,
};
use std::sync::Arc;

/// The vehicle types that are worth having, by rising capacity and cost, with their indexes.
#[derive(Debug, Clone)]
pub struct VehicleTypes(Arc<[(usize, VehicleType)]>);

impl VehicleTypes {
    pub fn new(types: &[VehicleType]) -> Self {
        let mut useful: Vec<(usize, VehicleType)> = Vec::new();
        for index in order::rising(&types.iter().map(|vehicle| vehicle.fixed_cost).collect::<Vec<_>>()) {
            if useful.last().is_none_or(|(_, cheaper)| cheaper.capacity < types[index].capacity) {
                useful.push((index, types[index]));
            }
        }
        Self(useful.into())
    }

    /// The largest, if none can carry the load.
    #[inline]
    pub fn cheapest_for(&self, load: f64) -> (usize, VehicleType) {
        let too_small = self.0.iter().filter(|(_, vehicle)| vehicle.capacity * SLACK < load).count();
        self.0[too_small.min(self.0.len() - 1)]
    }

    #[inline]
    pub fn price(&self, load: f64) -> f64 {
        self.cheapest_for(load).1.fixed_cost
    }

    pub fn any_capacity(&self, random: &mut Random) -> f64 {
        self.0[random.below(self.0.len())].1.capacity
    }

    /// The fixed cost of the largest vehicle that is no larger than `room`.
    pub fn price_within(&self, room: f64) -> f64 {
        self.0
            .iter()
            .rfind(|(_, vehicle)| vehicle.capacity <= room)
            .map_or(0.0, |(_, vehicle)| vehicle.fixed_cost)
    }

    pub fn solution(&self, routes: Vec<Vec<usize>>, demands: &[f64]) -> Solution {
        let vehicles = routes
            .iter()
            .map(|route| self.cheapest_for(route.iter().map(|&node| demands[node]).sum()).0)
            .collect();
        Solution::Fleet { routes, vehicles }
    }
}
