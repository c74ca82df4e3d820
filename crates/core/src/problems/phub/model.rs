//! The instance as the solvers see it.

use crate::model::{Instance, Model};
use std::sync::Arc;

pub struct Phub {
    /// From each node to each node, row by row.
    pub flows: Arc<[f64]>,
}

impl Model for Phub {
    fn of(instance: &Instance) -> Self {
        let (document, nodes) = (instance.document(), instance.nodes());
        Self { flows: (0..nodes * nodes).map(|pair| document.flow(pair / nodes, pair % nodes)).collect() }
    }
}
