//! An instance as the solvers of the fleet size and mix problem see it.

use crate::{
    methods::savings::{DurationLimit, Network, VehicleTypes},
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

pub struct FleetMix {
    /// Its capacity is that of the largest vehicle.
    pub network: Arc<Network>,
    pub limit: DurationLimit,
    pub vehicles: VehicleTypes,
}

impl Model for FleetMix {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        Self {
            network: depot_model::network(instance, document.largest_vehicle()),
            limit: depot_model::duration_limit(instance),
            vehicles: VehicleTypes::new(&document.vehicles),
        }
    }
}
