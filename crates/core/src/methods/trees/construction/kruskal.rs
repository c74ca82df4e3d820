//! Kruskal's algorithm under any score, which may change as edges are added. In O(n·m).

use super::{Builder, Growth};
use crate::{
    methods::trees::{Edge, Graph, Lengths, Rating},
    model::facts::{Rule, TreeFact},
    random::{Random, slot_at},
};
use std::sync::Arc;

const EDGES_PER_PIECE: usize = 64;

/// A rating that is kept up to date edge by edge. An edge's first score is its rating beside no others.
pub trait Scores: Rating {
    /// What an added edge adds to the score of another.
    fn update(&self, _edge: Edge, _added: Edge) -> f64 {
        0.0
    }
    /// `chance` is the edge's share of the wheel, if it was drawn by roulette.
    fn rule(&self, edge: Edge, _score: f64, _chance: Option<f64>) -> Rule {
        self.terms(edge, &[])
    }
}

impl Scores for Lengths {}

#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Lowest,
    /// Grows one tree, as Prim's algorithm does, and draws each edge in proportion to 1 / score.
    Roulette,
}

/// An edge that closes no cycle.
#[derive(Clone, Copy)]
struct Open {
    ends: [u32; 2],
    score: f64,
}

impl Open {
    fn edge(&self) -> Edge {
        self.ends.map(|end| end as usize)
    }
}

#[derive(Clone)]
pub struct Kruskal {
    graph: Arc<Graph>,
    scores: Arc<dyn Scores>,
    pick: Pick,
    open: Vec<Open>,
    scored: usize,
    /// By node, a name for its component.
    components: Vec<u32>,
    edges: Vec<Edge>,
}

impl Kruskal {
    pub fn boxed(graph: &Arc<Graph>, scores: impl Scores + 'static, pick: Pick) -> Box<dyn Builder> {
        Box::new(Self {
            graph: Arc::clone(graph),
            scores: Arc::new(scores),
            pick,
            open: Vec::new(),
            scored: 0,
            components: (0..graph.nodes as u32).collect(),
            edges: Vec::new(),
        })
    }

    fn score_more(&mut self) {
        for &edge in self.graph.edges[self.scored..].iter().take(EDGES_PER_PIECE) {
            self.open.push(Open { ends: edge.map(|end| end as u32), score: self.scores.rate(edge, &[]) });
        }
        self.scored = self.open.len();
    }

    /// The drawn edge, and its chance.
    fn spin(&self, random: &mut Random) -> (Open, Option<f64>) {
        let member = self.edges.first().map_or_else(|| random.below(self.graph.nodes), |edge| edge[0]);
        let is_in_tree = |end: &usize| self.components[*end] == self.components[member];
        let mut leaving = self.open.iter().filter(|open| open.edge().iter().any(is_in_tree));
        let size = |open: &Open| 1.0 / open.score.max(1e-12);
        let sizes = leaving.clone().map(size);
        let drawn = leaving.nth(slot_at(sizes.clone(), random.unit()));
        drawn.map_or((self.open[0], None), |open| (*open, Some(size(open) / sizes.sum::<f64>())))
    }

    fn add(&mut self, edge: Edge) {
        let [kept, gone] = edge.map(|end| self.components[end]);
        self.components.iter_mut().filter(|name| **name == gone).for_each(|name| *name = kept);
        self.open.retain_mut(|open| {
            let [a, b] = open.edge();
            open.score += self.scores.update([a, b], edge);
            self.components[a] != self.components[b]
        });
        self.edges.push(edge);
    }
}

impl Builder for Kruskal {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if self.scored < self.graph.edges.len() {
            self.score_more();
            return Growth::Busy;
        }
        let Some(&lowest) = self.open.iter().min_by(|a, b| a.score.total_cmp(&b.score)) else {
            return Growth::Done;
        };
        let (chosen, chance) = if self.pick == Pick::Roulette { self.spin(random) } else { (lowest, None) };
        let edge = chosen.edge();
        self.add(edge);
        let rule = self.scores.rule(edge, chosen.score, chance);
        Growth::Step(TreeFact::Added { edge, length: self.graph.length(edge), rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, edge: Edge) {
        while self.scored < self.graph.edges.len() {
            self.score_more();
        }
        // Of equal scores the first wins, and sums that tie may differ in their last bits.
        let lowest = self.open.iter().fold(f64::INFINITY, |lowest, open| open.score.min(lowest));
        if let Some(place) =
            self.open.iter().position(|open| open.edge().iter().all(|end| edge.contains(end)))
        {
            self.open.swap(0, place);
            self.open[0].score = lowest;
        }
    }

    fn weigh(&self, edge: Edge) -> Option<Rule> {
        let is_open = self.graph.has(edge) && self.components[edge[0]] != self.components[edge[1]];
        is_open.then(|| {
            let updates = self.edges.iter().map(|&added| self.scores.update(edge, added));
            let score = updates.fold(self.scores.rate(edge, &[]), |score, update| score + update);
            self.scores.rule(edge, score, None)
        })
    }

    fn circle(&self) -> Option<f64> {
        self.scores.circle()
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }

    fn bytes(&self) -> usize {
        size_of_val(self.open.as_slice())
    }
}
