//! The instance as the solvers see it: the cost of a tree in O(n²), and of an exchange in O(n).

use crate::{
    methods::trees::{CostedTree, Edge, Exchange, Graph, Objective, Tree},
    model::{Instance, Model, Pattern, PatternKind},
};
use std::sync::Arc;

pub struct Qmst {
    pub graph: Arc<Graph>,
    intercosts: Intercosts,
    edge_weight: f64,
    intercost_weight: f64,
}

enum Intercosts {
    /// The lower triangle, by the edges' indexes.
    Table(Vec<Vec<f64>>),
    Drawn(Pattern),
    /// For the edges that a matrix does not lack: each one's index among all pairs, and the intercosts of all pairs.
    Among(Vec<usize>, Box<Intercosts>),
    Geometric {
        scale: f64,
        x: Vec<f64>,
        y: Vec<f64>,
    },
}

impl Intercosts {
    #[inline]
    fn of(&self, edges: [Edge; 2], [first, second]: [usize; 2]) -> f64 {
        match self {
            _ if first == second => 0.0,
            Self::Table(rows) => rows[first.max(second)][first.min(second)],
            Self::Drawn(pattern) => pattern.draw(first, second),
            Self::Geometric { scale, x, y } => scale * Pattern::clash(x, y, edges),
            Self::Among(indexes, all) => all.of_pairs(edges, [indexes[first], indexes[second]]),
        }
    }

    /// Ends the recursion, which would keep `of` from being inlined.
    #[inline(never)]
    fn of_pairs(&self, edges: [Edge; 2], indexes: [usize; 2]) -> f64 {
        self.of(edges, indexes)
    }
}

/// What a forest pays for its edges, and for its pairs of edges.
#[derive(Default)]
pub struct Cost {
    pub edges: f64,
    pub intercosts: f64,
}

impl Cost {
    pub fn total(&self) -> f64 {
        self.edges + self.intercosts
    }
}

impl Model for Qmst {
    fn of(instance: &Instance) -> Self {
        let document = instance.document();
        let mut intercosts = match document.interplay.filter(|_| document.intercosts.is_empty()) {
            None => Intercosts::Table(document.intercosts.clone()),
            Some(Pattern { kind: PatternKind::Geometric, scale, .. }) => {
                Intercosts::Geometric { scale, x: document.x.clone(), y: document.y.clone() }
            }
            Some(pattern) => Intercosts::Drawn(pattern),
        };
        let mut edges = document.edges.clone();
        if edges.is_empty() && instance.has_missing_edges() {
            edges = document.existing_edges();
            let indexes = edges.iter().filter_map(|&edge| document.edge_index(edge)).collect();
            intercosts = Intercosts::Among(indexes, Box::new(intercosts));
        }
        let [edge_weight, intercost_weight] = document.weights.unwrap_or([1.0; 2]);
        Self { graph: Graph::new(instance.distances(), &edges), intercosts, edge_weight, intercost_weight }
    }
}

impl Qmst {
    pub fn empty_tree(self: &Arc<Self>) -> CostedTree {
        CostedTree::new(Arc::clone(&self.graph), self.duplicate())
    }

    /// Of two edges, given with their indexes: unweighted, and in one order.
    #[inline]
    fn intercost(&self, edges: [Edge; 2], indexes: [usize; 2]) -> f64 {
        self.intercosts.of(edges, indexes)
    }

    /// An edge's own cost, weighted.
    #[inline]
    pub fn own(&self, edge: Edge) -> f64 {
        self.edge_weight * self.graph.length(edge)
    }

    /// The weighted intercosts of an edge with some others, in one order.
    #[inline]
    pub fn with(&self, edge: Edge, others: &[Edge]) -> f64 {
        let index = self.graph.index(edge);
        let add = |sum, &other| sum + self.intercost([edge, other], [index, self.graph.index(other)]);
        self.intercost_weight * others.iter().fold(0.0, add)
    }

    /// Updates each edge's intercosts with a tree, in both orders, after an exchange. In O(m).
    pub fn follow_prices(&self, prices: &mut [f64], new: Edge, old: Edge) {
        let [from, to] = [old, new].map(|edge| self.graph.index(edge));
        for (index, (price, &edge)) in prices.iter_mut().zip(&self.graph.edges).enumerate() {
            let change =
                self.intercost([edge, new], [index, to]) - self.intercost([edge, old], [index, from]);
            *price += 2.0 * self.intercost_weight * change;
        }
    }

    pub fn cost(&self, forest: &[Edge]) -> Cost {
        let mut cost = Cost::default();
        for (place, &edge) in forest.iter().enumerate() {
            cost.edges += self.own(edge);
            cost.intercosts += 2.0 * self.with(edge, &forest[..place]);
        }
        cost
    }
}

impl Objective for Arc<Qmst> {
    fn load(&mut self, tree: &Tree) -> f64 {
        self.cost(&tree.edges).total()
    }

    fn evaluate(&mut self, tree: &Tree, exchange: Exchange) -> f64 {
        let new = exchange.added();
        let old = tree.edge_above(exchange.cut);
        self.own(new) - self.own(old)
            + 2.0 * (self.with(new, &tree.edges) - self.with(new, &[old]) - self.with(old, &tree.edges))
    }

    fn duplicate(&self) -> Box<dyn Objective> {
        Box::new(Arc::clone(self))
    }
}
