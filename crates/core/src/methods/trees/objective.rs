//! A tree problem as the searches see it: what a tree costs, and what an exchange of edges would change.

use super::{Edge, Exchange, Graph, Tree, telling::tree_scene};
use crate::{model::Scene, order::is_close};
use std::sync::Arc;

/// A problem's objective, with whatever it keeps to evaluate a move quickly.
pub trait Objective: Send {
    /// The cost of a forest, which becomes the one that moves are evaluated on.
    fn load(&mut self, tree: &Tree) -> f64;
    /// The change in cost that an exchange would make.
    fn evaluate(&mut self, tree: &Tree, exchange: Exchange) -> f64;
    /// Called after the tree has made an exchange, which removed this edge.
    fn follow(&mut self, _tree: &Tree, _removed: Edge) {}
    fn duplicate(&self) -> Box<dyn Objective>;
}

impl Clone for Box<dyn Objective> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

impl Objective for Box<dyn Objective> {
    fn load(&mut self, tree: &Tree) -> f64 {
        (**self).load(tree)
    }

    fn evaluate(&mut self, tree: &Tree, exchange: Exchange) -> f64 {
        (**self).evaluate(tree, exchange)
    }

    fn follow(&mut self, tree: &Tree, removed: Edge) {
        (**self).follow(tree, removed);
    }

    fn duplicate(&self) -> Box<dyn Objective> {
        (**self).duplicate()
    }
}

/// A tree and its cost, kept in step.
#[derive(Clone)]
pub struct CostedTree<O = Box<dyn Objective>> {
    pub graph: Arc<Graph>,
    pub objective: O,
    pub tree: Tree,
    pub cost: f64,
}

impl<O: Objective> CostedTree<O> {
    /// Without edges.
    pub fn new(graph: Arc<Graph>, objective: O) -> Self {
        Self { tree: Tree::new(graph.nodes, &[]), graph, objective, cost: 0.0 }
    }

    /// Returns the cost.
    pub fn load(&mut self, edges: &[Edge]) -> f64 {
        self.tree.load(edges);
        self.recost()
    }

    /// Works the cost out afresh, after a change to `tree` alone.
    pub fn recost(&mut self) -> f64 {
        self.cost = self.objective.load(&self.tree);
        self.cost
    }

    /// The change in cost that an exchange would make.
    pub fn evaluate(&mut self, exchange: Exchange) -> f64 {
        self.objective.evaluate(&self.tree, exchange)
    }

    /// Makes an exchange that was evaluated as this change.
    pub fn apply(&mut self, exchange: Exchange, change: f64) {
        let removed = self.tree.edge_above(exchange.cut);
        self.tree.apply(exchange);
        self.objective.follow(&self.tree, removed);
        self.cost += change;
        debug_assert!(is_close(self.cost, self.objective.duplicate().load(&self.tree)));
    }

    /// The cost of another forest. It copies the objective, so it is for showing and not for searching.
    pub fn cost_of(&self, edges: &[Edge]) -> f64 {
        self.objective.duplicate().load(&Tree::new(self.graph.nodes, edges))
    }

    /// Another forest with its cost.
    pub fn scene_of(&self, edges: &[Edge]) -> Scene {
        tree_scene(edges).costing(self.cost_of(edges))
    }

    pub fn scene(&self) -> Scene {
        tree_scene(&self.tree.edges).costing(self.cost)
    }

    /// An empty tree of the same problem, for a search that serves every problem.
    pub fn erased(&self) -> CostedTree {
        CostedTree::new(Arc::clone(&self.graph), self.objective.duplicate())
    }

    /// What a copy may hold, for a problem that keeps a number for each pair of nodes.
    pub fn bytes(&self) -> usize {
        8 * self.graph.nodes * self.graph.nodes
    }
}
