//! Searches that keep many trees.

pub mod bee_colony;
pub mod generational;
mod mutation;
pub mod steady_state;
pub mod tournaments;

use super::{CostedTree, Objective, Record};
use crate::model::{Lens, facts::TreePopulationFact};

/// Counts and reports a member of a first population, which `current` holds.
pub fn admit<O: Objective>(
    current: &CostedTree<O>,
    member: usize,
    size: usize,
    record: &mut Record,
    lens: &mut Lens,
) {
    let best = record.best();
    if record.count(current.cost, &current.tree.edges) {
        lens.note_record();
    }
    lens.step(|| {
        (TreePopulationFact::TreeMade { member, size, tree_cost: current.cost, best }, current.scene())
    });
}
