//! The catalogue entries of the fleet mix solvers.

use super::fleet::Fleet;
use crate::{
    methods::{
        master_slave::{self, ListSlave},
        savings::Reordering,
        tuning::{Heuristic, grid, multistart},
    },
    model::{Effort, Param, Setup, SolverSpec, line},
};

const CITATION: &str =
    "Golden, Assad, Levy and Gheysens (1984), after Battarra, Benedettini and Roli (2011), eq. 3.";

pub static SWEEP: SolverSpec = SolverSpec {
    id: "golden-savings",
    name: "Golden's savings, λ sweep",
    summary: "Runs a savings heuristic that knows the vehicles' fixed costs for each λ from 0 to 3, in steps of 0.1, and keeps the best solution.",
    citation: CITATION,
    pseudocode: &[
        line("for λ = 0, 0.1, …, 3:", &[]),
        line("  run Golden's savings; keep the best", &["tried"]),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: grid::MAX_NODES,
    effort: Effort::Search,
    pace: 3.0,
    ..SolverSpec::construction(|setup| {
        Ok(grid::over(setup.instance, golden(setup), [grid::tenths(0..=30), vec![0.0], vec![0.0]]))
    })
};

pub static SINGLE: SolverSpec = SolverSpec {
    id: "fleet-savings",
    name: "Golden's savings, one λ",
    summary: "Joins routes as Clarke-Wright does, but a saving also counts the change in fixed costs, and the use that could be made of the room left in a larger vehicle.",
    citation: CITATION,
    params: &[Param::number("lambda", "λ · route shape", 1.0, [0.0, 5.0], 0.1)
        .help("Weighs the edge between the two customers.")],
    pseudocode: &[
        line("give each customer its own route and vehicle", &[]),
        line("work out the saving of each pair of route ends", &["listed"]),
        line("while some saving is positive:", &[]),
        line("  join the best pair, on the cheapest vehicle", &["merged"]),
        line("  work out the new route's savings", &[]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: 3_001,
    ..SolverSpec::construction(|setup| Ok(golden(setup).watch([setup.settings.number("lambda"), 0.0, 0.0])))
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &master_slave::params("PARAMS", 100),
    ..master_slave::spec(|setup| {
        Ok(master_slave::start(setup, ListSlave::boxed(Fleet::new(setup.instance), golden(setup))))
    })
};

pub static MULTISTART: SolverSpec = multistart::spec(|setup| Ok(multistart::start(setup, golden(setup))));

fn golden(setup: &Setup) -> Box<dyn Heuristic> {
    Reordering::boxed(Fleet::new(setup.instance))
}

pub static BEST: SolverSpec = SolverSpec {
    start: |setup| {
        let document = setup.instance.document();
        crate::problems::cvrp::best::start(&SINGLE, setup, document.largest_vehicle(), &document.vehicles)
    },
    max_nodes: SINGLE.max_nodes,
    ..crate::problems::cvrp::best::ENTRY
};
