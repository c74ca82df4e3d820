//! Constructions: watched as solvers, or run in silence to start a search.

use super::{Edge, Graph, Model};
use crate::{
    graph::UnionFind,
    model::{
        Observer, Progress, Solution, Stepper,
        facts::{Rule, TreeFact},
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub enum Growth {
    Busy,
    Step(TreeFact),
    Done,
}

pub trait Builder: Send {
    fn advance(&mut self, random: &mut Random) -> Growth;
    fn edges(&self) -> &[Edge];
    fn duplicate(&self) -> Box<dyn Builder>;
    /// Why it would add this edge, if the edge is open to it.
    fn weigh(&self, _edge: Edge) -> Option<Rule> {
        None
    }
    /// What a copy holds beyond a few numbers a node.
    fn bytes(&self) -> usize {
        0
    }
}

impl Clone for Box<dyn Builder> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// A construction as a solver.
#[derive(Clone)]
pub struct Grower {
    builder: Box<dyn Builder>,
    random: Random,
    model: Model,
    is_done: bool,
}

impl Grower {
    pub fn start(builder: Box<dyn Builder>, model: Model, seed: u64) -> Box<dyn Stepper> {
        Self { builder, random: Random::new(seed), model, is_done: false }.boxed()
    }
}

impl Solver for Grower {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        match self.builder.advance(&mut self.random) {
            Growth::Busy => {}
            Growth::Step(fact) => observer.step(|| fact),
            Growth::Done => self.is_done = true,
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.model.clone().load(self.builder.edges())
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.builder.edges().to_vec() }
    }

    fn weigh(&self, edge: Edge) -> Option<crate::model::Fact> {
        Some(
            TreeFact::Added { edge, length: self.model.graph.length(edge), rule: self.builder.weigh(edge)? }
                .into(),
        )
    }

    fn bytes(&self) -> usize {
        self.builder.bytes()
    }
}

/// Makes one tree after another from a construction, a piece at a time.
#[derive(Clone)]
pub struct Sprout {
    /// Without one, the trees are random.
    pattern: Option<Box<dyn Builder>>,
    growing: Option<Box<dyn Builder>>,
}

impl Sprout {
    pub fn new(pattern: Option<Box<dyn Builder>>) -> Self {
        Self { pattern, growing: None }
    }

    /// Returns a tree when one is finished.
    pub fn advance(&mut self, graph: &Graph, random: &mut Random) -> Option<Vec<Edge>> {
        let Some(pattern) = &self.pattern else { return Some(random_tree(graph, random)) };
        let growth = self.growing.get_or_insert_with(|| pattern.clone()).advance(random);
        self.growing.take_if(|_| matches!(growth, Growth::Done)).map(|builder| builder.edges().to_vec())
    }
}

/// In a complete graph, every tree is equally likely: it is decoded from a random Prüfer number.
/// In a sparse one, Kruskal's algorithm takes the edges in a random order.
pub fn random_tree(graph: &Graph, random: &mut Random) -> Vec<Edge> {
    if graph.is_complete() {
        return prufer_tree(graph.nodes, random);
    }
    let (mut edges, mut parts) = (graph.edges.clone(), UnionFind::new(graph.nodes));
    random.shuffle(&mut edges);
    edges.retain(|&[a, b]| parts.join(a, b).is_some());
    edges
}

/// Each edge is a digit of the number and the lowest leaf at that time.
pub fn prufer_tree(nodes: usize, random: &mut Random) -> Vec<Edge> {
    let digits: Vec<_> =
        (2..nodes).map(|_| random.below(nodes)).chain((nodes > 1).then(|| nodes - 1)).collect();
    let mut uses = vec![0; nodes];
    digits.iter().for_each(|&digit| uses[digit] += 1);
    let (mut scanned, mut freed) = (0, None);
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
