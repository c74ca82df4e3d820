//! Guided local search: descent on cost plus penalties. At a local optimum, the tree's edge of highest
//! utility, feature cost / (1 + penalties), gets one more penalty (Steitz 2012, chapter 4).

use super::{Decision, Proposal, Strategy};
use crate::{
    methods::trees::{CostedTree, Edge, Graph, Rating},
    model::{
        Layer, Lens, Scene,
        facts::{EdgeFeature, TreeFact, TreeMoveFact, best_few},
    },
    order::{self, is_better},
    random::Random,
};
use std::sync::Arc;

/// So many evaluations at the end of each period ignore the penalties, so that it ends in a true local optimum.
const FINAL_EVALUATIONS: u64 = 500;

#[derive(Clone)]
pub struct Penalties {
    /// The feature cost: how suspect an edge is.
    pub feature: Arc<dyn Rating>,
    /// A penalty as a share of an edge's mean cost in the first local optimum.
    pub strength: f64,
    /// So many failures in a row count as a local optimum.
    pub patience: u64,
    /// In evaluations.
    pub period: u64,
}

#[derive(Clone)]
pub struct Guided {
    settings: Penalties,
    /// By edge.
    counts: Vec<u32>,
    /// The thesis's λ, which the first local optimum sets.
    price: Option<f64>,
}

impl Guided {
    pub fn new(graph: &Graph, settings: Penalties) -> Self {
        Self { settings, counts: vec![0; graph.edges.len()], price: None }
    }

    fn is_guiding(&self, proposal: &Proposal) -> bool {
        (proposal.evaluations - 1) % self.settings.period < self.settings.period - FINAL_EVALUATIONS
    }

    fn feature(&self, graph: &Graph, edge: Edge) -> EdgeFeature {
        EdgeFeature {
            edge,
            feature_cost: self.settings.feature.rate(edge, &[]),
            penalties: self.counts[graph.index(edge)],
        }
    }
}

fn utility(feature: &EdgeFeature) -> f64 {
    feature.feature_cost / (1.0 + f64::from(feature.penalties))
}

impl Strategy for Guided {
    fn decide(&mut self, current: &CostedTree, proposal: &Proposal, _: &mut Random) -> Decision {
        let count = |edge| f64::from(self.counts[current.graph.index(edge)]);
        let price = self.price.filter(|_| self.is_guiding(proposal));
        let penalty = price.map(|price| price * (count(proposal.inserted) - count(proposal.deleted)));
        let is_taken = is_better(current.cost + proposal.change + penalty.unwrap_or(0.0), current.cost);
        Decision { is_taken, penalty, metropolis: None }
    }

    fn escape(&mut self, current: &CostedTree, refused: &Proposal, lens: &mut Lens) -> Option<TreeFact> {
        if refused.tried < self.settings.patience || !self.is_guiding(refused) {
            return None;
        }
        let CostedTree { graph, tree, cost, .. } = current;
        let features: Vec<_> = tree.edges.iter().map(|&edge| self.feature(graph, edge)).collect();
        let worst = features[order::lowest(features.iter().map(|feature| -utility(feature)))];
        let ties = features.iter().filter(|feature| utility(feature) == utility(&worst));
        let edges: Vec<_> = ties.map(|feature| feature.edge).collect();
        edges.iter().for_each(|&edge| self.counts[graph.index(edge)] += 1);
        let price = *self.price.get_or_insert(self.settings.strength * cost / tree.edges.len() as f64);
        lens.step(|| {
            let features = best_few(features, |feature| -utility(feature));
            (
                TreeMoveFact::UtilitiesCompared { features, price, failures: refused.tried },
                self.dress(current, current.scene()),
            )
        });
        Some(TreeFact::Penalised {
            edges,
            feature_cost: worst.feature_cost,
            penalty: worst.penalties + 1,
            tried: refused.tried,
        })
    }

    fn dress(&self, current: &CostedTree, scene: Scene) -> Scene {
        let most = self.counts.iter().copied().fold(3, u32::max);
        let penalised = current.graph.edges.iter().zip(&self.counts).filter(|(_, count)| **count > 0);
        let (edges, weights) = penalised.map(|(&edge, &count)| (edge, count as f32 / most as f32)).unzip();
        Scene {
            layers: vec![Layer { role: "penalty", edges, weights }],
            circle: self.settings.feature.circle(),
            ..scene
        }
    }
}
