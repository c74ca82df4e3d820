//! The entry `best`: that of vehicle routing, with routes that pay for their vehicles.

use super::{golden_savings, model::FleetMix};
use crate::{
    error::Result,
    methods::{
        annealing,
        ruin_and_recreate::routes::{Context, RouteMoves},
    },
    model::{Setup, SmallExample, SolverSpec, Stepper},
    problems::cvrp,
};

pub static SOLVER: SolverSpec = SolverSpec {
    start,
    small: Some(SmallExample { example: "florist", settings: "" }),
    max_nodes: golden_savings::SOLVER.max_nodes,
    revision: 4,
    ..cvrp::best::ENTRY
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<FleetMix>();
    let context = Context::new(model.network.clone(), model.limit.clone(), Some(model.vehicles.clone()));
    annealing::start(&golden_savings::SOLVER, setup, RouteMoves::new(context))
}
