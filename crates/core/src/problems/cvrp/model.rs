//! An instance as the solvers of the capacitated vehicle routing problem see it.

use crate::{
    methods::savings::{DurationLimit, Network},
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

pub struct Cvrp {
    pub network: Arc<Network>,
    pub limit: DurationLimit,
}

impl Model for Cvrp {
    fn of(instance: &Instance) -> Self {
        Self {
            network: depot_model::network(instance, instance.document().capacity),
            limit: depot_model::duration_limit(instance),
        }
    }
}
