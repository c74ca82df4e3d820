//! How a move tells of itself. It reports its operator's steps and its price; the annealing adds the verdict.

use crate::model::{
    Lens, Scene, Solution,
    facts::{Acceptance, AnnealingFact, Ruling},
};
use std::ops::{Deref, DerefMut};

/// The lens for the steps within one move. A move that never names a price was not found.
pub struct MoveLens<'a> {
    lens: Lens<'a>,
    pub(super) operator: &'static str,
    price: Price,
    /// The solution that has this price, if the move is open.
    proposal: Option<Box<Solution>>,
}

#[derive(Clone, Copy)]
enum Price {
    Unknown,
    Whole(f64),
    SoFar(f64),
}

/// The Metropolis rule for one move. Its draw comes first, so that the move knows how much it may cost.
#[derive(Clone, Copy)]
pub(super) struct Metropolis {
    pub temperature: f64,
    /// Uniform in (0, 1].
    pub draw: f64,
}

impl Metropolis {
    /// The largest change for which exp(−change / T) reaches the draw.
    #[inline]
    pub fn allowance(self) -> f64 {
        -self.temperature * libm::log(self.draw)
    }

    fn chance(self, change: f64) -> f64 {
        if change <= 0.0 { 1.0 } else { libm::exp(-change / self.temperature) }
    }
}

impl<'a> MoveLens<'a> {
    #[inline]
    pub(super) fn new(lens: Lens<'a>) -> Self {
        Self { lens, operator: "", price: Price::Unknown, proposal: None }
    }

    /// What the field calls this move, such as `2-opt`.
    #[inline]
    pub fn name(&mut self, operator: &'static str) {
        self.operator = operator;
    }

    /// Tells the change of the whole move, before it is kept or undone. If it is within the allowance and the move is
    /// undone all the same, it has broken a rule.
    #[inline]
    pub fn priced(&mut self, change: f64, changed: impl FnOnce() -> Solution) {
        self.propose(Price::Whole(change), changed);
    }

    /// Tells the change up to here, of a move that stops because it cannot end within the allowance.
    #[inline]
    pub fn gave_up(&mut self, change: f64, unfinished: impl FnOnce() -> Solution) {
        self.propose(Price::SoFar(change), unfinished);
    }

    #[inline]
    fn propose(&mut self, price: Price, solution: impl FnOnce() -> Solution) {
        self.price = price;
        if self.lens.is_on() {
            self.proposal = Some(Box::new(solution()));
        }
    }

    /// `kept` is what the move returned, and `before` the cost before it.
    pub(super) fn acceptance(&self, rule: Metropolis, before: f64, kept: Option<f64>) -> Acceptance {
        let allowance = rule.allowance();
        let (ruling, change) = match (kept, self.price) {
            (Some(change), _) => (Ruling::Kept, change),
            (None, Price::Whole(change)) if change > allowance => (Ruling::Refused, change),
            (None, Price::Whole(change)) => (Ruling::Infeasible, change),
            (None, Price::SoFar(change)) => (Ruling::Abandoned, change),
            (None, Price::Unknown) => (Ruling::NotFound, 0.0),
        };
        let Metropolis { temperature, draw } = rule;
        Acceptance { ruling, before, change, temperature, chance: rule.chance(change), draw, allowance }
    }

    /// Ends the move with its verdict and, if it is refused, with the undo. `now` is the search after it.
    pub(super) fn conclude(mut self, acceptance: Acceptance, now: impl Fn() -> Scene) {
        let verdict = AnnealingFact::MoveJudged { acceptance };
        match self.proposal.filter(|_| acceptance.ruling != Ruling::Kept) {
            Some(refused) => {
                self.lens
                    .step(|| (verdict, Scene::of(*refused).costing(acceptance.before + acceptance.change)));
                self.lens.step(|| (AnnealingFact::MoveUndone { acceptance }, now()));
            }
            None => self.lens.step(|| (verdict, now())),
        }
    }
}

impl<'a> Deref for MoveLens<'a> {
    type Target = Lens<'a>;

    fn deref(&self) -> &Lens<'a> {
        &self.lens
    }
}

impl<'a> DerefMut for MoveLens<'a> {
    fn deref_mut(&mut self) -> &mut Lens<'a> {
        &mut self.lens
    }
}
