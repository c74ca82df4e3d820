//! Ruin and recreate, from the sweep's solution.

use super::{MAX_NODES, model::Sdvrp, sweep};
use crate::{
    methods::{annealing, trips::RuinAndRecreate},
    model::{SmallExample, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring stops out of their routes, and delivers each amount again where it costs \
              least, in parts if that is cheaper. A worse solution is sometimes kept, less often as the temperature falls.",
    citation: "After Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode_around![
        line("    lift a few strings of stops that lie close", &["strings-lifted"]),
        line("    deliver each amount where it costs least, in parts if that pays", &["delivery-placed"]),
    ],
    small: Some(SmallExample { example: "dairy", settings: "" }),
    max_nodes: MAX_NODES,
    ..annealing::best(200_000, |setup| {
        annealing::start(
            &sweep::SOLVER,
            setup,
            RuinAndRecreate::new(setup.instance.model::<Sdvrp>().data.clone()),
        )
    })
};
