//! Ahuja and Murty's tree building, as Fischer and Merz (2007) give it in figs. 2 and 5. Those
//! figures forget to add the chosen edge.

use super::{BASE, FIRST_NODE, FirstNode, first_node_alias, grow};
use crate::{
    graph::ShortestPaths,
    methods::trees::{Builder, Edge, Graph, Growth, Tree},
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
    id: "ahuja-murty",
    name: "Ahuja-Murty tree building",
    summary: "Grows a tree from one node. Each time it adds the edge that would be cheapest if all traffic between the tree and the rest had to pass through it.",
    citation: "Ahuja and Murty (1987), as given in Fischer and Merz (2007), section 2.3, and Steitz (2012), section 3.3.1.",
    params: &[FIRST_NODE],
    pseudocode: &[
        line("start at the first node", &["centred"]),
        line("until every node is in the tree:", &[]),
        line("  add the cheapest way in and out for all traffic", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    alias: |name| first_node_alias("AM", name),
    start: |setup| grow(setup, |ocst| Box::new(AhujaMurty::new(ocst, FirstNode::of(setup)))),
    ..BASE
};

#[derive(Clone)]
pub struct AhujaMurty {
    graph: Arc<Graph>,
    ocst: Arc<Ocst>,
    first: FirstNode,
    /// The shortest paths, until the tree or a fragment gives two nodes a path of its own.
    paths: ShortestPaths,
    /// Fragments that are taken whole.
    fragments: Tree,
    inside: Vec<usize>,
    outside: Vec<usize>,
    /// Each node's traffic with the other side.
    crossing: Vec<f64>,
    edges: Vec<Edge>,
    preferred: Option<Edge>,
}

impl AhujaMurty {
    pub fn new(ocst: &Arc<Ocst>, first: FirstNode) -> Self {
        let nodes = ocst.graph.nodes;
        Self {
            graph: Arc::clone(&ocst.graph),
            ocst: Arc::clone(ocst),
            first,
            paths: ShortestPaths::new(&ocst.graph.distances),
            fragments: Tree::new(nodes, &[]),
            inside: Vec::new(),
            outside: (0..nodes).collect(),
            crossing: vec![0.0; nodes],
            edges: Vec::new(),
            preferred: None,
        }
    }

    /// Does a piece of the work on the shortest paths, and returns whether they are known.
    pub fn prepare(&mut self) -> bool {
        self.paths.advance()
    }

    /// Tree-building recombination: the parents' common edges are kept. Only once it is prepared.
    pub fn around(&self, common: &[Edge]) -> Self {
        let mut builder = Self { edges: common.to_vec(), ..self.clone() };
        builder.fragments.load(common);
        let Tree { order, parent, .. } = &builder.fragments;
        let mut start = 0;
        for (place, &node) in order.iter().enumerate() {
            start = if parent[node] == node { place } else { start };
            for &earlier in &order[start..place] {
                let length =
                    builder.paths.get(earlier, parent[node]) + self.graph.length([node, parent[node]]);
                builder.paths.set(earlier, node, length);
            }
        }
        builder
    }

    /// What it costs to bring a side's traffic for the other side to one of its nodes.
    fn gathering(&self, node: usize, side: &[usize]) -> f64 {
        side.iter().map(|&other| self.crossing[other] * self.paths.get(node, other)).sum()
    }

    /// Brings in a node's whole fragment, by an edge from the tree if there is a tree.
    fn take(&mut self, from: Option<usize>, node: usize) {
        let root = std::iter::successors(Some(node), |&at| Some(self.fragments.parent[at]))
            .find(|&at| self.fragments.is_root(at));
        let fragment = self.fragments.subtree(root.unwrap_or(node));
        for &newcomer in fragment {
            if let Some(from) = from {
                let beyond = self.graph.length([from, node]) + self.paths.get(node, newcomer);
                self.inside.iter().for_each(|&member| {
                    self.paths.set(member, newcomer, self.paths.get(member, from) + beyond)
                });
            }
        }
        for &newcomer in fragment {
            let row = self.ocst.requirements(newcomer);
            self.outside.retain(|&other| other != newcomer);
            self.inside.iter().for_each(|&member| self.crossing[member] -= row[member]);
            self.outside.iter().for_each(|&other| self.crossing[other] += row[other]);
            self.crossing[newcomer] = self.outside.iter().map(|&other| row[other]).sum();
            self.inside.push(newcomer);
        }
    }
}

impl Builder for AhujaMurty {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if !self.prepare() {
            return Growth::Busy;
        }
        if self.inside.is_empty() {
            let first = match self.first {
                FirstNode::Central => order::lowest(self.ocst.remoteness().into_iter()),
                FirstNode::Random => random.below(self.graph.nodes),
            };
            self.take(None, first);
            return Growth::Step(TreeFact::Centred {
                nodes: vec![first],
                is_random: self.first == FirstNode::Random,
            });
        }
        let gather = |side: &[usize]| side.iter().map(|&node| self.gathering(node, side)).collect::<Vec<_>>();
        let near = gather(&self.inside);
        let far = gather(&self.outside);
        let across: f64 = self.outside.iter().map(|&node| self.crossing[node]).sum();
        let mut lowest = f64::INFINITY;
        let mut best = None;
        for (&from, &inside) in self.inside.iter().zip(&near) {
            for (&to, &outside) in self.outside.iter().zip(&far) {
                let price = inside + outside + across * self.graph.length([from, to]);
                if price < lowest {
                    lowest = price;
                    best = Some(([from, to], Rule::Traffic { inside, outside, across }));
                }
            }
        }
        let preferred = self.preferred.take().and_then(|edge| Some((edge, self.weigh(edge)?)));
        let Some((edge, rule)) = preferred.or(best) else { return Growth::Done };
        self.take(Some(edge[0]), edge[1]);
        self.edges.push(edge);
        Growth::Step(TreeFact::Added { edge, length: self.graph.length(edge), rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, [a, b]: Edge) {
        self.preferred = Some(if self.inside.contains(&a) { [a, b] } else { [b, a] });
    }

    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let [from, to] = [[a, b], [b, a]]
            .into_iter()
            .find(|[from, to]| self.inside.contains(from) && self.outside.contains(to))?;
        let across = self.outside.iter().map(|&node| self.crossing[node]).sum();
        Some(Rule::Traffic {
            inside: self.gathering(from, &self.inside),
            outside: self.gathering(to, &self.outside),
            across,
        })
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }

    fn bytes(&self) -> usize {
        8 * self.graph.nodes * self.graph.nodes
    }
}
