//! The insertion heuristic of Nawaz, Enscore and Ham.

use super::{model::Line, sequence::Sequence};
use crate::{
    model::{Lens, Observer, Param, Progress, Solution, SolverSpec, facts::FlowShopFact, line},
    run::Solver,
};
use std::{collections::VecDeque, sync::Arc};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "neh",
    name: "NEH",
    summary: "Sorts the jobs by their total time, and inserts each where the order so far costs least.",
    citation: "Nawaz, Enscore and Ham (1983), Omega 11.",
    params: &[Param::choice("first", "First", "suited", &["suited", "shortest", "longest"])
        .help("Which jobs go in first. The shortest suit the flowtime, and the longest the makespan.")],
    pseudocode: &[
        line("for each job, sorted by total time:", &[]),
        line("  try it at every place of the order so far", &["job-inserted"]),
        line("  insert it where that costs least", &["job-inserted"]),
        line("return the order", &["finished"]),
    ],
    max_nodes: super::MOST_JOBS,
    ..SolverSpec::construction(|setup| {
        let line = setup.instance.model::<Line>();
        let first = setup.settings.text("first");
        let jobs = sorted_jobs(&line, first == "longest" || (first == "suited" && line.is_makespan));
        Ok(Neh { builder: Builder::new(&line, Vec::new(), jobs), line }.boxed())
    })
};

pub fn sorted_jobs(line: &Line, longest_first: bool) -> Vec<usize> {
    let mut jobs: Vec<_> = (0..line.jobs).collect();
    jobs.sort_unstable_by_key(|&job| (if longest_first { !line.total(job) } else { line.total(job) }, job));
    jobs
}

/// An order that grows by best insertion.
#[derive(Clone)]
pub struct Builder {
    pub sequence: Sequence,
    pub waiting: VecDeque<usize>,
}

impl Builder {
    pub fn new(line: &Line, order: Vec<usize>, waiting: Vec<usize>) -> Self {
        Self { sequence: Sequence::new(line, order), waiting: waiting.into() }
    }

    pub fn neh(line: &Line) -> Self {
        Self::new(line, Vec::new(), sorted_jobs(line, line.is_makespan))
    }

    /// Returns the place of the job that went in.
    fn insert(&mut self, line: &Line) -> Option<usize> {
        let job = self.waiting.pop_front()?;
        let place = self.sequence.best_place(line, job, u64::MAX)?;
        self.sequence.change(line, |order| order.insert(place, job));
        Some(place)
    }

    /// Inserts the next job, and returns how many places it has priced. A whole order below `best` is a record.
    pub fn advance(&mut self, line: &Line, best: u64, lens: &mut Lens) -> u64 {
        let Some(place) = self.insert(line) else { return 0 };
        if self.waiting.is_empty() && self.sequence.value() < best {
            lens.note_record();
        }
        lens.step(|| (self.fact(line, place), line.scene(self.sequence.order())));
        self.sequence.order().len() as u64
    }

    fn fact(&self, line: &Line, place: usize) -> FlowShopFact {
        let mut order = self.sequence.order().to_vec();
        let job = order.remove(place);
        let without = Sequence::new(line, order.clone());
        let value = |place| without.price(line, [place; 2], [&[job], &[], &[]], u64::MAX);
        let values = (0..=order.len()).filter_map(value).collect();
        FlowShopFact::JobInserted { job, place, order, values, waiting: self.waiting.clone().into() }
    }
}

#[derive(Clone)]
struct Neh {
    line: Arc<Line>,
    builder: Builder,
}

impl Solver for Neh {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(place) = self.builder.insert(&self.line) {
            observer.step(|| self.builder.fact(&self.line, place));
        }
        Progress::until(self.builder.waiting.is_empty())
    }

    fn evaluations(&self) -> u64 {
        self.builder.waiting.is_empty().into()
    }

    fn cost(&self) -> f64 {
        self.builder.sequence.value() as f64
    }

    fn solution(&self) -> Solution {
        Solution::Order { order: self.builder.sequence.order().to_vec() }
    }

    fn bytes(&self) -> usize {
        self.builder.sequence.bytes()
    }
}
