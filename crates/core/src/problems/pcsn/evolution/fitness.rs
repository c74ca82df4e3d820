//! How good a setting of the controls is, when the heuristic's runs differ by chance and the instances in size.

use crate::{model::Setup, order::smaller, problems::pcsn::model::Pcsn};
use std::sync::Arc;

/// The instances on which each child runs. The first is the one that is solved.
#[derive(Clone)]
pub struct Fitness {
    pub set: Vec<Arc<Pcsn>>,
    /// On each instance.
    pub repeats: usize,
    /// By instance. They bring its costs to the scale of the first, and are 1 until the first generation is over.
    weights: Vec<f64>,
}

impl Fitness {
    pub fn new(setup: &Setup) -> Self {
        let set: Vec<_> = std::iter::once(setup.instance)
            .chain(setup.companions)
            .map(|instance| instance.model())
            .collect();
        let repeats = setup.settings.count(if set.len() == 1 { "repeats" } else { "tries" });
        Self { weights: vec![1.0; set.len()], set, repeats }
    }

    /// Of one child.
    pub fn runs(&self) -> usize {
        self.set.len() * self.repeats
    }

    /// From all runs of a child, a cost for each instance. On a set, that is the best of a few runs, so that one bad
    /// outlier does not spoil a good setting.
    pub fn by_instance(&self, runs: &[f64]) -> Vec<f64> {
        if self.set.len() == 1 {
            return vec![runs.iter().sum::<f64>() / runs.len() as f64];
        }
        runs.chunks(self.repeats).map(|costs| costs.iter().copied().fold(f64::INFINITY, smaller)).collect()
    }

    /// Each instance counts relative to the lowest cost that the first generation has had on it.
    pub fn weigh_by(&mut self, generation: &[Vec<f64>]) {
        let lowest = |instance: usize| {
            let cost = generation.iter().map(|costs| costs[instance]).fold(f64::INFINITY, smaller);
            if cost > 0.0 { cost } else { 1.0 }
        };
        self.weights = (0..self.set.len()).map(|instance| lowest(0) / lowest(instance)).collect();
    }

    /// Lower is fitter.
    pub fn of(&self, by_instance: &[f64]) -> f64 {
        by_instance.iter().zip(&self.weights).map(|(cost, weight)| cost * weight).sum::<f64>()
            / self.set.len() as f64
    }
}
