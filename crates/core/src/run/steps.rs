//! A run as an iterator of steps.

use super::{Run, driver::Attention};
use crate::model::Fact;
use serde::Serialize;

/// Opening a step replays from the checkpoint, so that is renewed this often.
const CHECKPOINT_SECONDS: f64 = 0.02;

#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// Counts from 1.
    pub index: u64,
    #[serde(flatten)]
    pub fact: Fact,
    /// Whether it stands for more work, which [`Run::inside`] shows.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub opens: bool,
    pub cost: f64,
    pub evaluations: u64,
    /// The change to the picture since the last step that was yielded. The first adds all of it.
    pub added: Vec<[usize; 2]>,
    pub removed: Vec<[usize; 2]>,
}

impl Iterator for Run {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        self.renew_checkpoint();
        let fact = self.work(Attention::Facts, None).fact?;
        let (instance, solution) = (self.instance().clone(), self.solution());
        let change = self.picture.change_to(&instance, &solution);
        Some(Step {
            index: self.steps(),
            fact,
            opens: self.position.opens,
            cost: self.cost(),
            evaluations: self.evaluations(),
            added: change.added,
            removed: change.removed,
        })
    }
}

impl Run {
    fn renew_checkpoint(&mut self) {
        if self.checkpoint.is_none() {
            self.checkpoint = Some(self.position.clone());
        } else if self.position.opens && self.position.settled {
            let now = (self.clock)();
            if now - self.checkpoint_time >= CHECKPOINT_SECONDS {
                self.checkpoint = Some(self.position.clone());
                self.checkpoint_time = now;
            }
        }
    }
}
