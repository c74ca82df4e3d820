//! What the operators share to report their inner steps.

use super::{Edge, Exchange, Tree};
use crate::model::{
    Lens, Scene, Solution,
    facts::{ScoredEdge, TreeMoveFact, best_few},
};

/// Puts a forest in the picture, with its cost and whatever the search shows beside it.
pub type Show<'a> = &'a dyn Fn(&[Edge]) -> Scene;

pub fn tree_scene(edges: &[Edge]) -> Scene {
    Scene::of(Solution::Tree { edges: edges.to_vec() })
}

/// The few lowest scores in rising order, each edge once.
pub fn shortlist(candidates: Vec<ScoredEdge>) -> Vec<ScoredEdge> {
    let mut best = best_few(candidates, |candidate| candidate.score);
    best.dedup_by_key(|candidate| candidate.edge);
    best
}

/// Deletion before insertion, evaluated and not yet applied: an edge is cut, and the best of some others may take its place.
pub struct Rejoin<'a> {
    pub tree: &'a Tree,
    /// The edge above this node is cut.
    pub cut: usize,
    /// Between the two sides, if the problem has traffic.
    pub traffic: Option<f64>,
    /// The edges that were tried, scored by the change in cost.
    pub options: &'a dyn Fn() -> Vec<ScoredEdge>,
    /// Whether they come from another tree.
    pub is_borrowed: bool,
    /// The exchange that will be made, and its change.
    pub taken: Option<(Exchange, f64)>,
}

impl Rejoin<'_> {
    pub fn tell(&self, lens: &mut Lens, show: Show) {
        let Self { tree, cut, traffic, is_borrowed, .. } = *self;
        let edge = tree.edge_above(cut);
        let side = || {
            let is_lower_smaller = 2 * tree.size[cut] <= tree.nodes();
            (0..tree.nodes()).filter(|&node| tree.contains(cut, node) == is_lower_smaller).collect()
        };
        lens.step(|| (TreeMoveFact::TreeCut { edge, side: side(), traffic }, show(&tree.edges_without(cut))));
        lens.step(|| {
            let options = (self.options)();
            let fact = TreeMoveFact::RejoinsPriced {
                edge,
                side: side(),
                tried: options.len(),
                options: shortlist(options),
                is_borrowed,
            };
            (fact, show(&tree.edges_without(cut)))
        });
        lens.step(|| match self.taken {
            Some((exchange, change)) => (
                TreeMoveFact::TreeRejoined { edge, inserted: Some(exchange.added()), change },
                show(&tree.edges_after(exchange)),
            ),
            None => (TreeMoveFact::TreeRejoined { edge, inserted: None, change: 0.0 }, show(&tree.edges)),
        });
    }
}
