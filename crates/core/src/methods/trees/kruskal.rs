//! Kruskal's algorithm under any score, which may change as edges are added.

use super::{Builder, Edge, Graph, Growth};
use crate::{
    model::facts::{Rule, TreeFact},
    random::{Random, slot_at},
};
use std::sync::Arc;

const EDGES_PER_PIECE: usize = 64;

pub trait Scores: Send + Sync {
    fn initial(&self, edge: Edge) -> f64;
    /// What an added edge adds to the score of another.
    fn update(&self, _edge: Edge, _added: Edge) -> f64 {
        0.0
    }
    /// `chance` is the edge's share of the wheel, if it was drawn by roulette.
    fn rule(&self, edge: Edge, score: f64, chance: Option<f64>) -> Rule;
}

/// The scores of the minimum spanning tree.
pub struct Lengths(pub Arc<Graph>);

impl Scores for Lengths {
    fn initial(&self, edge: Edge) -> f64 {
        self.0.length(edge)
    }

    fn rule(&self, _: Edge, _: f64, _: Option<f64>) -> Rule {
        Rule::Shortest
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Lowest,
    /// Grows one tree, as Prim's algorithm does, and draws each edge in proportion to 1 / score.
    Roulette,
}

#[derive(Clone)]
pub struct Kruskal {
    graph: Arc<Graph>,
    scores: Arc<dyn Scores>,
    pick: Pick,
    /// The edges that close no cycle, with their scores.
    open: Vec<([u32; 2], f64)>,
    scored: usize,
    parts: Vec<u32>,
    edges: Vec<Edge>,
}

impl Kruskal {
    pub fn boxed(graph: &Arc<Graph>, scores: impl Scores + 'static, pick: Pick) -> Box<dyn Builder> {
        let parts = (0..graph.nodes as u32).collect();
        Box::new(Self {
            graph: Arc::clone(graph),
            scores: Arc::new(scores),
            pick,
            open: Vec::new(),
            scored: 0,
            parts,
            edges: Vec::new(),
        })
    }

    /// The place in `open` of the drawn edge, and its chance.
    fn spin(&self, random: &mut Random) -> (usize, Option<f64>) {
        let grown =
            self.parts[self.edges.first().map_or_else(|| random.below(self.graph.nodes), |edge| edge[0])];
        let touching = self
            .open
            .iter()
            .enumerate()
            .filter(|(_, (ends, _))| ends.iter().any(|&end| self.parts[end as usize] == grown));
        let slots = touching.map(|(place, (_, score))| (place, 1.0 / score.max(1e-12)));
        let sizes = slots.clone().map(|(_, size)| size);
        let drawn = slots.clone().nth(slot_at(sizes.clone(), random.unit()));
        drawn.map_or((0, None), |(place, size)| (place, Some(size / sizes.sum::<f64>())))
    }
}

impl Builder for Kruskal {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if self.scored < self.graph.edges.len() {
            let next = self.graph.edges[self.scored..].iter().take(EDGES_PER_PIECE);
            self.open.extend(next.map(|&edge| (edge.map(|end| end as u32), self.scores.initial(edge))));
            self.scored = self.open.len();
            return Growth::Busy;
        }
        let Some(lowest) = (0..self.open.len()).min_by(|&a, &b| self.open[a].1.total_cmp(&self.open[b].1))
        else {
            return Growth::Done;
        };
        let (place, chance) = if self.pick == Pick::Roulette { self.spin(random) } else { (lowest, None) };
        let (edge, score) = (self.open[place].0.map(|end| end as usize), self.open[place].1);
        let [kept, gone] = edge.map(|end| self.parts[end]);
        self.parts.iter_mut().filter(|part| **part == gone).for_each(|part| *part = kept);
        self.open.retain_mut(|(ends, score)| {
            let [a, b] = ends.map(|end| end as usize);
            *score += self.scores.update([a, b], edge);
            self.parts[a] != self.parts[b]
        });
        self.edges.push(edge);
        Growth::Step(TreeFact::Added {
            edge,
            length: self.graph.length(edge),
            rule: self.scores.rule(edge, score, chance),
        })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn weigh(&self, edge: Edge) -> Option<Rule> {
        let score = || {
            self.edges
                .iter()
                .fold(self.scores.initial(edge), |score, &added| score + self.scores.update(edge, added))
        };
        (self.graph.has(edge) && self.parts[edge[0]] != self.parts[edge[1]])
            .then(|| self.scores.rule(edge, score(), None))
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }

    fn bytes(&self) -> usize {
        size_of_val(self.open.as_slice())
    }
}
