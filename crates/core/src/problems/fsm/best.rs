//! The entry `best`: that of vehicle routing, with routes that pay for their vehicles.

use super::{golden_savings, model::FleetMix};
use crate::{
    error::Result,
    methods::{
        annealing,
        ruin_and_recreate::{Regrouping, Route, Terms},
    },
    model::{Setup, SolverSpec, Stepper},
    problems::cvrp,
};

pub static SOLVER: SolverSpec =
    SolverSpec { start, max_nodes: golden_savings::SOLVER.max_nodes, ..cvrp::best::ENTRY };

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<FleetMix>();
    let terms = Terms { limit: model.limit.clone(), vehicles: Some(model.vehicles.clone()) };
    annealing::start(&golden_savings::SOLVER, setup, Regrouping::new(Route, model.network.clone(), terms))
}
