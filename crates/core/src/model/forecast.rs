//! A run's evaluations, worked out ahead of it. The run takes the same steps with or without them.

use std::sync::{Arc, OnceLock};

/// Works out any of a run's evaluations, in any order.
pub trait Evaluator: Send {
    fn cost(&mut self, index: usize) -> f64;
    fn duplicate(&self) -> Box<dyn Evaluator>;
}

impl Clone for Box<dyn Evaluator> {
    fn clone(&self) -> Self {
        self.duplicate()
    }
}

/// From [`Run::forecast`](crate::Run::forecast). Each thread takes a clone, and the run learns what any of them finds.
#[derive(Clone)]
pub struct Forecast {
    evaluator: Box<dyn Evaluator>,
    /// Shared with the run.
    costs: Arc<[OnceLock<f64>]>,
    count: usize,
}

impl Forecast {
    pub(crate) fn new(evaluator: Box<dyn Evaluator>, costs: Arc<[OnceLock<f64>]>) -> Self {
        Self { evaluator, count: costs.len(), costs }
    }

    pub(crate) fn up_to(self, evaluations: u64) -> Self {
        Self { count: evaluations.min(self.count as u64) as usize, ..self }
    }

    /// How many evaluations there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Works out one evaluation's cost, if there is one with this index.
    pub fn work_out(&mut self, index: usize) -> Option<f64> {
        Some(*self.costs.get(index)?.get_or_init(|| self.evaluator.cost(index)))
    }

    /// Takes a cost that the same run has worked out in another process.
    pub fn learn(&self, index: usize, cost: f64) {
        self.costs.get(index).map(|known| known.get_or_init(|| cost));
    }
}
