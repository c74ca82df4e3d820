//! 1-trees and branches as facts and scenes.

use super::{Cities, one_tree::OneTree, subgraph::Decision};
use crate::{
    methods::tours::Tour,
    model::{
        Layer, Scene, Solution,
        facts::{BranchReport, OneTreeReport},
    },
};

pub fn one_tree(cities: &Cities, tree: &OneTree, best: f64) -> OneTreeReport {
    OneTreeReport {
        length: tree.length,
        correction: tree.correction,
        bound: if tree.is_tour() { tree.length } else { cities.rounded(tree.bound) },
        best,
        degrees: tree.degrees.clone(),
        penalties: tree.penalties.clone(),
    }
}

fn decided(decisions: &[Decision], has_edge: bool) -> Vec<[usize; 2]> {
    decisions.iter().filter(|decision| decision.has_edge == has_edge).map(|decision| decision.edge).collect()
}

pub fn branch(number: usize, decisions: &[Decision], open: usize) -> BranchReport {
    BranchReport {
        number,
        with: decided(decisions, true),
        without: decided(decisions, false),
        latest: decisions.last().map(|decision| decision.edge),
        open,
    }
}

/// A 1-tree over the best tour, with the decisions of its branch.
pub fn scene(tree: &OneTree, best: &Tour, decisions: &[Decision]) -> Scene {
    let mut layers = vec![
        Layer::new("best-tour", best.edges()),
        Layer::new("required", decided(decisions, true)),
        Layer::new("ruled-out", decided(decisions, false)),
    ];
    layers.retain(|layer| !layer.edges.is_empty());
    Scene { layers, ..Scene::of(Solution::Tree { edges: tree.edges.clone() }).costing(tree.length) }
}
