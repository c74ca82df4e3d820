//! The generic searches around Golden's savings.

use super::{
    fleet_routes::FleetRoutes,
    golden_savings::{CITATION, heuristic},
    model::FleetMix,
};
use crate::{
    methods::{
        master_slave::{self, ListSlave, Seeding},
        tuning::{and_savings, grid, multistart},
    },
    model::{Effort, Handles, SmallExample, SolverSpec, line},
};

pub static SWEEP: SolverSpec = SolverSpec {
    id: "golden-savings",
    name: "Golden's savings, λ sweep",
    summary: "Runs a savings heuristic that knows the vehicles' fixed costs for each λ from 0 to 3, in steps of 0.1, and keeps the best solution.",
    citation: CITATION,
    pseudocode: &[
        line("for λ = 0, 0.1, …, 3:", &[]),
        line("  run Golden's savings; keep the best", and_savings!("tried")),
        line("return the best solution", &["finished"]),
    ],
    max_nodes: grid::MAX_NODES,
    effort: Effort::Search,
    small: Some(SmallExample { example: "florist", settings: "" }),
    pace: 3.0,
    revision: 2,
    handles: Handles::ALL,
    ..SolverSpec::construction(|setup| {
        Ok(grid::over(setup.instance, heuristic(setup), [grid::tenths(0..=30), vec![0.0], vec![0.0]]))
    })
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &{
        let [variant, population, mutation, head, range] = master_slave::params("PARAMS", 100);
        [variant, population, mutation, head, range, master_slave::SEEDING]
    },
    small: Some(SmallExample { example: "farm-stall", settings: "variant=SIMPLE population=6 mutation=2" }),
    revision: 2,
    ..master_slave::spec(|setup| {
        let routes = FleetRoutes::new(&setup.instance.model::<FleetMix>());
        let seeding = Seeding::named(&setup.settings.text("seeding"));
        Ok(master_slave::start(setup, ListSlave::seeded(routes, heuristic(setup), seeding)))
    })
};

pub static MULTISTART: SolverSpec = SolverSpec {
    handles: Handles::DIRECTIONS,
    small: Some(SmallExample { example: "florist", settings: "" }),
    revision: 2,
    ..multistart::spec(|setup| Ok(multistart::start(setup, heuristic(setup))))
};
