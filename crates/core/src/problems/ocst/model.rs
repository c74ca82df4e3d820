//! The instance as the solvers see it.

use crate::model::{Instance, Model};
use std::sync::Arc;

pub struct Ocst {
    /// The traffic between all nodes, row by row.
    pub requirements: Arc<Vec<f64>>,
}

impl Model for Ocst {
    fn of(instance: &Instance) -> Self {
        let (document, nodes) = (instance.document(), instance.nodes());
        let requirements = (0..nodes * nodes).map(|pair| document.requirement(pair / nodes, pair % nodes));
        Self { requirements: Arc::new(requirements.collect()) }
    }
}
