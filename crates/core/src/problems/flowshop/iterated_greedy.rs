//! Iterated greedy: lifts some jobs out, inserts them as NEH does, and then tries each job at its best place.

use super::{
    model::{Incumbent, Line, given_order},
    neh::Builder,
    sequence::Sequence,
};
use crate::{
    model::{
        Effort, Lens, Observer, Param, Progress, Scene, Setup, SmallExample, Solution, SolverGroup,
        SolverSpec, facts::FlowShopFact, line,
    },
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub const REMOVED: u32 = 8;
pub const WARMTH: f64 = 0.4;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "iterated-greedy",
    name: "Iterated greedy",
    summary: "Lifts a few jobs out, puts each back at its best place, improves that, and now and then accepts a worse order.",
    citation: "After Ruiz and Stützle (2007), European Journal of Operational Research 177.",
    params: &[
        Param::integer("removed", "Removed", REMOVED, [1, 50]).help("Jobs lifted out in one iteration."),
        Param::number("temperature", "Temperature", WARMTH, [0.0, 10.0], 0.1)
            .help("In tenths of the mean time on a machine; for the flowtime, times the number of jobs."),
    ],
    pseudocode: &[
        line("build an order by NEH", &["order-adopted"]),
        line("repeat:", &[]),
        line("  lift d random jobs out", &["jobs-lifted"]),
        line("  put each back at its best place", &["job-inserted"]),
        line("  move single jobs while that helps", &["job-moved"]),
        line("  keep the order with chance exp(−change / T)", &["order-judged"]),
        line("return the best order", &["finished"]),
    ],
    max_nodes: super::MOST_JOBS,
    randomised: true,
    effort: Effort::Budget { evaluations: 3_000_000 },
    group: SolverGroup::Metaheuristic,
    takes_solution: true,
    pace: 4.0,
    small: Some(SmallExample { example: "print-shop", settings: "removed=3" }),
    ..SolverSpec::construction(|setup| {
        Ok(IteratedGreedy::new(setup, setup.settings.count("removed"), setup.settings.number("temperature"))
            .boxed())
    })
};

#[derive(Clone)]
pub struct IteratedGreedy {
    line: Arc<Line>,
    random: Random,
    removed: usize,
    temperature: f64,
    is_given: bool,
    current: Vec<usize>,
    /// The order that the iteration under way works on.
    trial: Option<Builder>,
    /// The local search goes round the jobs in this order, until so many in a row have stayed where they were.
    turns: Vec<usize>,
    turn: usize,
    settled: usize,
    iteration: usize,
    pub best: Incumbent,
    evaluations: u64,
}

impl IteratedGreedy {
    pub fn new(setup: &Setup, removed: usize, warmth: f64) -> Self {
        let line = setup.instance.model::<Line>();
        let work: f64 = (0..line.jobs).map(|job| f64::from(line.total(job))).sum();
        let operations = line.machines * if line.is_makespan { line.jobs } else { 1 };
        let first = given_order(setup).map(|order| Builder::new(&line, order, Vec::new()));
        Self {
            random: Random::new(setup.seed),
            removed: removed.min(line.jobs),
            temperature: warmth * work / (10 * operations) as f64,
            is_given: first.is_some(),
            current: Vec::new(),
            trial: Some(first.unwrap_or_else(|| Builder::neh(&line))),
            turns: (0..line.jobs).collect(),
            turn: 0,
            settled: 0,
            iteration: 0,
            best: Incumbent::NONE,
            evaluations: 0,
            line,
        }
    }

    pub fn is_between_steps(&self) -> bool {
        self.trial.is_none()
    }

    /// Goes on from this order if it is a record, and returns whether it is.
    pub fn offer(&mut self, order: &[usize], value: u64) -> bool {
        let is_record = self.best.offer(order, value);
        if is_record {
            self.current = order.to_vec();
        }
        is_record
    }

    fn lift(&mut self, lens: &mut Lens) -> Builder {
        let mut order = self.current.clone();
        let lifted: Vec<_> =
            (0..self.removed).map(|_| order.remove(self.random.below(order.len()))).collect();
        lens.step(|| {
            let (before, value) = (self.line.value(&self.current), self.line.value(&order));
            (FlowShopFact::JobsLifted { waiting: lifted.clone(), before, value }, self.line.scene(&order))
        });
        self.random.shuffle(&mut self.turns);
        self.settled = 0;
        Builder::new(&self.line, order, lifted)
    }

    fn try_next_job(&mut self, sequence: &mut Sequence, lens: &mut Lens) {
        let (line, job, before) = (&*self.line, self.turns[self.turn], sequence.value());
        let from = sequence.order().iter().position(|&other| other == job).unwrap_or(0);
        sequence.change(line, |order| _ = order.remove(from));
        let to = sequence.best_place(line, job, before).unwrap_or(from);
        sequence.change(line, |order| order.insert(to, job));
        self.evaluations += line.jobs as u64;
        self.turn = (self.turn + 1) % line.jobs;
        self.settled += 1;
        if to != from {
            self.settled = 1;
            let value = sequence.value();
            if value < self.best.value() {
                lens.note_record();
            }
            lens.step(|| {
                (
                    FlowShopFact::JobMoved { job, partner: None, from, to, before, value },
                    line.scene(sequence.order()),
                )
            });
        }
    }

    fn judge(&mut self, sequence: &Sequence, observer: &mut Observer) {
        let (before, value, temperature) =
            (self.line.value(&self.current), sequence.value(), self.temperature);
        let chance = if value <= before { 1.0 } else { libm::exp(-((value - before) as f64) / temperature) };
        let is_kept = self.random.chance(chance);
        if is_kept {
            self.current = sequence.order().to_vec();
        }
        self.iteration += 1;
        let fact = || FlowShopFact::OrderJudged {
            iteration: self.iteration,
            before,
            value,
            temperature,
            chance,
            is_kept,
        };
        observer.inside().step(|| (fact(), self.scene()));
        observer.step(fact);
    }
}

impl Solver for IteratedGreedy {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let mut trial = self.trial.take().unwrap_or_else(|| self.lift(&mut observer.inside()));
        if !trial.waiting.is_empty() {
            let priced = trial.advance(&self.line, self.best.value(), &mut observer.inside());
            self.evaluations += if self.best.exists() { priced } else { 0 };
        } else if !self.best.exists() {
            self.evaluations = 1;
            self.offer(trial.sequence.order(), trial.sequence.value());
            observer
                .step(|| FlowShopFact::OrderAdopted { is_given: self.is_given, value: self.best.value() });
            return Progress::until(self.line.jobs == 1);
        } else if self.settled < self.line.jobs {
            self.try_next_job(&mut trial.sequence, &mut observer.inside());
        } else {
            self.judge(&trial.sequence, observer);
            return Progress::Working;
        }
        if trial.waiting.is_empty() && self.best.exists() {
            self.best.offer(trial.sequence.order(), trial.sequence.value());
        }
        self.trial = Some(trial);
        Progress::Working
    }

    fn evaluations(&self) -> u64 {
        self.evaluations
    }

    fn cost(&self) -> f64 {
        self.best.value() as f64
    }

    fn solution(&self) -> Solution {
        self.best.solution()
    }

    fn scene(&self) -> Scene {
        if self.best.exists() { self.line.scene(&self.current) } else { Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.trial.as_ref().map_or(0, |trial| trial.sequence.bytes())
    }
}
