//! Parallel savings with no capacity, which ends in a single tour.

use super::model::Tsp;
use crate::{
    methods::savings::{ParallelSavings, Routes},
    model::{Handles, Param, SolverSpec, line},
    run::Solver,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "clarke-wright",
    name: "Clarke-Wright savings",
    summary: "Starts with a loop from the first city to each other one, then keeps joining the two loops whose merger \
              saves the most, until one tour is left.",
    citation: "Clarke and Wright (1964), Operations Research 12(4).",
    params: &[Param::number("lambda", "λ · tour shape", 1.0, [0.0, 5.0], 0.1)
        .help("Weighs the edge between the two cities.")],
    pseudocode: &[
        line("give each city its own loop from the start", &["listed"]),
        line("sort all pairs by saving, largest first", &["listed"]),
        line("for each pair (i, j) in that order:", &[]),
        line("  if i and j end two different loops:", &[]),
        line("    join the loops by the edge (i, j)", &["merged"]),
        line("  else: pass over the pair", &["refused", "skipped"]),
        line("return the tour", &["finished"]),
    ],
    handles: Handles::DIRECTIONS,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        Ok(ParallelSavings::new(
            Routes::unlimited(setup.instance.model::<Tsp>().savings_network()),
            [setup.settings.number("lambda"), 0.0, 0.0],
        )
        .boxed())
    })
};
