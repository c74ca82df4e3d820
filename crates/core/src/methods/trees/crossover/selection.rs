//! Completes a child from its parents' edges, as Kruskal's algorithm does: one is selected at a time, and
//! added unless it closes a cycle.

use super::Mating;
use crate::{
    graph::UnionFind,
    methods::trees::{Edge, Rating, Tree},
    model::{
        Lens, Scene,
        facts::{ParentEdge, TreePopulationFact, best_few},
    },
    order,
    random::Random,
};
use std::sync::Arc;

/// A child that is still a forest.
pub struct Embryo {
    pub edges: Vec<Edge>,
    components: UnionFind,
    /// The parents' edges that it may yet get, each once.
    pool: Vec<Edge>,
}

impl Embryo {
    /// It has the edges that `is_given` accepts, by the parent's place in the pair.
    pub fn new(parents: [&Tree; 2], is_given: impl Fn(usize, Edge) -> bool) -> Self {
        let nodes = parents[0].nodes();
        let mut embryo =
            Self { edges: Vec::with_capacity(nodes), components: UnionFind::new(nodes), pool: Vec::new() };
        for (side, parent) in parents.iter().enumerate() {
            for &edge in &parent.edges {
                if is_given(side, edge) {
                    embryo.add(edge);
                } else if side == 0 || !parents[0].has(edge) {
                    embryo.pool.push(edge);
                }
            }
        }
        embryo
    }

    fn add(&mut self, edge: Edge) {
        self.edges.extend(self.components.join(edge[0], edge[1]).map(|_| edge));
    }
}

/// How the next of the parents' edges is chosen.
#[derive(Clone)]
pub enum Selection {
    Random,
    /// The better of two.
    Tournament(Arc<dyn Rating>),
    Greedy(Arc<dyn Rating>),
}

impl Selection {
    pub fn named(name: &str, rating: Arc<dyn Rating>) -> Self {
        match name {
            "random" => Self::Random,
            "greedy" => Self::Greedy(rating),
            _ => Self::Tournament(rating),
        }
    }

    fn name(&self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::Tournament(_) => "tournament",
            Self::Greedy(_) => "greedy",
        }
    }

    pub fn rating(&self) -> Option<&dyn Rating> {
        match self {
            Self::Random => None,
            Self::Tournament(rating) | Self::Greedy(rating) => Some(&**rating),
        }
    }

    /// Puts the places in the pool that compete into `entrants`.
    fn draw(&self, pool: usize, random: &mut Random, entrants: &mut Vec<usize>) {
        entrants.clear();
        match self {
            Self::Random => entrants.push(random.below(pool)),
            Self::Tournament(_) => entrants.extend([random.below(pool), random.below(pool)]),
            Self::Greedy(_) => entrants.extend(0..pool),
        }
    }

    fn score(&self, child: &Embryo, place: usize) -> Option<f64> {
        Some(self.rating()?.rate(child.pool[place], &child.edges))
    }

    /// Returns the whole tree. In O(n) ratings, or O(n²) if greedy.
    pub fn complete(
        &self,
        mut child: Embryo,
        mating: Mating,
        random: &mut Random,
        lens: &mut Lens,
    ) -> Vec<Edge> {
        let mut entrants = Vec::new();
        while child.edges.len() + 1 < mating.graph.nodes {
            self.draw(child.pool.len(), random, &mut entrants);
            let scores = entrants.iter().map(|&place| self.score(&child, place).unwrap_or(0.0));
            let winner = entrants[order::lowest(scores)];
            lens.step(|| self.tell(&child, &entrants, mating));
            let edge = child.pool.swap_remove(winner);
            child.add(edge);
            if matches!(self, Self::Greedy(_)) {
                child.pool.retain(|&[a, b]| child.components.find(a) != child.components.find(b));
            }
        }
        child.edges
    }

    /// The step in which the best of the entrants is about to leave the pool.
    #[cold]
    fn tell(&self, child: &Embryo, entrants: &[usize], mating: Mating) -> (TreePopulationFact, Scene) {
        let candidate = |&place: &usize| {
            let edge = child.pool[place];
            ParentEdge {
                edge,
                parents: mating.parents.have(edge),
                length: mating.graph.length(edge),
                score: self.score(child, place),
                rule: self.rating().map(|rating| rating.terms(edge, &child.edges)),
            }
        };
        let candidates =
            best_few(entrants.iter().map(candidate).collect(), |candidate| candidate.score.unwrap_or(0.0));
        let edge @ [a, b] = candidates[0].edge;
        let closes_cycle = child.components.find(a) == child.components.find(b);
        let cycle = closes_cycle.then(|| Tree::new(mating.graph.nodes, &child.edges).nodes_between(edge));
        let mut edges = child.edges.clone();
        edges.extend((!closes_cycle).then_some(edge));
        let fact = TreePopulationFact::EdgeSelected {
            selection: self.name(),
            candidates,
            pool: child.pool.len(),
            cycle,
        };
        (fact, (mating.show)(&edges))
    }
}
