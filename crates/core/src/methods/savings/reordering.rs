//! Savings on routes whose scores depend on their loads, so that the list changes after every merge.

use super::{History, Merger, Prohibition, Routes, Tints, UPCOMING_ROWS};
use crate::{
    methods::tuning::{Axes, Heuristic},
    model::{
        Fact, Observer, Panel, Progress, Scene, Solution, Stepper,
        facts::{SavingsFact, Status, TuningFact, Vector},
    },
    order,
    run::Solver,
};

pub trait Rescored: Merger {
    const AXES: Axes;
    /// Whether the result is the cheapest state on the way, and not the last.
    const RETURNS_BEST: bool;
    fn routes(&self) -> &Routes;
    fn score(&self, i: usize, j: usize, weights: Vector) -> f64;
}

/// A route end's best merge with a lower-numbered one.
#[derive(Clone, Copy)]
struct Offer {
    score: f64,
    partner: Option<usize>,
    /// Its partner has changed, so its score is only an upper bound.
    is_stale: bool,
}

#[derive(Clone)]
pub struct Reordering<M> {
    merger: M,
    weights: Vector,
    /// In rising order.
    ends: Vec<usize>,
    /// By node.
    offers: Vec<Offer>,
    merges: Vec<[usize; 2]>,
    best: Prefix,
}

/// The first so many merges, and the cost after them.
#[derive(Clone, Copy, Default)]
struct Prefix {
    merges: usize,
    cost: f64,
}

impl<M: Rescored> Reordering<M> {
    const NO_OFFER: Offer = Offer { score: f64::MIN, partner: None, is_stale: false };

    pub fn boxed(merger: M) -> Box<dyn Heuristic> {
        let offers = vec![Self::NO_OFFER; merger.network().nodes()];
        Box::new(Self {
            merger,
            weights: [0.0; 3],
            ends: Vec::new(),
            offers,
            merges: Vec::new(),
            best: Prefix::default(),
        })
    }

    fn reset(&mut self, weights: Vector) {
        self.weights = weights;
        self.merger.reset();
        self.merges.clear();
        self.best = Prefix { merges: 0, cost: self.merger.cost() };
        self.ends.clone_from(&self.merger.network().customers);
    }

    /// Of equal scores, the lower partner wins.
    #[inline]
    fn consider(&mut self, node: usize, partner: usize) {
        if self.merger.may_join(node, partner) {
            let (score, held) = (self.merger.score(partner, node, self.weights), self.offers[node]);
            let is_better = score > held.score || (score == held.score && Some(partner) < held.partner);
            if is_better && self.merger.judge(node, partner).is_ok() {
                self.offers[node] = Offer { score, partner: Some(partner), is_stale: false };
            }
        }
    }

    fn renew(&mut self, place: usize) {
        let node = self.ends[place];
        self.offers[node] = Self::NO_OFFER;
        for lower in 0..place {
            self.consider(node, self.ends[lower]);
        }
    }

    /// Most stale offers never come to the top, and so are never renewed.
    fn top(&mut self) -> Option<[usize; 2]> {
        loop {
            let place = order::lowest(self.ends.iter().map(|&node| -self.offers[node].score));
            let &node = self.ends.get(place)?;
            if !self.offers[node].is_stale {
                return Some([self.offers[node].partner?, node]);
            }
            self.renew(place);
        }
    }

    fn withdraw(&mut self, node: usize) {
        self.offers[node] = Self::NO_OFFER;
    }

    /// A state with more routes than the fleet has vehicles is no solution, so any later one beats it.
    fn is_best_so_far(&self) -> bool {
        let network = self.merger.network();
        let routes_of_best = network.customers.len() - self.best.merges;
        self.merger.cost() <= self.best.cost
            || network.fleet.is_some_and(|fleet| routes_of_best > fleet.vehicles)
    }

    /// Undoes the merges after the best state, once no more can be made. Returns how many those were.
    fn go_back_to_best(&mut self) -> usize {
        let undone = self.merges.len() - self.best.merges;
        if undone > 0 {
            self.merges.truncate(self.best.merges);
            self.merger.reset();
            self.merges.iter().for_each(|&[i, j]| self.merger.merge(i, j));
        }
        undone
    }

    fn merge(&mut self, [i, j]: [usize; 2]) {
        let new_ends = [i, j].map(|node| self.merger.routes().far_end(node));
        self.merger.merge(i, j);
        self.merges.push([i, j]);
        if !M::RETURNS_BEST || self.is_best_so_far() {
            self.best = Prefix { merges: self.merges.len(), cost: self.merger.cost() };
        }
        self.ends.retain(|&node| self.merger.routes().is_end(node));
        for place in 0..self.ends.len() {
            let node = self.ends[place];
            let offer = &mut self.offers[node];
            offer.is_stale |=
                offer.partner.is_some_and(|partner| [i, j, new_ends[0], new_ends[1]].contains(&partner));
            if new_ends.contains(&node) {
                self.renew(place);
            } else {
                new_ends.into_iter().filter(|&end| end < node).for_each(|end| self.consider(node, end));
            }
        }
    }
}

