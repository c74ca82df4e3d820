//! A tree problem as the searches see it: the edges that exist, and what a tree of them costs.

use super::{Exchange, Tree};
use crate::{
    graph::Distances,
    model::{Instance, Solution},
    order::{is_better, is_close},
    random::Random,
};
use std::sync::Arc;

pub type Edge = [usize; 2];

/// How good an edge looks beside those chosen so far; lower is better.
pub type Rating = Arc<dyn Fn(Edge, &[Edge]) -> f64 + Send + Sync>;

#[derive(Debug)]
pub struct Graph {
    pub nodes: usize,
    pub distances: Distances,
    pub edges: Vec<Edge>,
    /// By pair of nodes, the index in `edges`.
    indexes: Vec<u32>,
}

impl Graph {
    /// Without a list, every pair is an edge.
    pub fn new(instance: &Instance, listed: &[Edge]) -> Arc<Self> {
        let nodes = instance.nodes();
        let all = (0..nodes).flat_map(|high| (0..high).map(move |low| [low, high]));
        let edges: Vec<_> = if listed.is_empty() { all.collect() } else { listed.to_vec() };
        let mut indexes = vec![u32::MAX; nodes * nodes];
        for (index, &[a, b]) in edges.iter().enumerate() {
            (indexes[a * nodes + b], indexes[b * nodes + a]) = (index as u32, index as u32);
        }
        Arc::new(Self { nodes, distances: instance.distances().clone(), edges, indexes })
    }

    #[inline]
    pub fn length(&self, [a, b]: Edge) -> f64 {
        self.distances.get(a, b)
    }

    #[inline]
    pub fn index(&self, [a, b]: Edge) -> usize {
        self.indexes[a * self.nodes + b] as usize
    }

    pub fn has(&self, edge: Edge) -> bool {
        self.index(edge) < self.edges.len()
    }

    pub fn is_complete(&self) -> bool {
        2 * self.edges.len() == self.nodes * (self.nodes - 1)
    }

    /// None if the graph is itself a tree.
    pub fn random_spare(&self, tree: &Tree, random: &mut Random) -> Option<Edge> {
        let draws = std::iter::repeat_with(|| self.edges[random.below(self.edges.len())]);
        draws
            .take(if self.edges.len() > tree.edges.len() { usize::MAX } else { 0 })
            .find(|&edge| !tree.has(edge))
    }
}

/// A problem's objective, with whatever it keeps to cost a move quickly.
pub trait Costing: Send {
    /// The cost of a forest, which becomes the one that moves are costed on.
    fn load(&mut self, tree: &Tree) -> f64;
    fn change(&mut self, tree: &Tree, exchange: Exchange) -> f64;
    /// Called after the tree has made an exchange, which removed this edge.
    fn follow(&mut self, _tree: &Tree, _removed: Edge) {}
    fn duplicate(&self) -> Box<dyn Costing>;
}

impl Clone for Box<dyn Costing> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

pub type Model = Walker<Box<dyn Costing>>;

impl<C: Costing + ?Sized> Costing for Box<C> {
    fn load(&mut self, tree: &Tree) -> f64 {
        (**self).load(tree)
    }

    fn change(&mut self, tree: &Tree, exchange: Exchange) -> f64 {
        (**self).change(tree, exchange)
    }

    fn follow(&mut self, tree: &Tree, removed: Edge) {
        (**self).follow(tree, removed);
    }

    fn duplicate(&self) -> Box<dyn Costing> {
        (**self).duplicate()
    }
}

/// A tree and its cost, kept in step.
#[derive(Clone)]
pub struct Walker<C> {
    pub graph: Arc<Graph>,
    pub costing: C,
    pub tree: Tree,
    pub cost: f64,
}

impl<C: Costing> Walker<C> {
    pub fn new(graph: Arc<Graph>, costing: C) -> Self {
        Self { tree: Tree::new(graph.nodes, &[]), graph, costing, cost: 0.0 }
    }

    pub fn load(&mut self, edges: &[Edge]) -> f64 {
        self.tree.load(edges);
        self.cost = self.costing.load(&self.tree);
        self.cost
    }

    pub fn change(&mut self, exchange: Exchange) -> f64 {
        self.costing.change(&self.tree, exchange)
    }

    /// Returns the edge that went.
    pub fn apply(&mut self, exchange: Exchange, change: f64) -> Edge {
        let removed = self.tree.edge_above(exchange.cut);
        self.tree.apply(exchange);
        self.costing.follow(&self.tree, removed);
        self.cost += change;
        debug_assert!(is_close(self.cost, self.costing.duplicate().load(&self.tree)));
        removed
    }

    pub fn erased(self) -> Model {
        Walker::new(self.graph, self.costing.duplicate())
    }

    /// What a copy may hold, for a problem that keeps a number for each pair of nodes.
    pub fn bytes(&self) -> usize {
        8 * self.graph.nodes * self.graph.nodes
    }
}

/// The best tree so far, and the count of evaluations.
#[derive(Debug, Clone, Default)]
pub struct Record {
    pub evaluations: u64,
    pub cost: f64,
    pub edges: Vec<Edge>,
}

impl Record {
    /// Returns whether the tree is a new best.
    pub fn offer(&mut self, cost: f64, edges: &[Edge]) -> bool {
        let is_best = self.edges.is_empty() || is_better(cost, self.cost);
        if is_best {
            self.cost = cost;
            self.edges.clear();
            self.edges.extend_from_slice(edges);
        }
        is_best
    }

    pub fn count(&mut self, cost: f64, edges: &[Edge]) -> bool {
        self.evaluations += 1;
        self.offer(cost, edges)
    }

    pub fn solution(&self) -> Solution {
        Solution::Tree { edges: self.edges.clone() }
    }
}

/// The part of `Solver` that is the same for every solver with a field `record`.
macro_rules! report_record {
    () => {
        fn evaluations(&self) -> u64 {
            self.record.evaluations
        }

        fn cost(&self) -> f64 {
            self.record.cost
        }

        fn solution(&self) -> crate::model::Solution {
            self.record.solution()
        }
    };
}
pub(crate) use report_record;
