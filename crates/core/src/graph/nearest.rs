//! Each node's nearest neighbours, found when first asked for and shared by a run's checkpoints.

use crate::graph::{Distances, KdTree};
use std::sync::{Arc, OnceLock};

const LISTED: usize = 64;
const SAMPLED: usize = 100;

/// Nodes with their distances, the nearest first.
type List = Vec<(usize, f64)>;

#[derive(Clone)]
pub struct Nearest {
    index: Arc<KdTree>,
    lists: Arc<[OnceLock<List>]>,
    length: usize,
}

impl Nearest {
    /// A depot is in no list.
    pub fn new(distances: &Distances, depot: Option<usize>) -> Self {
        let listed: Vec<_> = (0..distances.nodes()).filter(|&node| Some(node) != depot).collect();
        let lists = (0..distances.nodes()).map(|_| OnceLock::new()).collect();
        Self { index: Arc::new(KdTree::new(distances, &listed)), lists, length: LISTED }
    }

    pub fn listing(self, length: usize) -> Self {
        Self { length, ..self }
    }

    pub fn index(&self) -> &KdTree {
        &self.index
    }

    #[inline]
    pub fn of(&self, node: usize) -> &[(usize, f64)] {
        self.lists[node].get_or_init(|| self.index.nearest(node, self.length))
    }

    /// The usual distance to one of a node's five nearest, which is the size of a typical small change.
    pub fn spacing(&self) -> f64 {
        let nodes = (0..self.lists.len()).step_by(self.lists.len().div_ceil(SAMPLED));
        let near = nodes.flat_map(|node| self.of(node).iter().take(5));
        let near = near.filter(|(_, distance)| self.index.distances().is_real(*distance));
        let (sum, count) =
            near.fold((0.0, 0.0_f64), |(sum, count), (_, distance)| (sum + distance, count + 1.0));
        sum / count.max(1.0)
    }
}
