//! The entry `best`, which the problems with a fleet mix and with time windows share.

use super::{clarke_wright, model::Cvrp};
use crate::{
    error::Result,
    methods::{
        annealing,
        ruin_and_recreate::routes::{Context, RouteMoves},
    },
    model::{Handles, Setup, SmallExample, SolverSpec, Stepper, line, params_of},
};

/// Plain savings lay long routes in rings, and beyond this size the search has no time to undo that.
const MANY_CUSTOMERS: usize = 2_000;
const LONG_ROUTE: usize = 50;

pub(crate) const ENTRY: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes and puts each customer back where it costs least, \
              over and over, and now and then exchanges the ends of two routes. A worse solution is sometimes kept, less often as the temperature falls.",
    citation: "Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode_around![
        line("    either lift out strings of nearby customers", &["string-removed"]),
        line("      put them in some order", &["removed-queued"]),
        line("      put each back where it costs least", &["customer-reinserted", "customer-stranded"]),
        line("    or exchange two legs for two others", &["exchanges-priced", "legs-exchanged"]),
    ],
    max_nodes: crate::limits::LARGE_NODES,
    small: Some(SmallExample { example: "cake-shop", settings: "" }),
    revision: 3,
    handles: Handles::ALL,
    ..annealing::best(1_000_000, start)
};

pub static SOLVER: SolverSpec = ENTRY;

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<Cvrp>();
    let context = Context::new(model.network.clone(), model.limit.clone(), None);
    let (customers, routes) = (model.network.customers.len(), model.network.fewest_groups);
    let has_long_routes = customers > MANY_CUSTOMERS && routes > 1 && customers > LONG_ROUTE * routes;
    let weights = params_of(if has_long_routes { "lambda=1.6 mu=0.7" } else { "" });
    annealing::start_with(&clarke_wright::SOLVER, &weights, setup, RouteMoves::new(context))
}
