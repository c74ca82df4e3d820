//! The savings of Golden, Assad, Levy and Gheysens, which count the vehicles' fixed costs.

use super::{fleet_routes::FleetRoutes, model::FleetMix};
use crate::{
    methods::{
        savings::{Prohibition, Reordering},
        tuning::Heuristic,
    },
    model::{Handles, Param, Setup, SolverSpec, line},
};

pub const CITATION: &str =
    "Golden, Assad, Levy and Gheysens (1984), after Battarra, Benedettini and Roli (2011), section 4.";

pub static SOLVER: SolverSpec = SolverSpec {
    id: "fleet-savings",
    name: "Golden's savings, one λ",
    summary: "Joins routes as Clarke-Wright does, but a saving also counts the change in fixed costs, and the use that could be made of the room left in a larger vehicle. It goes on merging at a loss, since later merges may fill that vehicle, and returns the cheapest state on the way.",
    citation: CITATION,
    params: &[Param::number("lambda", "λ · route shape", 1.0, [0.0, 5.0], 0.1)
        .help("Weighs the edge between the two customers.")],
    pseudocode: &[
        line("give each customer its own route and vehicle", &["listed"]),
        line("work out the saving of each pair of route ends", &["listed"]),
        line("while two routes fit on one vehicle:", &[]),
        line("  join the best pair, on the cheapest vehicle", &["merged"]),
        line("  work out the new route's savings", &["merged"]),
        line("return the cheapest state on the way", &["merges-undone", "finished"]),
    ],
    max_nodes: 3_001,
    revision: 2,
    handles: Handles::ALL,
    ..SolverSpec::construction(|setup| {
        Ok(heuristic(setup).watch([setup.settings.number("lambda"), 0.0, 0.0], Prohibition::none()))
    })
};

pub fn heuristic(setup: &Setup) -> Box<dyn Heuristic> {
    Reordering::boxed(FleetRoutes::new(&setup.instance.model::<FleetMix>()))
}
