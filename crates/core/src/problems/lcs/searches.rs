//! One beam search after another, a level at a time. A [`Selection`] says which children are kept.

use super::{
    beam::{Beam, Level},
    model::{Letter, Sequences},
};
use crate::{
    model::{
        Lens, Observer, Progress, Scene, Setup, Solution, Stepper,
        facts::{PheromoneUpdate, SubsequenceFact},
    },
    run::Solver,
};
use std::sync::Arc;

pub trait Selection: Clone + Send + 'static {
    fn width(&self) -> usize;

    /// Settles the children's fates, and returns those kept, the most promising first.
    fn select(&mut self, level: &mut Level, found: &mut Found, lens: &mut Lens) -> Vec<usize>;

    /// Gets ready for the next search.
    fn conclude(&mut self, sequences: &Sequences, found: &Found) -> Sequel;

    fn pheromone(&self) -> Option<PheromoneUpdate> {
        None
    }

    fn bytes(&self) -> usize {
        0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Sequel {
    SearchAgain,
    /// Another search would find nothing new.
    Stop,
    Proven,
}

#[derive(Clone)]
pub struct Found {
    /// Of the search under way.
    pub longest: Vec<Letter>,
    pub best: Vec<Letter>,
}

impl Found {
    /// Takes a child that no letter can follow, and returns whether it is the best of the run.
    pub fn offer(&mut self, level: &Level, child: usize) -> bool {
        if level.length() > self.longest.len() {
            self.longest = level.spell(child);
        }
        let is_record = self.longest.len() > self.best.len();
        if is_record {
            self.best.clone_from(&self.longest);
        }
        is_record
    }
}

pub fn start(setup: &Setup, selection: impl Selection) -> Box<dyn Stepper> {
    let sequences: Arc<Sequences> = setup.instance.model();
    let best = sequences.letters(setup.from);
    Searches {
        before: best.len(),
        found: Found { longest: Vec::new(), best },
        beam: Beam::root(sequences),
        selection,
        last: None,
        has_ended: false,
        done: 0,
        children: 0,
        is_proven: false,
    }
    .boxed()
}

#[derive(Clone)]
struct Searches<S> {
    selection: S,
    beam: Beam,
    found: Found,
    /// The best length when the search under way began.
    before: usize,
    /// Set from a search's last level until the next one's first: what it ended with.
    last: Option<Vec<Letter>>,
    /// Whether the beam has run out, so that only the conclusion is left.
    has_ended: bool,
    done: u64,
    children: u64,
    is_proven: bool,
}

impl<S: Selection> Searches<S> {
    /// The first search's levels are steps of the run, so that the beam is seen growing. Later ones lie within a step.
    fn grow(&mut self, observer: &mut Observer) {
        let mut level = self.beam.extend();
        self.children += level.children.len().max(1) as u64;
        if level.children.is_empty() {
            (self.last, self.has_ended) = (Some(Vec::new()), true);
            return;
        }
        let (width, before) = (self.selection.width(), self.found.best.len());
        let mut outer = observer.inside();
        let mut lens = if self.done == 0 { std::mem::take(&mut outer) } else { outer.inside() };
        lens.step(|| {
            let scene = self.beam.scene(&self.beam.spell(0));
            (SubsequenceFact::BeamExtended { tree: level.tree(None, &[]) }, scene)
        });
        let kept = self.selection.select(&mut level, &mut self.found, &mut lens);
        self.has_ended = kept.is_empty();
        self.last = self.has_ended.then(|| match self.found.longest.len() {
            0 => level.spell(0),
            _ => self.found.longest.clone(),
        });
        let fact =
            || SubsequenceFact::BeamAdvanced { tree: level.tree(None, &kept), width, kept: kept.len() };
        let scene = || self.last.as_ref().map_or_else(|| level.scene(kept[0]), |last| self.beam.scene(last));
        lens.step(|| (fact(), scene()));
        if self.done == 0 {
            observer.step(fact);
        } else {
            if self.found.best.len() > before {
                outer.note_record();
            }
            outer.step(|| (fact(), scene()));
        }
        if !self.has_ended {
            let survivors = level.survivors(&kept);
            self.beam.advance(survivors);
        }
    }

    fn conclude(&mut self, observer: &mut Observer) -> Progress {
        let (sequences, width) = (self.beam.sequences.clone(), self.selection.width());
        let sequel = self.selection.conclude(&sequences, &self.found);
        self.beam = Beam::root(sequences);
        self.is_proven = sequel == Sequel::Proven
            || self.found.best.len()
                == self.beam.sequences.most_to_come(&vec![0; self.beam.sequences.lengths.len()]);
        self.done += 1;
        self.has_ended = false;
        let mut lens = observer.inside();
        if let Some(pheromone) = lens.is_on().then(|| self.selection.pheromone()).flatten() {
            lens.step(|| (SubsequenceFact::LettersMarked { pheromone }, self.scene()));
        }
        observer.step(|| SubsequenceFact::BeamEnded {
            search: self.done,
            width,
            length: Some(self.found.longest.len()).filter(|&length| length > 0 || self.is_proven),
            before: self.before,
            is_proof: self.is_proven,
            pheromone: self.selection.pheromone(),
        });
        self.found.longest.clear();
        self.before = self.found.best.len();
        Progress::until(self.is_proven || sequel == Sequel::Stop)
    }
}

impl<S: Selection> Solver for Searches<S> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.has_ended {
            return self.conclude(observer);
        }
        self.grow(observer);
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        if self.done == 0 { 0 } else { self.children }
    }

    fn cost(&self) -> f64 {
        self.found.best.len() as f64
    }

    fn lower_bound(&self) -> Option<f64> {
        self.is_proven.then(|| self.cost())
    }

    fn solution(&self) -> Solution {
        self.beam.sequences.solution(&self.found.best)
    }

    fn scene(&self) -> Scene {
        self.beam.scene(&self.last.clone().unwrap_or_else(|| self.beam.spell(0)))
    }

    fn bytes(&self) -> usize {
        self.beam.bytes() + self.selection.bytes() + 3 * self.found.best.len()
    }
}
