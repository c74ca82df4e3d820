//! Clarke and Wright's parallel savings: list the pairs, sort them, and walk the list.

use super::{Merger, PairTable, Prohibition, Ranking, Routes, Walk, crowds::Neighbourhood};
use crate::{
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
const BUCKETS_PER_PIECE: usize = 2_000;

#[derive(Clone)]
pub struct ParallelSavings {
    walk: Walk<Routes>,
    weights: Vector,
    /// Up to so many ends, the list has all pairs.
    all_pairs_up_to: usize,
    stage: Stage,
    /// Whether the last list was made for a crowd of stops at one place.
    is_crowded: bool,
    /// How many neighbours each end has in the last list that does not have all pairs.
    neighbours: usize,
    fallback: Option<Fallback>,
}

/// How lists are made once the usual ones lead no further.
#[derive(Clone, Copy, PartialEq)]
enum Fallback {
    /// A tour must be closed, if need be by missing edges.
    MissingEdges,
    /// Ends of full routes have taken every place among the neighbours of a crowd, and so are left out. In a large
    /// instance they are from the start.
    WithoutFullRoutes,
}

#[derive(Clone)]
enum Stage {
    Starting,
    Pairing {
        neighbourhood: Arc<Neighbourhood>,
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
        let is_large = routes.network().distances.is_large();
        Self {
            walk: Walk::new(routes.keeping_to_the_fleet(), weights, Vec::new()),
            weights,
            all_pairs_up_to: ALL_PAIRS_NODES,
            stage: Stage::Starting,
            is_crowded: false,
            neighbours: 0,
            fallback: is_large.then_some(Fallback::WithoutFullRoutes),
        }
    }

    /// As the tuners run it: over all pairs, however many there are, and under a prohibition.
    pub fn into_trial(mut self, prohibition: Prohibition) -> Self {
        self.walk.prohibition = prohibition;
        Self { all_pairs_up_to: usize::MAX, ..self }
    }

    fn ends(&self) -> Vec<usize> {
        let routes = &self.walk.merger;
        let network = routes.network();
        let mut ends: Vec<_> =
            network.customers.iter().copied().filter(|&node| routes.is_end(node)).collect();
        if self.fallback == Some(Fallback::WithoutFullRoutes) {
            let lightest = ends.iter().map(|&end| routes.load(end)).fold(f64::INFINITY, f64::min);
            ends.retain(|&end| network.fits(routes.load(end) + lightest));
        }
        ends
    }

    /// Whether the merges of a list can be found without it.
    fn has_shortcut(&self) -> bool {
        self.walk.merger.is_plain()
            && self.walk.merger.network().formula.is_none()
            && self.walk.prohibition.is_none()
    }

    /// `groups` is their number when the list was made.
    fn after_list(&mut self, groups: usize, is_complete: bool) -> Stage {
        let routes = &self.walk.merger;
        let fallback = if routes.is_tour() && routes.has_too_many() {
            Some(Fallback::MissingEdges)
        } else {
            (self.is_crowded && !is_complete).then_some(Fallback::WithoutFullRoutes)
        };
        if routes.groups() < groups && (!is_complete || routes.has_too_many()) {
            Stage::Starting
        } else if fallback.is_some() && fallback != self.fallback {
            self.fallback = fallback;
            Stage::Starting
        } else {
            Stage::Done
        }
    }

    fn sorting(&self, pairs: Vec<[u32; 2]>, is_complete: bool) -> Stage {
        let network = self.walk.merger.network();
        let pairs = match self.fallback {
            Some(Fallback::MissingEdges) => network.both_ways(pairs),
            _ => network.listed(pairs),
        };
        let table = Box::new(PairTable::new(network, pairs, Routes::base));
        let mut ranking = Ranking::default();
        ranking.deal(&table, network, self.weights);
        Stage::Sorting { table, ranking, done: 0, is_complete }
    }

    fn next_stage(&mut self, stage: Stage, observer: &mut Observer) -> Stage {
        let routes = &self.walk.merger;
        match stage {
            Stage::Starting => {
                let ends = self.ends();
                if ends.len() <= self.all_pairs_up_to {
                    return self.sorting(PairTable::all_pairs(&ends), true);
                }
                let (groups, neighbourhood) = (routes.groups(), Neighbourhood::new(routes, ends));
                self.neighbours = Neighbourhood::neighbours(neighbourhood.ends.len());
                self.is_crowded = neighbourhood.is_crowded();
                if self.is_crowded && observer.is_deaf && self.has_shortcut() {
                    neighbourhood.merge_all(&mut self.walk.merger, self.weights);
                    return self.after_list(groups, false);
                }
                Stage::Pairing { neighbourhood: Arc::new(neighbourhood), done: 0, pairs: Vec::new() }
            }
            Stage::Pairing { neighbourhood, done, mut pairs } if done < neighbourhood.ends.len() => {
                neighbourhood.add_pairs(routes, neighbourhood.ends[done], &mut pairs);
                Stage::Pairing { neighbourhood, done: done + 1, pairs }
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
                    neighbours: (!is_complete).then_some(self.neighbours),
                });
                self.walk.follow(ranking.order.iter().map(|&pair| table.ends[pair as usize]).collect());
                Stage::Walking { groups, is_complete }
            }
            Stage::Walking { groups, is_complete } => match self.walk.advance(observer) {
                Progress::Working => stage,
                Progress::Done => self.after_list(groups, is_complete),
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
        if !matches!(self.stage, Stage::Starting) || !self.has_shortcut() {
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
                None => _ = self.advance(&mut Observer::deaf()),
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

    fn prefer(&mut self, edge: [usize; 2]) {
        self.walk.prefer(edge);
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<crate::model::Fact> {
        self.walk.weigh(edge)
    }
}
