//! A generational genetic algorithm on strings of numbers that stand for trees.

use super::{Edge, Model, Record, report_record};
use crate::{
    model::{
        Line, Observer, Progress, Scene, Stepper,
        facts::{Spread, TreeFact},
        line,
    },
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

pub const PSEUDOCODE: &[Line] = &[
    line("make a population of random strings", &["seeded"]),
    line("until the budget is spent:", &[]),
    line("  choose parents by tournaments", &[]),
    line("  cross and mutate their strings", &[]),
    line("  decode the children; they replace the parents", &["renewed"]),
    line("return the best tree", &["finished"]),
];

pub trait Encoding: Send + Sync {
    fn random(&self, random: &mut Random) -> Vec<u32>;
    /// The mating pool, as many members as there are.
    fn select(&self, costs: &[f64], random: &mut Random) -> Vec<usize>;
    /// Crossover and mutation.
    fn breed(&self, parents: [&[u32]; 2], random: &mut Random) -> Vec<u32>;
    fn decode(&self, genes: &[u32]) -> Vec<Edge>;
}

pub fn start(model: Model, encoding: Arc<dyn Encoding>, size: usize, seed: u64) -> Box<dyn Stepper> {
    let (parents, pool, children, costs, history, record) = Default::default();
    Generational {
        model,
        encoding,
        random: Random::new(seed),
        size,
        parents,
        pool,
        children,
        costs,
        history,
        record,
    }
    .boxed()
}

#[derive(Clone)]
struct Generational {
    model: Model,
    encoding: Arc<dyn Encoding>,
    random: Random,
    size: usize,
    parents: Vec<Vec<u32>>,
    pool: Vec<usize>,
    children: Vec<Vec<u32>>,
    costs: Vec<f64>,
    history: History<Spread>,
    record: Record,
}

impl Solver for Generational {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let place = self.children.len();
        let child = match self.parents.is_empty() {
            true => self.encoding.random(&mut self.random),
            false => self.encoding.breed(
                [place, (place ^ 1) % self.size].map(|place| &self.parents[self.pool[place]][..]),
                &mut self.random,
            ),
        };
        let edges = self.encoding.decode(&child);
        self.costs.push(self.model.load(&edges));
        self.record.count(self.model.cost, &edges);
        self.children.push(child);
        if self.children.len() == self.size {
            let (spread, generation) =
                (Spread::of(&self.costs), self.record.evaluations / self.size as u64 - 1);
            self.history.push(spread);
            observer.step(|| TreeFact::generation(generation, self.size, 0, spread));
            self.pool = self.encoding.select(&std::mem::take(&mut self.costs), &mut self.random);
            self.parents = std::mem::take(&mut self.children);
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.record.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.model.bytes() + self.parents.iter().map(|genes| size_of_val(&genes[..])).sum::<usize>()
    }
}
