//! The entry `best`: that of vehicle routing, with routes that pay for their vehicles.

use super::{golden_savings, model::FleetMix};
use crate::{
    error::Result,
    methods::ruin_and_recreate,
    model::{Setup, SmallExample, SolverSpec, Stepper},
    problems::cvrp,
};

pub static SOLVER: SolverSpec = SolverSpec {
    start,
    small: Some(SmallExample { example: "florist", settings: "" }),
    max_nodes: golden_savings::SOLVER.max_nodes,
    revision: 3,
    ..cvrp::best::ENTRY
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<FleetMix>();
    let vehicles = Some(model.vehicles.clone());
    ruin_and_recreate::start_on_routes(&golden_savings::SOLVER, setup, &model.network, &model.limit, vehicles)
}
