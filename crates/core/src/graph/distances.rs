//! Symmetric distances, from a table while one is affordable.

use std::{fmt, sync::Arc};

/// The table for this many nodes takes 32 MB.
const TABLE_NODES: usize = 2_048;

#[derive(Clone)]
pub struct Distances {
    nodes: usize,
    table: Arc<Vec<f64>>,
    compute: Arc<dyn Fn(usize, usize) -> f64 + Send + Sync>,
}

impl Distances {
    pub fn new(nodes: usize, compute: impl Fn(usize, usize) -> f64 + Send + Sync + 'static) -> Self {
        let mut table = Vec::new();
        if nodes <= TABLE_NODES {
            table.reserve_exact(nodes * nodes);
            for from in 0..nodes {
                table.extend((0..nodes).map(|to| compute(from, to)));
            }
        }
        Self { nodes, table: Arc::new(table), compute: Arc::new(compute) }
    }

    pub fn nodes(&self) -> usize {
        self.nodes
    }

    #[inline]
    pub fn get(&self, from: usize, to: usize) -> f64 {
        match self.table.get(from * self.nodes + to) {
            Some(&distance) => distance,
            None => (self.compute)(from, to),
        }
    }

    pub fn total(&self, edges: &[[usize; 2]]) -> f64 {
        edges.iter().fold(0.0, |sum, &[from, to]| sum + self.get(from, to))
    }
}

impl fmt::Debug for Distances {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Distances({} nodes)", self.nodes)
    }
}
