//! The instance as the solvers see it.

use super::rings::Rings;
use crate::{
    graph::Streets,
    model::{Instance, Model, NodeKind},
};
use std::sync::Arc;

pub struct Pcsn {
    pub streets: Arc<Streets>,
    pub root: usize,
    /// By node, like the next. 0 for a junction.
    pub prizes: Vec<f64>,
    pub is_vital: Vec<bool>,
    /// Those that the graph joins to the root.
    pub customers: Vec<usize>,
}

impl Model for Pcsn {
    fn of(instance: &Instance) -> Self {
        let (document, streets) = (instance.document(), instance.streets());
        let prize = |(kind, &prize): (&NodeKind, _)| if kind.is_customer() { prize } else { 0.0 };
        let mut customers = Rings::find(streets, document.depot, &vec![true; streets.edges.len()]).order;
        customers.retain(|&node| node != document.depot && document.kinds[node].is_customer());
        Self {
            streets: Arc::clone(streets),
            root: document.depot,
            prizes: document.kinds.iter().zip(&document.prizes).map(prize).collect(),
            is_vital: document.kinds.iter().map(|&kind| kind == NodeKind::Vital).collect(),
            customers,
        }
    }
}
