//! The cost of a tree in O(n²), of an exchange in O(n), and the thesis's ways to rate an edge.

use crate::{
    methods::trees::{Costing, Edge, Exchange, Graph, Model, Rating, Tree, Walker},
    model::{Instance, Param},
};
use std::sync::{Arc, OnceLock};

#[derive(Clone)]
pub struct Costs {
    pub graph: Arc<Graph>,
    instance: Instance,
    weights: [f64; 2],
    /// By edge, worked out when first asked for.
    potentials: Arc<[OnceLock<f64>]>,
}

pub const fn bias(options: &'static [&'static str], help: &'static str) -> Param {
    Param::choice("cost", "Rate edges by", "dynamic", options).help(help)
}

impl Costs {
    pub fn new(instance: &Instance) -> Self {
        let document = instance.document();
        let graph = Graph::new(instance, &document.edges);
        let potentials = graph.edges.iter().map(|_| OnceLock::new()).collect();
        Self { graph, instance: instance.clone(), weights: document.weights.unwrap_or([1.0; 2]), potentials }
    }

    pub fn model(&self) -> Model {
        Walker::new(Arc::clone(&self.graph), self.duplicate())
    }

    #[inline]
    pub fn own(&self, edge: Edge) -> f64 {
        self.weights[0] * self.graph.length(edge)
    }

    /// The weighted intercosts of an edge with some others, in one order.
    #[inline]
    pub fn with(&self, edge: Edge, others: &[Edge]) -> f64 {
        let (document, index) = (self.instance.document(), self.graph.index(edge));
        self.weights[1]
            * others.iter().fold(0.0, |sum, &other| {
                sum + document.intercost([edge, other], [index, self.graph.index(other)])
            })
    }

    /// Updates each edge's intercosts with a tree, in both orders, after an exchange.
    pub fn follow_prices(&self, prices: &mut [f64], new: Edge, old: Edge) {
        let (document, [from, to]) =
            (self.instance.document(), [old, new].map(|edge| self.graph.index(edge)));
        for (index, (price, &edge)) in prices.iter_mut().zip(&self.graph.edges).enumerate() {
            let change =
                document.intercost([edge, new], [index, to]) - document.intercost([edge, old], [index, from]);
            *price += 2.0 * self.weights[1] * change;
        }
    }

    /// What a forest pays for its edges, and for its pairs.
    pub fn parts(&self, edges: &[Edge]) -> [f64; 2] {
        let add = |[own, others]: [f64; 2], (place, &edge): (usize, &Edge)| {
            [own + self.own(edge), others + 2.0 * self.with(edge, &edges[..place])]
        };
        edges.iter().enumerate().fold([0.0; 2], add)
    }

    /// The intercosts with all edges of the graph. Normalised, they are scaled to a tree's worth (eq. 5.2).
    pub fn potential(&self, edge: Edge, is_normalised: bool) -> f64 {
        let sum = *self.potentials[self.graph.index(edge)].get_or_init(|| self.with(edge, &self.graph.edges));
        if is_normalised {
            sum * (self.graph.nodes as f64 - 2.0) / (self.graph.edges.len() as f64 - 1.0).max(1.0)
        } else {
            sum
        }
    }

    /// By the name of a parameter's value. The dynamic cost is eq. 5.3.
    pub fn rating(&self, name: &str) -> Rating {
        let costs = self.clone();
        match name {
            "weight" => Arc::new(move |edge, _| costs.own(edge)),
            "potential" => Arc::new(move |edge, _| costs.own(edge) + costs.potential(edge, false)),
            "normalised" => Arc::new(move |edge, _| costs.own(edge) + costs.potential(edge, true)),
            _ => Arc::new(move |edge, chosen| costs.own(edge) + costs.with(edge, chosen)),
        }
    }
}

impl Costing for Costs {
    fn load(&mut self, tree: &Tree) -> f64 {
        self.parts(&tree.edges).iter().sum()
    }

    fn change(&mut self, tree: &Tree, exchange: Exchange) -> f64 {
        let (new, old) = (exchange.added(), tree.edge_above(exchange.cut));
        self.own(new) - self.own(old)
            + 2.0 * (self.with(new, &tree.edges) - self.with(new, &[old]) - self.with(old, &tree.edges))
    }

    fn duplicate(&self) -> Box<dyn Costing> {
        Box::new(self.clone())
    }
}
