//! Parallel savings with the three-parameter formula (Battarra, Golden and Vigo 2006, eq. 3).

use super::heuristic;
use crate::{
    error::Result,
    methods::savings::{FORMULA, ParallelSavings, Prohibition, Reordering},
    model::{Handles, Param, Setup, SolverSpec, Stepper, line},
    run::Solver,
};

pub(crate) const LAMBDA: Param = Param::number("lambda", "λ · route shape", 1.0, [0.0, 5.0], 0.1)
    .help("Weighs the edge between the two customers. Above 1, close pairs come first; below 1, pairs far from the depot.");

pub static SOLVER: SolverSpec = SolverSpec {
    id: "clarke-wright",
    name: "Clarke-Wright savings",
    summary: "Starts with one route for each customer, then keeps joining the two routes whose merger saves the most distance.",
    citation: "Clarke and Wright (1964), Operations Research 12(4). The parameters are those of Altınel and Öncan (2005), \
               as given in Battarra, Golden and Vigo (2006), eq. 3.",
    params: &[
        LAMBDA,
        Param::number("mu", "μ · asymmetry", 0.0, [0.0, 5.0], 0.1)
            .help("Rewards pairs of which one is near the depot and the other far."),
        Param::number("nu", "ν · demand", 0.0, [0.0, 5.0], 0.1)
            .help("Rewards pairs with large demands, which are hard to fit in later."),
        FORMULA,
    ],
    pseudocode: &[
        line("give each customer its own route", &["listed"]),
        line("sort all pairs by saving, largest first", &["listed"]),
        line("for each pair (i, j) in that order:", &[]),
        line("  if i and j end two routes that fit together:", &[]),
        line("    join the routes by the edge (i, j)", &["merged"]),
        line("  else: pass over the pair", &["refused", "skipped"]),
        line("return the routes", &["finished"]),
    ],
    handles: Handles::ALL,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let routes = heuristic::routes(setup.instance, setup.settings)?;
    let weights = ["lambda", "mu", "nu"].map(|key| setup.settings.number(key));
    Ok(match heuristic::is_reordered(&routes) {
        true => Reordering::boxed(routes).watch(weights, Prohibition::none()),
        false => ParallelSavings::new(routes, weights).boxed(),
    })
}
