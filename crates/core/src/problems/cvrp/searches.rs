//! The generic searches around Clarke-Wright, with the papers' settings as defaults.

use super::heuristic::{heuristic, routes};
use crate::{
    methods::{
        master_slave::{self, ListSlave},
        savings::{FORMULA, and_formula},
        tuning::{grid, multistart, queen_mother, tuned},
    },
    model::{Handles, SmallExample, SolverSpec, facts::Vector},
};

/// Battarra, Golden and Vigo (2006), table 2.
const PUBLISHED: [Vector; 5] = [
    [1.5578, 0.6920, 0.8190],
    [0.8830, 0.6948, 1.5871],
    [0.7335, 0.6657, 1.2849],
    [1.4891, 0.6404, 1.8870],
    [1.6442, 0.7251, 1.6714],
];

pub static GRID: SolverSpec = SolverSpec {
    handles: Handles::DIRECTIONS,
    small: Some(SmallExample { example: "cake-shop", settings: "dimensions=2" }),
    ..grid::spec(|setup| Ok(grid::start(setup, heuristic(setup.instance, setup.settings)?)))
};

pub static TUNED: SolverSpec = SolverSpec {
    handles: Handles::DIRECTIONS,
    params: &tuned::params(3, 0, true),
    presets: &["BGV", "BGV-LS"],
    small: Some(SmallExample { example: "cake-shop", settings: "cubes=2 prohibition=10 skip=0.2" }),
    ..tuned::spec(|setup| tuned::start(setup, heuristic(setup.instance, setup.settings)?, &PUBLISHED))
};

pub static QUEEN_MOTHER: SolverSpec = SolverSpec {
    handles: Handles::DIRECTIONS,
    params: &queen_mother::params(25, "stop", 0.2),
    small: Some(SmallExample { example: "cake-shop", settings: "population=6 patience=5" }),
    ..queen_mother::spec(|setup| queen_mother::start(setup, |instance| heuristic(instance, setup.settings)))
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &and_formula::<5, 6>(master_slave::params("SPLIT", 200)),
    small: Some(SmallExample { example: "milk-round", settings: "variant=SIMPLE population=6 mutation=2" }),
    ..master_slave::spec(|setup| {
        let routes = routes(setup.instance, setup.settings)?;
        Ok(master_slave::start(setup, ListSlave::boxed(routes, heuristic(setup.instance, setup.settings)?)))
    })
};

pub static MULTISTART: SolverSpec = SolverSpec {
    handles: Handles::DIRECTIONS,
    params: &[multistart::RANGE, FORMULA],
    small: Some(SmallExample { example: "cake-shop", settings: "" }),
    ..multistart::spec(|setup| Ok(multistart::start(setup, heuristic(setup.instance, setup.settings)?)))
};
