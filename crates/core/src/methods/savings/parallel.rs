//! Clarke and Wright's parallel savings: list the pairs, sort them, and walk the list.

use super::{Merger, PairTable, Prohibition, Ranking, Routes, Walk};
use crate::{
    graph::Sweep,
    model::{
        Observer, Progress, Scene, Solution,
        facts::{SavingsFact, Vector},
    },
    run::Solver,
};
use std::sync::Arc;

/// Above this many route ends, each is paired with its nearest neighbours only. When that list runs
/// out, another is made from the ends that are left.
const ALL_PAIRS_NODES: usize = 1_500;
const NEIGHBOURS: usize = 60;
const BUCKETS_PER_PIECE: usize = 2_000;

#[derive(Clone)]
pub struct ParallelSavings {
    walk: Walk<Routes>,
    weights: Vector,
    /// Up to so many ends, the list has all pairs.
    all_pairs_up_to: usize,
    stage: Stage,
}

#[derive(Clone)]
enum Stage {
    Starting,
    Pairing {
        ends: Vec<usize>,
        sweep: Arc<Sweep>,
        done: usize,
        pairs: Vec<[u32; 2]>,
    },
    Sorting {
        table: Box<PairTable>,
        ranking: Ranking,
        done: usize,
        is_complete: bool,
    },
    /// `groups` is their number when the list was made.
    Walking {
        groups: usize,
        is_complete: bool,
    },
    Done,
}

impl ParallelSavings {
    pub fn new(routes: Routes, weights: Vector) -> Self {
        Self {
            walk: Walk::new(routes, weights, Vec::new()),
            weights,
            all_pairs_up_to: ALL_PAIRS_NODES,
            stage: Stage::Starting,
        }
    }

    /// As the tuners run it: over all pairs, however many there are, and under a prohibition.
    pub fn into_trial(mut self, prohibition: Prohibition) -> Self {
        self.walk.prohibition = prohibition;
        Self { all_pairs_up_to: usize::MAX, ..self }
    }

    fn ends(&self) -> Vec<usize> {
        let routes = &self.walk.merger;
        routes.network().customers.iter().copied().filter(|&node| routes.is_end(node)).collect()
    }

    fn sorting(&self, pairs: Vec<[u32; 2]>, is_complete: bool) -> Stage {
        let table = Box::new(PairTable::new(self.walk.merger.network(), pairs, Routes::base));
        let mut ranking = Ranking::default();
        ranking.deal(&table, self.walk.merger.network(), self.weights);
        Stage::Sorting { table, ranking, done: 0, is_complete }
    }

    fn next_stage(&mut self, stage: Stage, observer: &mut Observer) -> Stage {
        let routes = &self.walk.merger;
        match stage {
            Stage::Starting => {
                let ends = self.ends();
                if ends.len() <= self.all_pairs_up_to {
                    self.sorting(PairTable::all_pairs(&ends), true)
                } else {
                    let sweep = Arc::new(Sweep::new(&routes.network().distances, ends.clone()));
                    Stage::Pairing { ends, sweep, done: 0, pairs: Vec::new() }
                }
            }
            Stage::Pairing { ends, sweep, done, mut pairs } if done < ends.len() => {
                PairTable::add_nearest(&mut pairs, &sweep, ends[done], NEIGHBOURS);
                Stage::Pairing { ends, sweep, done: done + 1, pairs }
            }
            Stage::Pairing { mut pairs, .. } => {
                PairTable::tidy(&mut pairs);
                self.sorting(pairs, false)
            }
            Stage::Sorting { table, mut ranking, done, is_complete } if done < ranking.bucket_count() => {
                let until = ranking.bucket_count().min(done + BUCKETS_PER_PIECE);
                for bucket in done..until {
                    ranking.sort_bucket(&table, bucket, |_| true);
                }
                Stage::Sorting { table, ranking, done: until, is_complete }
            }
            Stage::Sorting { table, ranking, is_complete, .. } => {
                let groups = routes.groups();
                observer.step(|| SavingsFact::Listed {
                    pairs: table.len(),
                    groups,
                    neighbours: (!is_complete).then_some(NEIGHBOURS),
                });
                self.walk.follow(ranking.order.iter().map(|&pair| table.ends[pair as usize]).collect());
                Stage::Walking { groups, is_complete }
            }
            Stage::Walking { groups, is_complete } => match self.walk.advance(observer) {
                Progress::Working => stage,
                Progress::Done if is_complete || self.walk.merger.groups() == groups => Stage::Done,
                Progress::Done => Stage::Starting,
            },
            Stage::Done => Stage::Done,
        }
    }
}

impl Solver for ParallelSavings {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let stage = std::mem::replace(&mut self.stage, Stage::Done);
        self.stage = self.next_stage(stage, observer);
        if matches!(self.stage, Stage::Done) { Progress::Done } else { Progress::Working }
    }

    fn skip_ahead(&mut self) -> bool {
        let routes = &self.walk.merger;
        if !matches!(self.stage, Stage::Starting)
            || !routes.refuses_for_good()
            || !self.walk.prohibition.is_none()
            || routes.network().formula.is_some()
        {
            return false;
        }
        while !matches!(self.stage, Stage::Done) {
            match matches!(self.stage, Stage::Starting)
                .then(|| self.ends())
                .filter(|ends| ends.len() <= self.all_pairs_up_to)
            {
                Some(ends) => {
                    super::shortcut::merge_all(&mut self.walk.merger, ends, self.weights);
                    self.stage = Stage::Done;
                }
                None => _ = self.advance(&mut Observer::default()),
            }
        }
        true
    }

    fn evaluations(&self) -> u64 {
        u64::from(matches!(self.stage, Stage::Done))
    }

    fn cost(&self) -> f64 {
        self.walk.cost()
    }

    fn solution(&self) -> Solution {
        self.walk.solution()
    }

    fn scene(&self) -> Scene {
        self.walk.scene()
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<crate::model::Fact> {
        self.walk.weigh(edge)
    }
}
