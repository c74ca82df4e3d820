//! An instance as the solvers of the capacitated spanning tree problem see it.

use crate::{
    methods::savings::Network,
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

pub struct Cmst {
    /// Its depot is the root, and its customers are the terminals.
    pub network: Arc<Network>,
}

impl Model for Cmst {
    fn of(instance: &Instance) -> Self {
        Self { network: depot_model::network(instance, instance.document().capacity) }
    }
}
