//! Intermediate crossover with uniform mutation: each parameter of the child is drawn between its parents' values or,
//! by chance, from its whole range.

use crate::{methods::tuning::vectors::tidy, model::facts::Vector, random::Random};

pub const LOWEST: Vector = [0.1, 0.0, 0.0];
pub const HIGHEST: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Birth {
    pub queen: Vector,
    pub father: Vector,
    pub child: Vector,
    pub mutated: [bool; 3],
}

pub fn apply(queen: Vector, father: Vector, mutation: f64, random: &mut Random) -> Birth {
    let mut mutated = [false; 3];
    let child = tidy([0, 1, 2].map(|axis| {
        mutated[axis] = random.chance(mutation);
        match mutated[axis] {
            true => random.between(LOWEST[axis], HIGHEST),
            false => random.between(queen[axis], father[axis]),
        }
    }));
    Birth { queen, father, child, mutated }
}
