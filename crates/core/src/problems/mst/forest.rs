//! The edges taken so far, and the trees that they form.

use super::model::Graph;
use crate::{
    graph::UnionFind,
    methods::savings::Tints,
    model::{
        Instance, Scene, Solution,
        facts::{MinimumTreeFact, WeightedEdge},
    },
};
use std::sync::Arc;

#[derive(Clone)]
pub struct Forest {
    pub graph: Arc<Graph>,
    pub length: f64,
    edges: Vec<[usize; 2]>,
    trees: UnionFind,
    /// Each tree hangs from one of its nodes, so that a path is found by climbing.
    parents: Vec<Option<u32>>,
    tints: Tints,
}

impl Forest {
    /// Each node is a tree by itself.
    pub fn new(instance: &Instance) -> Self {
        let nodes = instance.nodes();
        Self {
            graph: instance.model(),
            length: 0.0,
            edges: Vec::new(),
            trees: UnionFind::new(nodes),
            parents: vec![None; nodes],
            tints: Tints::new(nodes),
        }
    }

    pub fn trees(&self) -> usize {
        self.graph.nodes() - self.edges.len()
    }

    pub fn is_spanning(&self) -> bool {
        self.trees() == 1
    }

    /// For each node, the node that stands for its tree.
    pub fn tree_of_each(&self) -> Vec<usize> {
        (0..self.graph.nodes()).map(|node| self.trees.find(node)).collect()
    }

    pub fn size_of_tree(&self, node: usize) -> usize {
        self.trees.size(node)
    }

    pub fn would_close_cycle(&self, [a, b]: [usize; 2]) -> bool {
        self.trees.find(a) == self.trees.find(b)
    }

    pub fn add(&mut self, WeightedEdge { edge: [a, b], length }: WeightedEdge) {
        // The smaller tree is turned to hang from its end of the edge.
        let [low, high] = if self.size_of_tree(a) < self.size_of_tree(b) { [a, b] } else { [b, a] };
        let (mut node, mut parent) = (low as u32, high as u32);
        while let Some(former) = self.parents[node as usize].replace(parent) {
            (node, parent) = (former, node);
        }
        self.trees.join(a, b);
        self.tints.join(a, b);
        self.edges.push([a, b]);
        self.length += length;
    }

    /// Why an edge within one tree is refused.
    pub fn refusal(&self, refused: WeightedEdge, more: usize) -> MinimumTreeFact {
        MinimumTreeFact::CycleAvoided { refused, path: self.path(refused.edge), more }
    }

    fn path(&self, ends: [usize; 2]) -> Vec<usize> {
        let to_root = |end| std::iter::successors(Some(end), |&node| Some(self.parents[node]? as usize));
        let [mut up, down] = ends.map(|end| to_root(end).collect::<Vec<_>>());
        let shared = up.iter().rev().zip(down.iter().rev()).take_while(|(a, b)| a == b).count();
        up.truncate(up.len() + 1 - shared);
        up.extend(down.iter().rev().skip(shared));
        up
    }

    pub fn solution(&self) -> Solution {
        Solution::Tree { edges: self.edges.clone() }
    }

    pub fn scene(&self) -> Scene {
        Scene { tints: Some(self.tints.by_node()), ..Scene::of(self.solution()) }
    }
}

/// The part of `Solver` that is the same for every solver with a field `forest`.
macro_rules! report_forest {
    () => {
        fn evaluations(&self) -> u64 {
            self.forest.is_spanning().into()
        }

        fn cost(&self) -> f64 {
            self.forest.length
        }

        /// Each edge was safe to take, by the cut property.
        fn lower_bound(&self) -> Option<f64> {
            self.forest.is_spanning().then_some(self.forest.length)
        }

        fn solution(&self) -> crate::model::Solution {
            self.forest.solution()
        }

        fn scene(&self) -> crate::model::Scene {
            self.forest.scene()
        }
    };
}
pub(super) use report_forest;
