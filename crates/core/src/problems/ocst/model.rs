//! The instance as the solvers see it.

use crate::{
    methods::trees::{Geometry, Graph},
    model::{Instance, Model},
};
use std::sync::Arc;

pub struct Ocst {
    /// Every pair of nodes is an edge.
    pub graph: Arc<Graph>,
    /// Only an instance with coordinates has directions.
    pub geometry: Option<Geometry>,
    /// The traffic between all nodes, row by row.
    requirements: Vec<f64>,
    /// Each node's traffic with all others.
    pub totals: Vec<f64>,
}

impl Model for Ocst {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        let nodes = instance.nodes();
        let requirements: Vec<_> =
            (0..nodes * nodes).map(|pair| document.requirement(pair / nodes, pair % nodes)).collect();
        Self {
            graph: Graph::new(instance.distances(), &[]),
            geometry: (!document.x.is_empty()).then(|| Geometry::new(instance.positions())),
            totals: requirements.chunks(nodes).map(|row| row.iter().sum()).collect(),
            requirements,
        }
    }
}

impl Ocst {
    /// A node's traffic with each node.
    #[inline]
    pub fn requirements(&self, node: usize) -> &[f64] {
        &self.requirements[node * self.graph.nodes..][..self.graph.nodes]
    }

    /// Each node's distance from the centre or, without coordinates, from all other nodes.
    pub fn remoteness(&self) -> Vec<f64> {
        let nodes = 0..self.graph.nodes;
        let of = |node| match &self.geometry {
            Some(geometry) => geometry.offset([node, node]),
            None => nodes.clone().map(|other| self.graph.length([node, other])).sum(),
        };
        nodes.clone().map(of).collect()
    }
}
