//! The instance as the solvers see it.

use crate::{
    graph::{Paths, Streets},
    model::{Instance, Model, NodeKind},
};
use std::sync::{Arc, OnceLock};

/// What it costs to serve some customer from a facility.
#[derive(Clone, Copy)]
pub struct Offer {
    pub facility: usize,
    pub cost: f64,
}

pub struct Confl {
    pub streets: Arc<Streets>,
    pub root: usize,
    /// Those that can be reached, without the root.
    pub facilities: Vec<usize>,
    /// By node, like the opening costs.
    pub is_facility: Vec<bool>,
    pub opening_costs: Vec<f64>,
    pub customers: Vec<usize>,
    /// For each customer, the cheapest first.
    pub offers: Vec<Vec<Offer>>,
    paths: Vec<OnceLock<Paths>>,
}

impl Model for Confl {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        let facilities = document.facilities();
        let customers = document.nodes_that(NodeKind::is_customer);
        let offers = |(row, &customer): (usize, &usize)| {
            let cost = |(column, &facility): (usize, &usize)| {
                document.assignment_cost((row, customer), (column, facility))
            };
            let costs: Vec<_> = facilities.iter().enumerate().map(cost).collect();
            let offer = |column: usize| Offer { facility: facilities[column], cost: costs[column] };
            crate::order::rising(&costs).into_iter().map(offer).collect()
        };
        let mut confl = Self {
            streets: Arc::clone(instance.streets()),
            root: document.depot,
            facilities: Vec::new(),
            is_facility: document.kinds.iter().map(|&kind| kind == NodeKind::Facility).collect(),
            opening_costs: document.opening_costs.clone(),
            offers: customers.iter().enumerate().map(offers).collect(),
            customers,
            paths: (0..document.nodes()).map(|_| OnceLock::new()).collect(),
        };
        confl.facilities =
            facilities.into_iter().filter(|&node| node != confl.root && confl.is_reachable(node)).collect();
        confl
    }
}

impl Confl {
    pub fn nodes(&self) -> usize {
        self.paths.len()
    }

    /// The shortest paths from a node, found when they are first needed.
    pub fn paths(&self, from: usize) -> &Paths {
        self.paths[from].get_or_init(|| self.streets.paths(&[from], &self.streets.lengths, None))
    }

    pub fn distance(&self, from: usize, to: usize) -> f64 {
        self.paths(from).length[to]
    }

    pub fn is_reachable(&self, node: usize) -> bool {
        self.distance(self.root, node).is_finite()
    }
}
