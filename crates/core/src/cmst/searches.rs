//! The generic searches around Esau-Williams, with the papers' settings as defaults.

use super::{heuristic::EsauWilliams, subtrees::Subtrees};
use crate::{
    catalogue::SolverSpec,
    savings::Vector,
    search::{ListSlave, grid, master_slave, multistart, queen_mother, tuned},
};

/// Battarra and others (2012), table A1, strategy G/D.
const PUBLISHED: [Vector; 5] = [
    [1.8176, 0.0654, 0.5100],
    [1.1590, 0.1470, 1.9512],
    [0.6423, 0.1143, 0.0098],
    [1.5894, 0.2391, 1.7056],
    [1.5636, 0.1470, 1.8867],
];

pub static GRID: SolverSpec = grid::spec(|setup| Ok(grid::start(setup, EsauWilliams::boxed(setup.instance))));

pub static TUNED: SolverSpec = SolverSpec {
    params: &tuned::params(2, 65, false),
    presets: &["EWG", "EWLS", "EWR"],
    ..tuned::spec(|setup| tuned::start(setup, EsauWilliams::boxed(setup.instance), &PUBLISHED))
};

pub static QUEEN_MOTHER: SolverSpec = SolverSpec {
    params: &queen_mother::params(21, "refresh", 0.5),
    ..queen_mother::spec(|setup| queen_mother::start(setup, |instance| Ok(EsauWilliams::boxed(instance))))
};

pub static MASTER_SLAVE: SolverSpec = SolverSpec {
    params: &master_slave::params("PARAMS", 200),
    ..master_slave::spec(|setup| {
        Ok(master_slave::start(
            setup,
            ListSlave::boxed(Subtrees::new(setup.instance), EsauWilliams::boxed(setup.instance)),
        ))
    })
};

pub static MULTISTART: SolverSpec =
    multistart::spec(|setup| Ok(multistart::start(setup, EsauWilliams::boxed(setup.instance))));