impl<M: Rescored> Heuristic for Reordering<M> {
    fn axes(&self) -> Axes {
        M::AXES
    }

    /// A forbidden merge costs its end the offer, until its route or a neighbour's changes.
    fn run(&mut self, vector: Vector, prohibition: &mut Prohibition) -> f64 {
        self.reset(vector);
        (0..self.ends.len()).for_each(|place| self.renew(place));
        while let Some(pair) = self.top() {
            if prohibition.forbids() { self.withdraw(pair[1]) } else { self.merge(pair) }
        }
        self.go_back_to_best();
        self.merger.cost()
    }

    fn solution(&self) -> Solution {
        self.merger.solution()
    }

    fn merges(&self) -> Option<&[[usize; 2]]> {
        Some(&self.merges)
    }

    fn watch(&self, vector: Vector, prohibition: Prohibition) -> Box<dyn Stepper> {
        let mut list = self.clone();
        list.reset(vector);
        Watched {
            tints: Tints::new(list.offers.len()),
            list,
            prohibition,
            listed: Some(0),
            is_done: false,
            history: History::default(),
        }
        .boxed()
    }

    fn duplicate(&self) -> Box<dyn Heuristic> {
        Box::new(self.clone())
    }
}

#[derive(Clone)]
struct Watched<M> {
    list: Reordering<M>,
    prohibition: Prohibition,
    /// How many ends have their offer, until all have.
    listed: Option<usize>,
    is_done: bool,
    tints: Tints,
    history: History,
}

impl<M: Rescored> Solver for Watched<M> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let list = &mut self.list;
        let groups = list.merger.groups();
        if let Some(listed) = self.listed {
            self.listed = (listed < groups).then_some(listed + 1);
            match self.listed {
                Some(_) => list.renew(listed),
                None => observer.step(|| SavingsFact::all_listed(groups)),
            }
        } else if let Some([i, j]) = list.top() {
            let pair = list.merger.candidate(i, j, list.weights);
            if self.prohibition.forbids() {
                self.history.push(pair.row(None, Status::Forbidden));
                observer.step(|| self.prohibition.fact(pair));
                list.withdraw(j);
                return Progress::Working;
            }
            self.history.push(pair.row(None, Status::Merged));
            self.tints.join(i, j);
            observer.step(|| list.merger.verdict(i, j, list.weights));
            list.merge([i, j]);
            // The panel shows the offers, so none should be stale. But renewing one early could bring back a forbidden merge.
            for place in 0..list.ends.len() {
                if list.offers[list.ends[place]].is_stale && self.prohibition.is_none() {
                    list.renew(place);
                }
            }
            debug_assert!(crate::order::is_close(list.merger.cost(), list.merger.recomputed_cost()));
        } else {
            let last = list.merger.cost();
            let undone = list.go_back_to_best();
            if undone > 0 {
                self.tints = Tints::new(list.offers.len());
                list.merges.iter().for_each(|&[i, j]| self.tints.join(i, j));
                observer.step(|| TuningFact::MergesUndone { undone, last, best: list.merger.cost() });
            }
            self.is_done = true;
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.list.merger.cost()
    }

    fn solution(&self) -> Solution {
        self.list.solution()
    }

    fn scene(&self) -> Scene {
        let Reordering { merger, weights, ends, offers, .. } = &self.list;
        let ranked = order::rising(&ends.iter().map(|&node| -offers[node].score).collect::<Vec<_>>());
        let open = ranked
            .into_iter()
            .filter(|&place| !offers[ends[place]].is_stale)
            .filter_map(|place| Some((offers[ends[place]].partner?, ends[place])))
            .filter(|_| self.listed.is_none());
        let rows = open
            .take(UPCOMING_ROWS)
            .map(|(i, j)| merger.candidate(i, j, *weights).row(None, Status::Waiting));
        let panel = Panel::Savings(self.history.panel(rows.collect()));
        Scene { tints: Some(self.tints.by_node()), panel: Some(panel), ..Scene::of(self.solution()) }
    }

    fn prefer(&mut self, [a, b]: [usize; 2]) {
        // The merge renews this offer, or leaves its node inside a route.
        self.list.offers[a.max(b)] = Offer { score: f64::INFINITY, partner: Some(a.min(b)), is_stale: false };
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        self.list.merger.weigh(edge, self.list.weights)
    }
}
