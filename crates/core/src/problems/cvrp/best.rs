//! The entry `best`, which the fleet mix problem shares.

use super::{clarke_wright, model::Cvrp};
use crate::{
    error::Result,
    methods::{annealing, ruin_and_recreate},
    model::{Handles, Setup, SmallExample, SolverSpec, Stepper, line},
};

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
    revision: 2,
    handles: Handles::ALL,
    ..annealing::best(1_000_000, start)
};

pub static SOLVER: SolverSpec = ENTRY;

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let model = setup.instance.model::<Cvrp>();
    ruin_and_recreate::start_on_routes(&clarke_wright::SOLVER, setup, &model.network, &model.limit, None)
}
