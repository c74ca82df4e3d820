//! The loop that sequential constructions share: add the best customer that fits, and close the route when none does.

use super::Draft;
use crate::{
    graph::{difference, edge_set},
    methods::{savings::legs, trips::Trip},
    model::{
        Fact, Observer, Progress, Scene, Solution, Stepper,
        facts::{RouteBuildingFact, StopAddition, StopOffer, SweepRay, best_few},
    },
    run::Solver,
};
use std::sync::Arc;

/// A customer at a place of the open route.
#[derive(Clone, Copy)]
pub struct Choice {
    pub node: usize,
    pub place: usize,
    /// The lowest is the customer's best place.
    pub price: f64,
    /// The customer with the lowest is taken.
    pub rank: f64,
    /// A second customer, which starts an empty route together with it, and goes before it.
    pub partner: Option<usize>,
}

impl Choice {
    /// Where places and customers are compared by the same number.
    pub fn new(node: usize, place: usize, price: f64) -> Self {
        Self { node, place, price, rank: price, partner: None }
    }
}

pub trait Rule: Send + Sync {
    /// The customers that may be next.
    fn candidates<'a>(&self, draft: &'a Draft) -> &'a [usize] {
        &draft.waiting
    }

    /// The places of the open route at which it would put one.
    fn places(&self, draft: &Draft) -> Vec<usize> {
        (0..=draft.open.visits.len()).collect()
    }

    /// None if it would not take this choice even though it fits.
    fn evaluate(&self, draft: &Draft, node: usize, place: usize) -> Option<Choice>;

    /// The number that a step shows for a choice.
    fn score(&self, _draft: &Draft, choice: Choice) -> f64 {
        choice.rank
    }

    /// The step, from the draft as it is before it.
    fn fact(&self, draft: &Draft, choice: Choice, stop: StopAddition) -> RouteBuildingFact;

    /// The choice that a student means by an edge.
    fn guess(&self, draft: &Draft, edge: [usize; 2]) -> Option<Choice> {
        let (node, neighbour) = [(edge[0], edge[1]), (edge[1], edge[0])]
            .into_iter()
            .find(|(node, _)| draft.waiting.contains(node))?;
        let beside = self.places(draft).into_iter().filter(|&place| draft.gap(place).contains(&neighbour));
        let choices: Vec<_> = beside.filter_map(|place| self.evaluate(draft, node, place)).collect();
        cheapest(choices.iter().copied().filter(|choice| draft.fits(node, choice.place)))
            .or_else(|| cheapest(choices.into_iter()))
    }

    /// A shorter order for the open route, which can take no more as it is.
    fn reordering(&self, _draft: &Draft) -> Option<Vec<usize>> {
        None
    }

    /// As the open route is closed.
    fn ray(&self, _draft: &Draft) -> Option<SweepRay> {
        None
    }
}

fn cheapest(choices: impl Iterator<Item = Choice>) -> Option<Choice> {
    choices.reduce(|best, next| if next.price < best.price { next } else { best })
}

#[derive(Clone)]
pub struct Sequential {
    rule: Arc<dyn Rule>,
    draft: Draft,
    is_done: bool,
    preferred: Option<Choice>,
}

impl Sequential {
    pub fn start(rule: impl Rule + 'static, draft: Draft) -> Box<dyn Stepper> {
        Self { rule: Arc::new(rule), draft, is_done: false, preferred: None }.boxed()
    }

    fn best_place(&self, node: usize, places: &[usize], must_fit: bool) -> Option<Choice> {
        let open = places.iter().filter(|&&place| !must_fit || self.draft.fits(node, place));
        cheapest(open.filter_map(|&place| self.rule.evaluate(&self.draft, node, place)))
    }

    fn best_choice(&self) -> Option<Choice> {
        let places = self.rule.places(&self.draft);
        let candidates = self.rule.candidates(&self.draft).iter();
        candidates
            .filter_map(|&node| self.best_place(node, &places, true))
            .reduce(|best, next| if next.rank < best.rank { next } else { best })
    }

