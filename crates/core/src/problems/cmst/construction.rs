//! Esau and Williams's method as steps, under any way of scoring the merges.

use super::forest::{Forest, Offer, Scoring};
use crate::{
    methods::savings::{History, Network, Prohibition, Tints, UPCOMING_ROWS},
    model::{
        Observer, Panel, Progress, Scene, Solution, Stepper,
        facts::{Merge, Reason, Refusal, SavingsFact, Status, Tally},
    },
    run::Solver,
};
use std::sync::Arc;

/// The links between all subtrees of this many nodes take 72 MB.
const ALL_LINKS_NODES: usize = 3_001;

pub fn start(network: Arc<Network>, scoring: impl Scoring) -> Box<dyn Stepper> {
    match network.nodes() > ALL_LINKS_NODES {
        true => super::sparse::Sparse::new(network, scoring).boxed(),
        false => Construction::new(network, scoring, Prohibition::none()).boxed(),
    }
}

#[derive(Clone)]
pub struct Construction<S> {
    prohibition: Prohibition,
    forest: Forest<S>,
    stage: Stage,
    tints: Tints,
    history: History,
    preferred: Option<Offer>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Listing,
    Merging,
    Done,
}

impl<S: Scoring> Construction<S> {
    pub fn new(network: Arc<Network>, scoring: S, prohibition: Prohibition) -> Self {
        let tints = Tints::new(network.nodes());
        Self {
            forest: Forest::new(network, scoring, true),
            prohibition,
            stage: Stage::Listing,
            tints,
            history: History::default(),
            preferred: None,
        }
    }

    fn verdict(&self, offer: &Offer) -> SavingsFact {
        let forest = &self.forest;
        let pair = forest.candidate(offer);
        let loads = forest.loads(offer);
        let capacity = forest.network.capacity;
        if !forest.fits(offer) {
            SavingsFact::Refused { pair, refusal: Refusal::Capacity { loads, capacity } }
        } else if pair.saving < 0.0 {
            SavingsFact::Refused { pair, refusal: Refusal::NegativeSaving }
        } else {
            let merge = Merge {
                loads,
                capacity: Some(capacity),
                duration: None,
                detached: vec![forest.detached(offer)],
            };
            SavingsFact::Merged { pair, merge, groups: forest.groups() - 1 }
        }
    }

    fn merge(&mut self, offer: &Offer, observer: &mut Observer) {
        observer.step(|| self.verdict(offer));
        let forest = &mut self.forest;
        let pair = forest.candidate(offer);
        self.history.push(pair.row(None, Status::Merged));
        self.tints.join(pair.i, pair.j);
        forest.merge(offer);
        debug_assert!(crate::order::is_close(forest.cost(), forest.network.distances.total(&forest.tree())));
    }

    fn forbid(&mut self, offer: &Offer, observer: &mut Observer) {
        let pair = self.forest.candidate(offer);
        self.history.push(pair.row(None, Status::Forbidden));
        observer.step(|| self.prohibition.fact(pair));
        self.forest.forbid(offer);
    }

    fn refuse(&mut self, offer: &Offer, observer: &mut Observer) {
        let forest = &mut self.forest;
        let pair = forest.candidate(offer);
        let refusal = Refusal::Capacity { loads: forest.loads(offer), capacity: forest.network.capacity };
        forest.strike(offer);
        let mut count = 1;
        if self.history.is_due_to_fold() {
            while let Some(next) = forest.top().filter(|next| !forest.fits(next)) {
                count += forest.strike_row(&next);
            }
        }
        if count == 1 {
            self.history.push(pair.row(None, Status::Refused { reason: Reason::Capacity }));
            observer.step(|| SavingsFact::Refused { pair, refusal });
        } else {
            self.history.push(pair.row(None, Status::Skipped { count }));
            let reasons = vec![Tally { reason: Reason::Capacity, count }];
            observer.step(|| SavingsFact::Skipped { count, reasons, first: pair, refusal });
        }
    }
}

impl<S: Scoring> Solver for Construction<S> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let groups = self.forest.groups();
        if self.stage == Stage::Listing {
            if !self.forest.add_row() {
                observer.step(|| SavingsFact::all_listed(groups));
                self.stage = Stage::Merging;
            }
        } else if self.forest.is_at_bound() {
            let Network { total_demand, capacity, .. } = *self.forest.network;
            observer.step(|| SavingsFact::BoundReached { groups, total_demand, capacity });
            self.stage = Stage::Done;
        } else {
            match self.preferred.take().or_else(|| self.forest.top()) {
                Some(offer) if !self.forest.fits(&offer) => self.refuse(&offer, observer),
                Some(offer) if self.prohibition.forbids() => self.forbid(&offer, observer),
                Some(offer) => self.merge(&offer, observer),
                None => self.stage = Stage::Done,
            }
        }
        if self.stage == Stage::Done { Progress::Done } else { Progress::Working }
    }

    fn evaluations(&self) -> u64 {
        u64::from(self.stage == Stage::Done)
    }

    fn cost(&self) -> f64 {
        self.forest.cost()
    }

    fn solution(&self) -> Solution {
        self.forest.solution()
    }

    fn scene(&self) -> Scene {
        let offers = if self.stage == Stage::Merging { self.forest.ranked_offers() } else { Vec::new() };
        let upcoming = offers
            .iter()
            .take(UPCOMING_ROWS)
            .map(|offer| self.forest.candidate(offer).row(None, Status::Waiting));
        let panel = Panel::Savings(self.history.panel(upcoming.collect()));
        Scene { tints: Some(self.tints.by_node()), panel: Some(panel), ..Scene::of(self.solution()) }
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = self.forest.offer_by(edge, |a, b| self.tints.are_together(a, b));
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<crate::model::Fact> {
        Some(self.verdict(&self.forest.offer_by(edge, |a, b| self.tints.are_together(a, b))?).into())
    }

    fn bytes(&self) -> usize {
        self.forest.bytes()
    }
}
