//! Constructions: watched as solvers, or run in silence to start a search.

mod initialiser;
pub mod kruskal;
mod random_tree;

pub use initialiser::Initialiser;
pub use random_tree::{RandomTree, prufer_tree, random_tree};

use super::{CostedTree, Edge, Show};
use crate::{
    model::{
        Fact, Lens, Observer, Progress, Scene, Solution, Stepper,
        facts::{Rule, TreeFact},
    },
    random::Random,
    run::Solver,
};

/// What one piece of a construction's work came to.
pub enum Growth {
    Busy,
    Step(TreeFact),
    Done,
}

/// A construction heuristic at work.
pub trait Builder: Send {
    fn advance(&mut self, random: &mut Random) -> Growth;
    fn edges(&self) -> &[Edge];
    fn duplicate(&self) -> Box<dyn Builder>;
    /// Why it would add this edge, if the edge is open to it.
    fn weigh(&self, _edge: Edge) -> Option<Rule> {
        None
    }
    /// See [`Solver::prefer`].
    fn prefer(&mut self, _edge: Edge) {}
    /// See [`Rating::circle`](super::Rating::circle).
    fn circle(&self) -> Option<f64> {
        None
    }
    /// One piece of work within another solver's step. Returns whether the tree is finished.
    fn follow(&mut self, random: &mut Random, lens: &mut Lens, show: Show) -> bool {
        match self.advance(random) {
            Growth::Busy => {}
            Growth::Step(fact) => lens.step(|| (fact, Scene { circle: self.circle(), ..show(self.edges()) })),
            Growth::Done => return true,
        }
        false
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
pub struct Construction {
    builder: Box<dyn Builder>,
    random: Random,
    problem: CostedTree,
    is_done: bool,
}

impl Construction {
    pub fn start(builder: Box<dyn Builder>, problem: CostedTree, seed: u64) -> Box<dyn Stepper> {
        Self { builder, random: Random::new(seed), problem, is_done: false }.boxed()
    }
}

impl Solver for Construction {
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
        self.problem.cost_of(self.builder.edges())
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.builder.edges().to_vec() }
    }

    fn prefer(&mut self, edge: Edge) {
        self.builder.prefer(edge);
    }

    fn weigh(&self, edge: Edge) -> Option<Fact> {
        let rule = self.builder.weigh(edge)?;
        Some(TreeFact::Added { edge, length: self.problem.graph.length(edge), rule }.into())
    }

    fn scene(&self) -> Scene {
        Scene { circle: self.builder.circle(), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.builder.bytes()
    }
}
