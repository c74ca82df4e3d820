//! An instance as the solvers of the capacitated vehicle routing problem see it.

use crate::{
    methods::{
        route_building::Draft,
        savings::{DurationLimit, Network},
        trips::ProblemData,
    },
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

/// For the methods whose every step goes through all pairs of customers.
pub const TEXTBOOK_NODES: usize = 2_001;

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

impl Cvrp {
    pub fn trip_data(&self) -> Arc<ProblemData> {
        let Network { distances, depot, demands, capacity, .. } = &*self.network;
        Arc::new(ProblemData::new(distances.clone(), *depot, demands.clone(), *capacity))
    }
}

/// With every customer still waiting.
pub fn draft(instance: &Instance) -> Draft {
    let model = instance.model::<Cvrp>();
    Draft::new(model.trip_data(), model.limit.clone())
}
