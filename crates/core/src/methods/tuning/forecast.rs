//! A grid's costs, worked out ahead of its run. The run takes the same steps with or without them.

use super::{Heuristic, Veto};
use crate::methods::savings::Vector;
use std::sync::{Arc, OnceLock};

/// The points of a grid, the first axis running fastest, and the costs that are known.
pub struct Points {
    pub ticks: [Vec<f64>; 3],
    pub costs: Vec<OnceLock<f64>>,
}

impl Points {
    pub fn new(ticks: [Vec<f64>; 3]) -> Arc<Self> {
        Arc::new(Self { costs: vec![OnceLock::new(); ticks.iter().map(Vec::len).product()], ticks })
    }

    pub fn vector(&self, index: usize) -> Vector {
        let [xs, ys, zs] = &self.ticks;
        [xs[index % xs.len()], ys[index / xs.len() % ys.len()], zs[index / xs.len() / ys.len()]]
    }
}

/// From [`Run::forecast`](crate::Run::forecast). Each thread takes a clone, and the run learns what any of them finds.
#[derive(Clone)]
pub struct Forecast {
    heuristic: Box<dyn Heuristic>,
    points: Arc<Points>,
    count: usize,
}

impl Forecast {
    pub(super) fn new(heuristic: Box<dyn Heuristic>, points: Arc<Points>) -> Self {
        Self { heuristic, count: points.costs.len(), points }
    }

    pub(crate) fn up_to(self, evaluations: Option<u64>) -> Self {
        Self { count: evaluations.map_or(self.count, |limit| limit.min(self.count as u64) as usize), ..self }
    }

    /// How many evaluations there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// Works out one evaluation's cost, if there is one with this index.
    pub fn work_out(&mut self, index: usize) -> Option<f64> {
        let Self { heuristic, points, .. } = self;
        Some(
            *points
                .costs
                .get(index)?
                .get_or_init(|| heuristic.run(points.vector(index), &mut Veto::default())),
        )
    }

    /// Takes a cost that the same run has worked out in another process.
    pub fn learn(&self, index: usize, cost: f64) {
        self.points.costs.get(index).map(|known| known.get_or_init(|| cost));
    }
}