    fn offer(&self, choice: Choice) -> StopOffer {
        let [before, after] = self.draft.gap(choice.place);
        StopOffer {
            node: choice.node,
            between: [choice.partner.unwrap_or(before), after],
            score: self.rule.score(&self.draft, choice),
            breach: self.draft.breach(choice.node, choice.place),
        }
    }

    /// The best of the other customers, each at its best place that fits or, if it has none, at its best.
    fn rivals(&self, taken: Option<Choice>) -> (Vec<StopOffer>, usize) {
        let places = self.rule.places(&self.draft);
        let others: Vec<_> = (self.rule.candidates(&self.draft).iter())
            .filter(|&&node| taken.is_none_or(|taken| taken.node != node))
            .filter_map(|&node| {
                self.best_place(node, &places, true).or_else(|| self.best_place(node, &places, false))
            })
            .collect();
        let count = others.len();
        (best_few(others, |choice| choice.rank).into_iter().map(|choice| self.offer(choice)).collect(), count)
    }

    fn addition(&self, choice: Choice, (rivals, of): (Vec<StopOffer>, usize)) -> RouteBuildingFact {
        let draft = &self.draft;
        let load = draft.load_with(choice.node) + choice.partner.map_or(0.0, |node| draft.data.demands[node]);
        let stop =
            StopAddition { route: draft.closed.len() + 1, taken: self.offer(choice), load, rivals, of };
        self.rule.fact(draft, choice, stop)
    }

    fn closing(&self) -> RouteBuildingFact {
        let Draft { open, closed, waiting, .. } = &self.draft;
        RouteBuildingFact::RouteClosed {
            route: closed.len() + 1,
            stops: open.nodes(),
            load: open.load,
            length: open.length,
            waiting: waiting.len(),
            blocked: self.rivals(None).0,
            ray: self.rule.ray(&self.draft),
        }
    }

    fn reorder(&mut self, stops: Vec<usize>, observer: &mut Observer) {
        let data = &self.draft.data;
        let reordered = Trip::new(data, stops.into_iter().map(|node| data.full_visit(node)).collect());
        observer.step(|| {
            let trips = [&self.draft.open, &reordered];
            let [old, new] = trips.map(|trip| edge_set(&legs(data.depot, &trip.nodes())));
            RouteBuildingFact::RouteReordered {
                route: self.draft.closed.len() + 1,
                out: difference(&old, &new),
                into: difference(&new, &old),
                lengths: trips.map(|trip| trip.length),
                ray: self.rule.ray(&self.draft),
            }
        });
        self.draft.open = reordered;
    }

    fn verdict(&self, edge: [usize; 2]) -> Option<Fact> {
        Some(self.addition(self.rule.guess(&self.draft, edge)?, (Vec::new(), 0)).into())
    }
}

impl Solver for Sequential {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if let Some(choice) = self.preferred.take().or_else(|| self.best_choice()) {
            observer.step(|| self.addition(choice, self.rivals(Some(choice))));
            self.draft.insert(choice.node, choice.place);
            if let Some(partner) = choice.partner {
                self.draft.insert(partner, choice.place);
            }
        } else if let Some(stops) = self.rule.reordering(&self.draft) {
            self.reorder(stops, observer);
        } else if !self.draft.open.is_empty() {
            observer.step(|| self.closing());
            self.draft.close();
        }
        self.is_done = self.draft.is_done();
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.draft.length()
    }

    fn solution(&self) -> Solution {
        self.draft.solution()
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        self.preferred = self.rule.guess(&self.draft, edge);
    }

    /// If the route is full, the next move is the start of another.
    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let is_full = !self.draft.open.is_empty() && self.best_choice().is_none();
        let on_next_route = is_full.then(|| {
            let mut ahead = self.clone();
            ahead.draft.close();
            ahead.verdict(edge)
        });
        on_next_route.flatten().or_else(|| self.verdict(edge))
    }

    fn scene(&self) -> Scene {
        Scene { in_turns: true, ..Scene::of(self.solution()) }
    }
}
