//! The centre-oriented heuristic (Steitz 2012, chapter 3), in O(n²).

use super::{BASE, FIRST_NODE, FirstNode, first_node_alias, grow};
use crate::{
    methods::trees::{Builder, Edge, Growth, Rating},
    model::{
        SolverSpec,
        facts::{Rule, TreeFact},
        line,
    },
    order,
    problems::ocst::{
        model::Ocst,
        orientation::{ALPHA, BETA, Orientation},
    },
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "center-oriented",
    name: "Centre-oriented (COH)",
    summary: "Takes the nodes from the centre outwards, and links each to the tree by the edge that best combines being short with pointing at the centre.",
    params: &[ALPHA, BETA, FIRST_NODE],
    pseudocode: &[
        line("start at the first node", &["centred"]),
        line("for each other node, the nearest to it first:", &[]),
        line("  link it by its edge of lowest weight", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    alias: |name| first_node_alias("COH", name),
    start: |setup| {
        grow(setup, |ocst| CentreOriented::boxed(ocst, Orientation::of(setup), FirstNode::of(setup)))
    },
    ..BASE
};

#[derive(Clone)]
pub struct CentreOriented {
    ocst: Arc<Ocst>,
    orientation: Orientation,
    first: FirstNode,
    /// The nodes in the order in which they are linked.
    order: Vec<usize>,
    edges: Vec<Edge>,
}

impl CentreOriented {
    pub fn boxed(ocst: &Arc<Ocst>, orientation: Orientation, first: FirstNode) -> Box<dyn Builder> {
        Box::new(Self { ocst: Arc::clone(ocst), orientation, first, order: Vec::new(), edges: Vec::new() })
    }
}

impl Builder for CentreOriented {
    fn advance(&mut self, random: &mut Random) -> Growth {
        let graph = &self.ocst.graph;
        if self.order.is_empty() {
            self.order = match self.first {
                FirstNode::Central => order::rising(&self.ocst.remoteness()),
                FirstNode::Random => graph.nodes_outwards(random.below(graph.nodes)),
            };
            let is_random = self.first == FirstNode::Random;
            return Growth::Step(TreeFact::Centred { nodes: vec![self.order[0]], is_random });
        }
        let (linked, waiting) = self.order.split_at(self.edges.len() + 1);
        let Some(&node) = waiting.first() else { return Growth::Done };
        let weights = linked.iter().map(|&other| self.orientation.weight([other, node]));
        let edge = [linked[order::lowest(weights)], node];
        self.edges.push(edge);
        let rule = self.orientation.terms(edge, &[]);
        Growth::Step(TreeFact::Added { edge, length: graph.length(edge), rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, edge: Edge) {
        // Of equal weights the first wins, and the linked nodes' order has no other bearing.
        if let Some(place) = self.order.iter().position(|node| edge.contains(node)) {
            self.order.swap(0, place);
        }
    }

    /// Only an edge from the tree to the node whose turn it is.
    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let (linked, waiting) = self.order.split_at_checked(self.edges.len() + 1)?;
        let edge = [[a, b], [b, a]]
            .into_iter()
            .find(|[from, node]| linked.contains(from) && waiting.first() == Some(node))?;
        Some(self.orientation.terms(edge, &[]))
    }

    fn circle(&self) -> Option<f64> {
        self.orientation.circle()
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
