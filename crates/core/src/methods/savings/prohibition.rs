//! Randomized prohibition (Battarra and others 2012, section 3.3): each merge that could be made is forbidden by chance.

use crate::{
    model::facts::{Candidate, TuningFact},
    random::Random,
};

/// A clone forbids the same merges of the same run.
#[derive(Clone)]
pub struct Prohibition {
    /// None if nothing is ever forbidden.
    random: Option<Random>,
    pub chance: f64,
    /// How many merges it has forbidden.
    pub count: usize,
}

impl Prohibition {
    pub fn new(random: Random, chance: f64) -> Self {
        Self { random: Some(random), chance, count: 0 }
    }

    pub fn none() -> Self {
        Self { random: None, chance: 0.0, count: 0 }
    }

    pub fn is_none(&self) -> bool {
        self.random.is_none()
    }

    /// The step at which it has forbidden a merge.
    pub fn fact(&self, pair: Candidate) -> TuningFact {
        TuningFact::MergeForbidden { pair, chance: self.chance }
    }

    #[inline]
    pub fn forbids(&mut self) -> bool {
        let forbids = self.random.as_mut().is_some_and(|random| random.chance(self.chance));
        self.count += usize::from(forbids);
        forbids
    }
}
