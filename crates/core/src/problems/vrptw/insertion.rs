//! Solomon's insertion heuristic I1.

use super::model::Vrptw;
use crate::{
    methods::{
        route_building::{
            Draft, Sequential,
            insertion::{self, Insertion},
        },
        savings::DurationLimit,
    },
    model::{Handles, Param, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "insertion",
    name: "Solomon's insertion (I1)",
    summary: "Starts a route with one customer. Each other customer has a best place in it, by the detour and by the delay that it \
              causes, and the one that gains most over a trip of its own is inserted. When none is in time, the next route starts.",
    citation: "Solomon (1987), Operations Research 35(2), heuristic I1. α is the paper's α₁, and α₂ = 1 − α.",
    params: &[
        insertion::first(&["farthest", "earliest-due"]),
        Param::number("alpha", "α · distance or time", 1.0, [0.0, 1.0], 0.1)
            .help("At 1, a place costs its detour; at 0, the delay at the next stop."),
        insertion::lambda(1.0),
        insertion::MU,
    ],
    pseudocode: &[
        line("while a customer is left:", &[]),
        line("  start a route with one of them", &["route-seeded"]),
        line("  while any fits into it in time:", &[]),
        line(
            "    give each its place of the lowest c₁; insert the one with the highest c₂",
            &["stop-inserted"],
        ),
        line("  close the route", &["route-closed"]),
        line("return the routes", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    handles: Handles::ALL,
    families: &["routeConstruction"],
    ..SolverSpec::construction(|setup| {
        let draft = Draft::new(setup.instance.model::<Vrptw>().data.clone(), DurationLimit::none());
        Ok(Sequential::start(Insertion::new(setup.settings, setup.settings.number("alpha")), draft))
    })
};
