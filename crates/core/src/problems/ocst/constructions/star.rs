//! The best star, in O(n²).

use super::{BASE, grow};
use crate::{
    methods::trees::{Builder, Edge, Growth},
    model::{
        SolverSpec,
        facts::{Rule, TreeFact},
        line,
    },
    order,
    problems::ocst::model::Ocst,
    random::Random,
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "star",
    name: "Best star",
    summary: "Links every node to one hub, the one for which that costs least. No path has more than two edges.",
    citation: "Palmer and Kershenbaum, as given in Fischer and Merz (2007), section 2.3.",
    pseudocode: &[
        line("find the cheapest hub", &["centred"]),
        line("link every other node to it", &["added"]),
        line("return the tree", &["finished"]),
    ],
    start: |setup| grow(setup, Star::boxed),
    ..BASE
};

#[derive(Clone)]
pub struct Star {
    ocst: Arc<Ocst>,
    /// The hub, then the other nodes from the nearest on.
    order: Vec<usize>,
    edges: Vec<Edge>,
}

impl Star {
    pub fn boxed(ocst: &Arc<Ocst>) -> Box<dyn Builder> {
        Box::new(Self { ocst: Arc::clone(ocst), order: Vec::new(), edges: Vec::new() })
    }

    /// All of a node's traffic passes along its one edge.
    fn cheapest_hub(&self) -> usize {
        let Ocst { graph, totals, .. } = &*self.ocst;
        let cost = |hub| (0..graph.nodes).map(|node| graph.length([hub, node]) * totals[node]).sum();
        order::lowest((0..graph.nodes).map(cost))
    }

    /// The place in `order` of the outer end of a spoke that is still to come.
    fn place_of(&self, edge: Edge) -> Option<usize> {
        let mut waiting = self.edges.len() + 1..self.order.len();
        waiting.find(|&place| edge.contains(&self.order[0]) && edge.contains(&self.order[place]))
    }

    fn next_spoke(&self) -> Option<Edge> {
        Some([*self.order.first()?, *self.order.get(self.edges.len() + 1)?])
    }
}

impl Builder for Star {
    fn advance(&mut self, _: &mut Random) -> Growth {
        if self.order.is_empty() {
            let hub = self.cheapest_hub();
            self.order = self.ocst.graph.nodes_outwards(hub);
            return Growth::Step(TreeFact::Centred { nodes: vec![hub], is_random: false });
        }
        let Some(edge) = self.next_spoke() else { return Growth::Done };
        self.edges.push(edge);
        let rule = Rule::Spoke { traffic: self.ocst.totals[edge[1]] };
        Growth::Step(TreeFact::Added { edge, length: self.ocst.graph.length(edge), rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, edge: Edge) {
        if let Some(place) = self.place_of(edge) {
            self.order.swap(self.edges.len() + 1, place);
        }
    }

    fn weigh(&self, edge: Edge) -> Option<Rule> {
        Some(Rule::Spoke { traffic: self.ocst.totals[self.order[self.place_of(edge)?]] })
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
