//! The ways to rate an edge by some of its intercosts (Steitz 2012, section 5.3).

use super::model::Qmst;
use crate::{
    methods::trees::{Edge, Rating, kruskal::Scores},
    model::{Param, facts::Rule},
};
use std::sync::{Arc, OnceLock};

pub const WORDING: &[[&str; 2]] = &[
    ["mst", "shortest tree"],
    ["weight", "own cost"],
    ["potential", "cost with all edges"],
    ["normalised", "cost in an average tree"],
    ["dynamic", "cost in this tree"],
];

pub const fn basis_param(options: &'static [&'static str], help: &'static str) -> Param {
    Param::choice("cost", "Rate edges by", "dynamic", options).help(help).wording(WORDING)
}

/// Which intercosts count, beside the edge's own cost.
#[derive(Clone, Copy, PartialEq)]
pub enum Basis {
    /// None.
    Weight,
    /// Those with all edges of the graph.
    Potential,
    /// The same, scaled to a tree's worth (eq. 5.2).
    Normalised,
    /// Those with the edges chosen so far (eq. 5.3).
    Dynamic,
}

impl Basis {
    pub fn named(name: &str) -> Self {
        let others = [Self::Weight, Self::Potential, Self::Normalised];
        others.into_iter().find(|basis| basis.name() == name).unwrap_or(Self::Dynamic)
    }

    fn name(self) -> &'static str {
        match self {
            Self::Weight => "weight",
            Self::Potential => "potential",
            Self::Normalised => "normalised",
            Self::Dynamic => "dynamic",
        }
    }
}

pub struct EdgeCost {
    qmst: Arc<Qmst>,
    basis: Basis,
    /// By edge, worked out when first asked for.
    potentials: Vec<OnceLock<f64>>,
}

impl EdgeCost {
    pub fn new(qmst: &Arc<Qmst>, basis: Basis) -> Self {
        Self { qmst: Arc::clone(qmst), basis, potentials: vec![OnceLock::new(); qmst.graph.edges.len()] }
    }

    fn potential(&self, edge: Edge) -> f64 {
        let graph = &self.qmst.graph;
        *self.potentials[graph.index(edge)].get_or_init(|| self.qmst.with(edge, &graph.edges))
    }
}

impl Rating for EdgeCost {
    fn rate(&self, edge: Edge, chosen: &[Edge]) -> f64 {
        let graph = &self.qmst.graph;
        let intercosts = match self.basis {
            Basis::Weight => 0.0,
            Basis::Potential => self.potential(edge),
            Basis::Normalised => {
                self.potential(edge) * (graph.nodes as f64 - 2.0) / (graph.edges.len() as f64 - 1.0).max(1.0)
            }
            Basis::Dynamic => self.qmst.with(edge, chosen),
        };
        self.qmst.own(edge) + intercosts
    }

    fn terms(&self, edge: Edge, chosen: &[Edge]) -> Rule {
        self.rule(edge, self.rate(edge, chosen), None)
    }
}

impl Scores for EdgeCost {
    fn update(&self, edge: Edge, added: Edge) -> f64 {
        if self.basis == Basis::Dynamic { self.qmst.with(edge, &[added]) } else { 0.0 }
    }

    fn rule(&self, edge: Edge, score: f64, chance: Option<f64>) -> Rule {
        let own = self.qmst.own(edge);
        Rule::Intercost { basis: self.basis.name(), own, others: score - own, chance }
    }
}
