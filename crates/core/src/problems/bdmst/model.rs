//! The instance as the solvers see it.

use crate::{
    graph::{Distances, minimum_spanning_tree},
    methods::trees::Tree,
    model::{Instance, Model},
    order,
    random::Random,
};
use std::sync::OnceLock;

pub struct Bdmst {
    pub distances: Distances,
    /// The most edges on a path.
    pub bound: usize,
    mst_diameter: OnceLock<usize>,
}

impl Model for Bdmst {
    fn of(instance: &Instance) -> Self {
        // No tree has a longer path than n − 1 edges, so a larger bound says no more.
        let bound = instance.document().diameter.unwrap_or(2.0).min(2.0 * instance.nodes() as f64).max(2.0);
        Self { distances: instance.distances().clone(), bound: bound as usize, mst_diameter: OnceLock::new() }
    }
}

impl Bdmst {
    /// The most edges between a node and the centre.
    pub fn max_depth(&self) -> usize {
        self.bound / 2
    }

    pub fn nodes(&self) -> usize {
        self.distances.nodes()
    }

    pub fn mst_diameter(&self) -> usize {
        *self.mst_diameter.get_or_init(|| {
            let mst = minimum_spanning_tree(&(0..self.nodes()).collect::<Vec<_>>(), |a, b| {
                self.distances.get(a, b)
            });
            Tree::new(self.nodes(), &mst).longest_path().len() - 1
        })
    }

    /// The root and, if the bound is odd, a second centre: the nearest node, or a random one.
    pub fn centres(&self, root: usize, random: Option<&mut Random>) -> Vec<usize> {
        let others: Vec<_> = (0..self.nodes()).filter(|&node| node != root && self.bound % 2 == 1).collect();
        let second = random.map_or_else(
            || order::lowest(others.iter().map(|&node| self.distances.get(root, node))),
            |random| random.below(others.len()),
        );
        std::iter::once(root).chain(others.get(second).copied()).collect()
    }
}
