//! The instance as the solvers see it.

use crate::{
    methods::trips::ProblemData,
    model::{Instance, Model},
    problems::common::depot_model,
};
use std::sync::Arc;

pub struct Sdvrp {
    pub data: Arc<ProblemData>,
    /// The customers by their angle at the depot.
    pub by_angle: Vec<usize>,
}

impl Model for Sdvrp {
    fn of(instance: &Instance) -> Self {
        let data = depot_model::trip_data(instance).with_split_deliveries();
        let [x, y] = instance.positions()[data.depot];
        let angles: Vec<_> =
            instance.positions().iter().map(|at| libm::atan2(at[1] - y, at[0] - x)).collect();
        let by_angle = crate::order::rising(&angles).into_iter().filter(|&node| node != data.depot).collect();
        Self { data: Arc::new(data), by_angle }
    }
}
