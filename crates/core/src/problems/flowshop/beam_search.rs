//! Builds many orders side by side, from the front. A short prefix is rated mostly by the idle time that it causes, and
//! a long one by its cost.

use super::model::Line;
use crate::{
    model::{
        Observer, Param, Progress, Solution, SolverSpec,
        facts::{FlowShopFact, JobPrefix},
        line,
    },
    run::Solver,
};
use std::sync::Arc;

pub const WIDEST: u32 = 16_384;
/// One piece of work sends about so many jobs through a machine.
const PIECE: usize = 100_000;
const LEADERS: usize = 6;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "beam-search",
    name: "Beam search",
    summary: "Builds many orders at once, job by job, and keeps those with the least cost and idle time.",
    citation: "After Libralesso, Focke, Secardin and Jost, iterative beam search for the flow shop.",
    params: &[
        Param::integer("width", "Width", 500, [1, WIDEST]).help("The prefixes that are kept at each length.")
    ],
    pseudocode: &[
        line("for each place of the order:", &[]),
        line("  extend every prefix by every job that it lacks", &["prefixes-extended"]),
        line("  keep the best, by cost and idle time", &["prefixes-extended"]),
        line("return the best whole order", &["finished"]),
    ],
    max_nodes: super::MOST_JOBS,
    ..SolverSpec::construction(|setup| {
        Ok(Beam::new(setup.instance.model(), setup.settings.count("width")).boxed())
    })
};

/// The prefixes of one length, the best first.
#[derive(Default)]
struct Level {
    /// For each prefix all the jobs, its own first.
    orders: Vec<u16>,
    fronts: Vec<u32>,
    /// Its cost, and the time for which all machines together have waited.
    scores: Vec<[u64; 2]>,
}

/// The rating, then the prefix and the place of the job that extends it. No two are equal.
type Candidate = (u64, u32, u16);

#[derive(Clone)]
pub struct Beam {
    line: Arc<Line>,
    pub width: usize,
    level: Arc<Level>,
    depth: usize,
    extended: usize,
    candidates: Vec<Candidate>,
    /// No rating from here up can make the beam any more.
    cutoff: u64,
    pub priced: u64,
    /// Whether it has kept every prefix so far.
    pub is_exhaustive: bool,
}

impl Beam {
    pub fn new(line: Arc<Line>, width: usize) -> Self {
        let root = Level {
            orders: (0..line.jobs as u16).collect(),
            fronts: vec![0; line.machines],
            scores: vec![[0; 2]],
        };
        let (level, candidates) = (Arc::new(root), Vec::new());
        Self {
            line,
            width,
            level,
            depth: 0,
            extended: 0,
            candidates,
            cutoff: u64::MAX,
            priced: 0,
            is_exhaustive: true,
        }
    }

    pub fn leader(&self) -> Vec<usize> {
        self.prefix(0)
    }

    fn prefix(&self, rank: usize) -> Vec<usize> {
        self.level.orders[rank * self.line.jobs..][..self.depth].iter().map(|&job| job.into()).collect()
    }

    /// With a = length / n, they are a and (1 − a) n / 2m, both times 2mn so that they are whole.
    fn weights(&self, length: usize) -> [u64; 2] {
        let Line { jobs, machines, is_makespan, .. } = *self.line;
        let idle = if is_makespan { 2 } else { jobs };
        [2 * machines * length, (jobs - length) * idle].map(|weight| weight as u64)
    }

    /// For the makespan, the cost is the last machine's idle time: the rest is the same for every order.
    #[inline(always)]
    fn score(&self, rank: usize, job: usize) -> [u64; 2] {
        let (front, times) = (&self.level.fronts[rank * self.line.machines..], self.line.times(job));
        let ([cost, mut idle], mut end, mut wait) = (self.level.scores[rank], 0, 0);
        for (&free, time) in front.iter().zip(times) {
            let start = free.max(end);
            (wait, end) = (start - free, start + time);
            idle += u64::from(wait);
        }
        [cost + u64::from(if self.line.is_makespan { wait } else { end }), idle]
    }

    fn extend(&mut self, rank: usize) {
        let (jobs, [by_cost, by_idle]) = (self.line.jobs, self.weights(self.depth + 1));
        for place in self.depth..jobs {
            let [cost, idle] = self.score(rank, self.level.orders[rank * jobs + place].into());
            let rating = by_cost * cost + by_idle * idle;
            if rating < self.cutoff {
                self.candidates.push((rating, rank as u32, place as u16));
            }
        }
        self.priced += (jobs - self.depth) as u64;
        if self.candidates.len() > 2 * self.width {
            self.cutoff = self.candidates.select_nth_unstable(self.width - 1).1.0;
            self.candidates.truncate(self.width);
        }
    }

    fn descend(&mut self) {
        let Line { jobs, machines, .. } = *self.line;
        self.candidates.sort_unstable();
        let mut next = Level::default();
        for (index, &(_, rank, place)) in self.candidates.iter().take(self.width).enumerate() {
            let (rank, place) = (rank as usize, usize::from(place));
            let job = self.level.orders[rank * jobs + place].into();
            next.scores.push(self.score(rank, job));
            next.orders.extend_from_slice(&self.level.orders[rank * jobs..][..jobs]);
            next.orders.swap(index * jobs + self.depth, index * jobs + place);
            next.fronts.extend_from_slice(&self.level.fronts[rank * machines..][..machines]);
            self.line.pass(&mut next.fronts[index * machines..], job);
        }
        self.candidates.clear();
        (self.level, self.depth, self.extended, self.cutoff) = (Arc::new(next), self.depth + 1, 0, u64::MAX);
    }

    /// Extends some prefixes. If those were the last, it goes one job deeper, and returns how many it had to choose from.
    pub fn work(&mut self) -> Option<usize> {
        let (count, lacking) = (self.level.scores.len(), self.line.jobs - self.depth);
        let end = count.min(self.extended + PIECE.div_ceil(lacking * self.line.machines));
        (self.extended..end).for_each(|rank| self.extend(rank));
        self.extended = end;
        (end == count).then(|| {
            self.is_exhaustive &= count * lacking <= self.width;
            self.descend();
            count * lacking
        })
    }

    pub fn is_done(&self) -> bool {
        self.depth == self.line.jobs
    }

    pub fn fact(&self, candidates: usize) -> FlowShopFact {
        let scale = (2 * self.line.machines * self.line.jobs) as f64;
        let [by_cost, by_idle] = self.weights(self.depth);
        let leader = |(rank, &[cost, idle]): (usize, &[u64; 2])| JobPrefix {
            jobs: self.prefix(rank),
            cost_part: (by_cost * cost) as f64 / scale,
            idle_part: (by_idle * idle) as f64 / scale,
        };
        let leaders = self.level.scores.iter().enumerate().take(LEADERS).map(leader).collect();
        FlowShopFact::PrefixesExtended {
            depth: self.depth,
            candidates,
            kept: self.level.scores.len(),
            leaders,
        }
    }
}

impl Solver for Beam {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(candidates) = self.work() {
            observer.step(|| self.fact(candidates));
        }
        Progress::until(self.is_done())
    }

    fn evaluations(&self) -> u64 {
        if self.is_done() { self.priced } else { 0 }
    }

    fn cost(&self) -> f64 {
        self.line.value(&self.leader()) as f64
    }

    fn solution(&self) -> Solution {
        Solution::Order { order: self.leader() }
    }

    fn bytes(&self) -> usize {
        2 * self.level.orders.len()
            + 4 * self.level.fronts.len()
            + 16 * (self.level.scores.len() + self.candidates.len())
    }
}
