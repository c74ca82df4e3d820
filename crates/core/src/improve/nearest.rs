//! Each node's nearest neighbours, found when first asked for and shared by a run's checkpoints.

use crate::{graph::Distances, order};
use std::sync::{Arc, OnceLock};

const LISTED: usize = 64;
const SAMPLED: usize = 100;

#[derive(Clone)]
pub struct Nearest {
    distances: Distances,
    depot: Option<usize>,
    lists: Arc<[OnceLock<Vec<usize>>]>,
}

impl Nearest {
    /// A depot is in no list.
    pub fn new(distances: &Distances, depot: Option<usize>) -> Self {
        let lists = (0..distances.nodes()).map(|_| OnceLock::new()).collect();
        Self { distances: distances.clone(), depot, lists }
    }

    /// The nearest first.
    pub fn of(&self, node: usize) -> &[usize] {
        self.lists[node].get_or_init(|| {
            let keys: Vec<_> = (0..self.lists.len()).map(|other| self.distances.get(node, other)).collect();
            let mut others: Vec<_> =
                (0..keys.len()).filter(|&other| other != node && Some(other) != self.depot).collect();
            if others.len() > LISTED {
                others.select_nth_unstable_by(LISTED, |&a, &b| keys[a].total_cmp(&keys[b]).then(a.cmp(&b)));
                others = others[..LISTED].to_vec();
            }
            order::sort_by_key(&mut others, &keys);
            others
        })
    }

    /// The usual distance to one of a node's five nearest, which is the size of a typical small change.
    pub fn spacing(&self) -> f64 {
        let nodes = (0..self.lists.len()).step_by(self.lists.len().div_ceil(SAMPLED));
        let near = nodes.flat_map(|node| self.of(node).iter().take(5).map(move |&other| (node, other)));
        let (sum, count) =
            near.fold((0.0, 0.0_f64), |(sum, count), (a, b)| (sum + self.distances.get(a, b), count + 1.0));
        sum / count.max(1.0)
    }
}
