//! A generational genetic algorithm on strings of numbers that stand for trees.

use super::{admit, tournaments::Win};
use crate::{
    methods::trees::{CostedTree, Edge, Record, crossover::family_scene, encodings::Encoding, report_record},
    model::{
        Lens, Observer, Progress, Scene, Stepper,
        facts::{Spread, TreeFact, TreePopulationFact},
    },
    random::Random,
    run::{History, Solver},
};
use std::sync::Arc;

pub fn start(empty: CostedTree, encoding: Arc<dyn Encoding>, size: usize, seed: u64) -> Box<dyn Stepper> {
    Generational {
        child: empty,
        encoding,
        random: Random::new(seed),
        size,
        parents: Generation::default(),
        pool: Vec::new(),
        children: Generation::default(),
        history: History::default(),
        record: Record::default(),
    }
    .boxed()
}

#[derive(Clone, Default)]
struct Generation {
    strings: Vec<Vec<u32>>,
    costs: Vec<f64>,
}

#[derive(Clone)]
struct Generational {
    /// The latest.
    child: CostedTree,
    encoding: Arc<dyn Encoding>,
    random: Random,
    size: usize,
    parents: Generation,
    pool: Vec<Win>,
    children: Generation,
    history: History<Spread>,
    record: Record,
}

impl Generational {
    fn random_member(&mut self, lens: &mut Lens) -> Vec<u32> {
        let string = self.encoding.random(&mut self.random);
        let edges = self.encoding.decode(&string, &mut lens.inside(), &|edges| self.child.scene_of(edges));
        self.child.load(&edges);
        admit(&self.child, self.children.strings.len(), self.size, &mut self.record, lens);
        string
    }

    /// Neighbours in the mating pool have two children, each being the first parent once.
    fn next_child(&mut self, lens: &mut Lens) -> Vec<u32> {
        let Self { encoding, child, size, .. } = self;
        let member = self.children.strings.len();
        let wins = [member, (member ^ 1) % *size].map(|place| &self.pool[place]);
        let strings = wins.map(|win| &self.parents.strings[win.member][..]);
        let parents = wins.map(|win| self.parents.costs[win.member]);
        let beside_parents = |scene| {
            let [first, second] = strings.map(|string| encoding.tree(string));
            family_scene([&first, &second], parents, scene)
        };

        let show = |edges: &[Edge]| beside_parents(child.scene_of(edges));
        let within = &mut lens.inside();
        within.step(|| {
            (TreePopulationFact::TournamentsWon { entrants: wins.map(|win| win.entrants.clone()) }, show(&[]))
        });
        let string = encoding.breed(strings, &mut self.random, within, &show);
        let edges = encoding.decode(&string, within, &show);

        let tree_cost = child.load(&edges);
        let best = self.record.cost;
        if self.record.count(tree_cost, &edges) {
            lens.note_record();
        }
        lens.step(|| {
            (
                TreePopulationFact::StringBred { member, size: *size, parents, tree_cost, best },
                beside_parents(child.scene()),
            )
        });
        string
    }
}

impl Solver for Generational {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        let string = if self.pool.is_empty() { self.random_member(lens) } else { self.next_child(lens) };
        self.children.strings.push(string);
        self.children.costs.push(self.child.cost);
        if self.children.strings.len() == self.size {
            self.parents = std::mem::take(&mut self.children);
            self.pool = self.encoding.select(&self.parents.costs, &mut self.random);
            let spread = Spread::of(&self.parents.costs);
            self.history.push(spread);
            let generation = self.record.evaluations / self.size as u64 - 1;
            observer.step(|| TreeFact::generation(generation, self.size, 0, spread));
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.record.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.child.bytes() + self.parents.strings.iter().map(|genes| size_of_val(&genes[..])).sum::<usize>()
    }
}
