//! The generic searches around Esau-Williams, with the papers' settings as defaults.

use super::{
    heuristic::{heuristic, network},
    subtrees::Subtrees,
};
use crate::{
    methods::{
        master_slave::{self, ListSlave},
        savings::{FORMULA, and_formula},
        tuning::{grid, multistart, queen_mother, tuned},
    },
    model::{SmallExample, SolverSpec, facts::Vector},
};

/// Battarra and others (2012), table A1, strategy G/D.
const PUBLISHED: [Vector; 5] = [
    [1.8176, 0.0654, 0.5100],
    [1.1590, 0.1470, 1.9512],
    [0.6423, 0.1143, 0.0098],
    [1.5894, 0.2391, 1.7056],
    [1.5636, 0.1470, 1.8867],
];

pub static GRID: SolverSpec = SolverSpec {
    small: Some(SmallExample { example: "college", settings: "dimensions=2" }),
    ..grid::spec(|setup| Ok(grid::start(setup, heuristic(setup.instance, setup.settings)?)))
};

pub static TUNED: SolverSpec = SolverSpec {
    params: &tuned::params(2, 65, false),
    presets: &["EWG", "EWLS", "EWR"],
    small: Some(SmallExample { example: "college", settings: "cubes=2 prohibition=10 skip=0.2" }),
    ..tuned::spec(|setup| tuned::start(setup, heuristic(setup.instance, setup.settings)?, &PUBLISHED))
};

pub static QUEEN_MOTHER: SolverSpec = SolverSpec {
    params: &queen_mother::params(21, "refresh", 0.5),
    small: Some(SmallExample { example: "college", settings: "population=6 patience=5" }),
    ..queen_mother::spec(|setup| queen_mother::start(setup, |instance| heuristic(instance, setup.settings)))
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &and_formula::<5, 6>(master_slave::params("PARAMS", 200)),
    small: Some(SmallExample { example: "workshop", settings: "variant=SIMPLE population=6 mutation=2" }),
    ..master_slave::spec(|setup| {
        Ok(master_slave::start(
            setup,
            ListSlave::boxed(
                Subtrees::new(network(setup.instance, setup.settings)?),
                heuristic(setup.instance, setup.settings)?,
            ),
        ))
    })
};

pub static MULTISTART: SolverSpec = SolverSpec {
    params: &[multistart::RANGE, FORMULA],
    small: Some(SmallExample { example: "college", settings: "" }),
    ..multistart::spec(|setup| Ok(multistart::start(setup, heuristic(setup.instance, setup.settings)?)))
};
