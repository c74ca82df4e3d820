//! What a solver may know of its budget, so that it can plan for the end.
//!
//! It only asks whether the budget reaches a count of evaluations. In a run that was given seconds, the answer is a
//! forecast, and the run is then held to it. So the evaluations that the run ends with, given as a budget, draw the
//! same answers, and the run repeats.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

/// A run, its solver and their checkpoints share one.
#[derive(Clone)]
pub struct Budget {
    bounds: Arc<Bounds>,
    /// False if the run has only its solver's default, or none.
    pub is_given: bool,
}

struct Bounds {
    least: AtomicU64,
    most: AtomicU64,
    forecast: AtomicU64,
}

impl Budget {
    /// Without `evaluations`, the end is open.
    pub fn new(evaluations: Option<u64>, is_given: bool) -> Self {
        let bounds = Bounds {
            least: evaluations.unwrap_or(0).into(),
            most: evaluations.unwrap_or(u64::MAX).into(),
            forecast: u64::MAX.into(),
        };
        Self { bounds: Arc::new(bounds), is_given }
    }

    /// Whether the run will get to so many evaluations, which must be more than it has. The answer is binding, so a
    /// solver asks as late as it can.
    pub fn reaches(&self, evaluations: u64) -> bool {
        let Bounds { least, most, forecast } = &*self.bounds;
        let reaches = evaluations <= forecast.load(Relaxed).clamp(self.least(), self.most());
        match reaches {
            true => least.fetch_max(evaluations, Relaxed),
            false => most.fetch_min(evaluations - 1, Relaxed),
        };
        reaches
    }

    /// The run does not stop before this.
    pub fn least(&self) -> u64 {
        self.bounds.least.load(Relaxed)
    }

    /// It stops here at the latest.
    #[inline]
    pub fn most(&self) -> u64 {
        self.bounds.most.load(Relaxed)
    }

    /// From the driver: the evaluations that the seconds are likely to pay for.
    pub fn expect(&self, evaluations: u64) {
        self.bounds.forecast.store(evaluations, Relaxed);
    }

    /// From the driver: the time is up. The run ends here, unless it has promised more.
    pub fn run_out_at(&self, evaluations: u64) {
        if evaluations >= self.least() {
            self.bounds.least.store(evaluations.min(self.most()), Relaxed);
            self.bounds.most.store(self.least(), Relaxed);
        }
    }
}
