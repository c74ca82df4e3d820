//! Sequential insertion, after Mole and Jameson.

use super::model::{TEXTBOOK_NODES, draft};
use crate::{
    methods::route_building::{
        Sequential,
        insertion::{self, Insertion},
    },
    model::{Handles, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "insertion",
    name: "Insertion",
    summary: "Starts a route with one customer, and keeps inserting the customer that makes the smallest detour, at its cheapest \
              place. When none fits, it starts the next route.",
    citation: "Mole and Jameson (1976), Operational Research Quarterly 27(2), without their improvement phase. λ and μ are named \
               as in Solomon (1987).",
    params: &[insertion::first(&["farthest", "nearest", "heaviest"]), insertion::lambda(0.0), insertion::MU],
    pseudocode: &[
        line("while a customer is left:", &[]),
        line("  start a route with one of them", &["route-seeded"]),
        line("  while any fits into it:", &[]),
        line("    insert the best, at its cheapest place", &["stop-inserted"]),
        line("  close the route", &["route-closed"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["routeConstruction"],
    ..SolverSpec::construction(|setup| {
        Ok(Sequential::start(Insertion::new(setup.settings, 1.0), draft(setup.instance)))
    })
};
