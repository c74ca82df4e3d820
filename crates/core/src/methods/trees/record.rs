//! What a search has to show for its work.

use super::Edge;
use crate::{model::Solution, order::is_better};

/// The best tree so far, and the count of evaluations.
#[derive(Debug, Clone, Default)]
pub struct Record {
    pub evaluations: u64,
    pub cost: f64,
    pub edges: Vec<Edge>,
}

impl Record {
    /// Returns whether the tree is a new best.
    pub fn offer(&mut self, cost: f64, edges: &[Edge]) -> bool {
        let is_best = self.edges.is_empty() || is_better(cost, self.cost);
        if is_best {
            self.cost = cost;
            self.edges.clear();
            self.edges.extend_from_slice(edges);
        }
        is_best
    }

    /// Offers a tree that has just been evaluated.
    pub fn count(&mut self, cost: f64, edges: &[Edge]) -> bool {
        self.evaluations += 1;
        self.offer(cost, edges)
    }

    /// None before the first tree.
    pub fn best(&self) -> Option<f64> {
        (!self.edges.is_empty()).then_some(self.cost)
    }

    pub fn solution(&self) -> Solution {
        Solution::Tree { edges: self.edges.clone() }
    }
}

/// The part of `Solver` that is the same for every solver with a field `record`.
macro_rules! report_record {
    () => {
        fn evaluations(&self) -> u64 {
            self.record.evaluations
        }

        fn cost(&self) -> f64 {
            self.record.cost
        }

        fn solution(&self) -> crate::model::Solution {
            self.record.solution()
        }
    };
}
pub(crate) use report_record;
