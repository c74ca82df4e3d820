//! Goes down a fixed list of pairs and merges those that it may, one step at a time.

use super::{History, Network, Prohibition, Tints, UPCOMING_ROWS};
use crate::{
    model::{
        Fact, Observer, Panel, Progress, Scene, Solution,
        facts::{Candidate, Merge, Refusal, SavingsFact, Status, Tally, Vector},
    },
    run::Solver,
};
use std::sync::Arc;

/// Groups of customers that can be merged pairwise: routes or subtrees.
pub trait Merger: Clone + Send + 'static {
    /// What merging two lone nodes removes, from their distances to the depot.
    fn base(a: f64, b: f64) -> f64 {
        a + b
    }

    fn network(&self) -> &Network;
    /// Back to one group for each customer.
    fn reset(&mut self);
    /// A quick test. Once it fails for a pair, it fails until the next reset.
    fn may_join(&self, i: usize, j: usize) -> bool;
    fn judge(&self, i: usize, j: usize) -> Result<(), Refusal>;
    /// Only for a pair that [`Merger::judge`] allows.
    fn merge(&mut self, i: usize, j: usize);
    fn candidate(&self, i: usize, j: usize, weights: Vector) -> Candidate;
    fn justify(&self, i: usize, j: usize) -> Merge;
    fn groups(&self) -> usize;
    /// Kept up to date by subtracting each saving.
    fn cost(&self) -> f64;
    /// Added up afresh, for debug builds to compare.
    fn recomputed_cost(&self) -> f64;
    fn solution(&self) -> Solution;

    /// The order in which to take a pair, where that matters.
    fn orient(&self, i: usize, j: usize) -> [usize; 2] {
        [i, j]
    }

    /// The step that considering this pair would be.
    fn verdict(&self, i: usize, j: usize, weights: Vector) -> SavingsFact {
        let pair = self.candidate(i, j, weights);
        match self.judge(i, j) {
            Ok(()) => SavingsFact::Merged { pair, merge: self.justify(i, j), groups: self.groups() - 1 },
            Err(refusal) => SavingsFact::Refused { pair, refusal },
        }
    }

    fn weigh(&self, [i, j]: [usize; 2], weights: Vector) -> Option<Fact> {
        let [i, j] = self.orient(i.min(j), i.max(j));
        (![i, j].contains(&self.network().depot)).then(|| self.verdict(i, j, weights).into())
    }
}

#[derive(Clone)]
pub struct Walk<M> {
    pub merger: M,
    pub prohibition: Prohibition,
    /// Only for showing scores: the order is the list's.
    weights: Vector,
    list: Arc<Vec<[u32; 2]>>,
    next: usize,
    tints: Tints,
    history: History,
}

impl<M: Merger> Walk<M> {
    pub fn new(merger: M, weights: Vector, list: Vec<[u32; 2]>) -> Self {
        let tints = Tints::new(merger.network().nodes());
        Self {
            merger,
            prohibition: Prohibition::none(),
            weights,
            list: Arc::new(list),
            next: 0,
            tints,
            history: History::default(),
        }
    }

    /// Goes on with another list.
    pub fn follow(&mut self, list: Vec<[u32; 2]>) {
        self.list = Arc::new(list);
        self.next = 0;
    }

    fn pair(&self, index: usize) -> Option<(usize, usize)> {
        self.list.get(index).map(|&[i, j]| (i as usize, j as usize))
    }

    /// Passes over every pair up to the next merge, and counts them by reason.
    fn skip_refusals(&mut self) -> Vec<Tally> {
        let mut reasons: Vec<Tally> = Vec::new();
        while let Some(refusal) = self.pair(self.next).and_then(|(i, j)| self.merger.judge(i, j).err()) {
            match reasons.iter_mut().find(|tally| tally.reason == refusal.reason()) {
                Some(tally) => tally.count += 1,
                None => reasons.push(Tally { reason: refusal.reason(), count: 1 }),
            }
            self.next += 1;
        }
        reasons
    }
}

impl<M: Merger> Solver for Walk<M> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let Some((i, j)) = self.pair(self.next) else { return Progress::Done };
        let pair = self.merger.candidate(i, j, self.weights);
        let rank = Some(self.next + 1);
        let is_refused = |(i, j)| self.merger.judge(i, j).is_err();
        match self.merger.judge(i, j) {
            Ok(()) if self.prohibition.forbids() => {
                self.history.push(pair.row(rank, Status::Forbidden));
                observer.step(|| self.prohibition.fact(pair));
                self.next += 1;
            }
            Ok(()) => {
                self.history.push(pair.row(rank, Status::Merged));
                observer.step(|| self.merger.verdict(i, j, self.weights));
                self.merger.merge(i, j);
                self.tints.join(i, j);
                self.next += 1;
                debug_assert!(
                    self.merger.network().distances.is_large()
                        || crate::order::is_close(self.merger.cost(), self.merger.recomputed_cost())
                );
            }
            Err(refusal)
                if self.history.is_due_to_fold() && self.pair(self.next + 1).is_some_and(is_refused) =>
            {
                let reasons = self.skip_refusals();
                let count = reasons.iter().map(|tally| tally.count).sum();
                self.history.push(pair.row(rank, Status::Skipped { count }));
                observer.step(|| SavingsFact::Skipped { count, reasons, first: pair, refusal });
            }
            Err(refusal) => {
                self.history.push(pair.row(rank, Status::Refused { reason: refusal.reason() }));
                observer.step(|| SavingsFact::Refused { pair, refusal });
                self.next += 1;
            }
        }
        if self.next < self.list.len() { Progress::Working } else { Progress::Done }
    }

    fn evaluations(&self) -> u64 {
        u64::from(self.next == self.list.len())
    }

    fn cost(&self) -> f64 {
        self.merger.cost()
    }

    fn solution(&self) -> Solution {
        self.merger.solution()
    }

    fn prefer(&mut self, [a, b]: [usize; 2]) {
        let [i, j] = self.merger.orient(a.min(b), a.max(b)).map(|end| end as u32);
        let waiting = &mut Arc::make_mut(&mut self.list)[self.next..];
        if let Some(place) = waiting.iter().position(|&pair| pair == [i, j]) {
            waiting.swap(0, place);
        }
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        self.merger.weigh(edge, self.weights)
    }

    fn scene(&self) -> Scene {
        let row = |index: usize| {
            self.pair(index)
                .map(|(i, j)| self.merger.candidate(i, j, self.weights).row(Some(index + 1), Status::Waiting))
        };
        let upcoming = (self.next..self.next + UPCOMING_ROWS).filter_map(row).collect();
        let panel = Panel::Savings(self.history.panel(upcoming));
        Scene { tints: Some(self.tints.by_node()), panel: Some(panel), ..Scene::of(self.solution()) }
    }
}
