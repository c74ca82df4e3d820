//! The generic searches around Clarke-Wright, with the papers' settings as defaults.

use super::heuristic::ClarkeWright;
use crate::{
    catalogue::SolverSpec,
    savings::{Routes, Vector},
    search::{ListSlave, grid, master_slave, multistart, queen_mother, tuned},
};

/// Battarra, Golden and Vigo (2006), table 2.
const PUBLISHED: [Vector; 5] = [
    [1.5578, 0.6920, 0.8190],
    [0.8830, 0.6948, 1.5871],
    [0.7335, 0.6657, 1.2849],
    [1.4891, 0.6404, 1.8870],
    [1.6442, 0.7251, 1.6714],
];

pub static GRID: SolverSpec = grid::spec(|setup| Ok(grid::start(setup, ClarkeWright::boxed(setup.instance))));

pub static TUNED: SolverSpec = SolverSpec {
    params: &tuned::params(3, 0, true),
    presets: &["BGV", "BGV-LS"],
    ..tuned::spec(|setup| tuned::start(setup, ClarkeWright::boxed(setup.instance), &PUBLISHED))
};

pub static QUEEN_MOTHER: SolverSpec = SolverSpec {
    params: &queen_mother::params(25, "stop", 0.2),
    ..queen_mother::spec(|setup| queen_mother::start(setup, |instance| Ok(ClarkeWright::boxed(instance))))
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &master_slave::params("SPLIT", 200),
    ..master_slave::spec(|setup| {
        let routes = Routes::new(setup.instance, setup.instance.document().capacity);
        Ok(master_slave::start(setup, ListSlave::boxed(routes, ClarkeWright::boxed(setup.instance))))
    })
};

pub static MULTISTART: SolverSpec =
    multistart::spec(|setup| Ok(multistart::start(setup, ClarkeWright::boxed(setup.instance))));
