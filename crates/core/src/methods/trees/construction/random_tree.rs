//! Random spanning trees.

use super::{Builder, Growth};
use crate::{
    graph::UnionFind,
    methods::trees::{Edge, Graph},
    model::facts::{Rule, TreeFact},
    random::Random,
};
use std::sync::Arc;

/// In a complete graph, every tree is equally likely: it is decoded from a random Prüfer number.
/// In a sparse one, Kruskal's algorithm takes the edges in a random order.
pub fn random_tree(graph: &Graph, random: &mut Random) -> Vec<Edge> {
    if graph.is_complete() {
        return prufer_tree(graph.nodes, random);
    }
    let mut edges = graph.edges.clone();
    let mut parts = UnionFind::new(graph.nodes);
    random.shuffle(&mut edges);
    edges.retain(|&[a, b]| parts.join(a, b).is_some());
    edges
}

/// Each edge is a digit of the number and the lowest leaf at that time. In O(n).
pub fn prufer_tree(nodes: usize, random: &mut Random) -> Vec<Edge> {
    let digits: Vec<_> =
        (2..nodes).map(|_| random.below(nodes)).chain((nodes > 1).then(|| nodes - 1)).collect();
    let mut uses = vec![0; nodes];
    digits.iter().for_each(|&digit| uses[digit] += 1);
    // All leaves below `scanned` are used up, but for one that the last edge may have freed.
    let mut scanned = 0;
    let mut freed = None;
    let mut edges = Vec::with_capacity(digits.len());
    for digit in digits {
        let leaf = freed.take().unwrap_or_else(|| {
            scanned += 1 + uses[scanned..].iter().take_while(|&&uses| uses > 0).count();
            scanned - 1
        });
        edges.push([digit, leaf]);
        uses[digit] -= 1;
        freed = (uses[digit] == 0 && digit < scanned).then_some(digit);
    }
    edges
}

/// Reveals a random tree edge by edge.
#[derive(Clone)]
pub struct RandomTree {
    graph: Arc<Graph>,
    edges: Vec<Edge>,
    shown: usize,
}

impl RandomTree {
    pub fn boxed(graph: &Arc<Graph>) -> Box<dyn Builder> {
        Box::new(Self { graph: Arc::clone(graph), edges: Vec::new(), shown: 0 })
    }
}

impl Builder for RandomTree {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if self.shown == 0 {
            self.edges = random_tree(&self.graph, random);
        }
        let Some(&edge) = self.edges.get(self.shown) else { return Growth::Done };
        self.shown += 1;
        Growth::Step(TreeFact::Added { edge, length: self.graph.length(edge), rule: Rule::Random })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges[..self.shown]
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
