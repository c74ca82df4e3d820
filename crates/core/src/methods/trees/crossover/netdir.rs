//! Rothlauf's NetDir crossover: the nodes are split in two at random, and each half keeps one parent's edges.
//! The child's twin has the halves the other way round.

use super::{Mating, Selection, selection::Embryo};
use crate::{
    methods::trees::Edge,
    model::{Lens, facts::TreePopulationFact},
    random::Random,
};

/// A child that is built and waits for its turn.
#[derive(Clone)]
pub struct Twin {
    edges: Vec<Edge>,
    halves: Vec<usize>,
    /// The generator as it was when the twin was built, so that this can be shown in the twin's own step.
    began: Random,
}

impl Twin {
    pub fn deliver(mut self, mating: Mating, selection: &Selection, lens: &mut Lens) -> Vec<Edge> {
        if lens.is_on() {
            build(mating, selection, &self.halves, [0, 1], &mut self.began, lens);
        }
        self.edges
    }
}

pub fn cross(
    mating: Mating,
    selection: &Selection,
    random: &mut Random,
    lens: &mut Lens,
) -> (Vec<Edge>, Twin) {
    let halves: Vec<_> = (0..mating.graph.nodes).map(|_| random.below(2)).collect();
    let began = random.clone();
    let edges = build(mating, selection, &halves, [0, 1], random, &mut Lens::off());
    let child = build(mating, selection, &halves, [1, 0], random, lens);
    (child, Twin { edges, halves, began })
}

/// `halves` has each node's half, and `givers` each half's parent.
fn build(
    mating: Mating,
    selection: &Selection,
    halves: &[usize],
    givers: [usize; 2],
    random: &mut Random,
    lens: &mut Lens,
) -> Vec<Edge> {
    let is_within = |half: usize, edge: Edge| edge.iter().all(|&node| halves[node] == half);
    let child = Embryo::new(givers.map(|giver| &mating.parents.trees[giver]), is_within);
    lens.step(|| {
        // Either order is its own inverse, so `givers` also has each parent's half.
        let fact = TreePopulationFact::HalvesKept {
            halves: givers.map(|half| (0..halves.len()).filter(|&node| halves[node] == half).collect()),
            edges: givers
                .map(|half| child.edges.iter().copied().filter(|&edge| is_within(half, edge)).collect()),
            missing: halves.len() - 1 - child.edges.len(),
        };
        (fact, (mating.show)(&child.edges))
    });
    selection.complete(child, mating, random, lens)
}
