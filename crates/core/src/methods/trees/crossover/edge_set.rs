//! Raidl and Julstrom's crossover on edge sets: the child may start with the edges that both parents have, and is
//! completed from their others.

use super::{Mating, Selection, selection::Embryo};
use crate::{
    methods::trees::Edge,
    model::{Lens, facts::TreePopulationFact},
    random::Random,
};

pub fn cross(
    mating: Mating,
    selection: &Selection,
    keeps_common: bool,
    random: &mut Random,
    lens: &mut Lens,
) -> Vec<Edge> {
    let [first, second] = &mating.parents.trees;
    let child = Embryo::new([first, second], |_, edge| keeps_common && first.has(edge) && second.has(edge));
    if keeps_common {
        tell_common(mating, lens);
    }
    selection.complete(child, mating, random, lens)
}

pub fn tell_common(mating: Mating, lens: &mut Lens) {
    lens.step(|| {
        let edges = mating.parents.common_edges();
        let scene = (mating.show)(&edges);
        (TreePopulationFact::CommonKept { missing: mating.graph.nodes - 1 - edges.len(), edges }, scene)
    });
}
