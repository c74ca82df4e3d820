//! The fields of a link that hold a race.

use super::fields::{self, damaged};
use crate::{
    error::{Error, Result},
    model::Instance,
    run::RunOptions,
};
use serde::{Deserialize, Serialize};

const LANES: std::ops::RangeInclusive<usize> = 2..=4;

/// Solvers side by side on one instance.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Race {
    /// A lane's evaluations, if it has any, are what its seconds paid for, and replace the budget.
    pub lanes: Vec<RunOptions>,
    /// Whether the budget is in seconds. Otherwise it is in evaluations.
    pub timed: bool,
    pub budget: f64,
}

impl Race {
    /// With each lane in its canonical spelling.
    pub(super) fn normalised(&self, instance: &Instance) -> Result<Self> {
        if !(LANES.contains(&self.lanes.len()) && self.budget > 0.0 && self.budget < 1e15) {
            return Err(Error::new(
                "The race is malformed.",
                "Give it two to four lanes and a budget above 0.",
            ));
        }
        Ok(Self {
            lanes: self.lanes.iter().map(|lane| lane.normalised(instance)).collect::<Result<_>>()?,
            ..*self
        })
    }

    pub(super) fn write(&self) -> Vec<String> {
        let mut written = vec![format!("race={}{}", if self.timed { 's' } else { 'e' }, self.budget)];
        for lane in &self.lanes {
            written.push(format!(
                "vs={}",
                fields::write_call(lane.solver.as_deref().unwrap_or_default(), &lane.params)
            ));
            written.extend(lane.seed.filter(|&seed| seed != 1).map(|seed| format!("vseed={seed}")));
            written.extend(lane.evaluations.map(|evaluations| format!("ve={evaluations}")));
        }
        written
    }

    pub(super) fn begin(value: &str) -> Result<Self> {
        let budget =
            value.strip_prefix(['s', 'e']).and_then(|budget| budget.parse().ok()).ok_or_else(damaged)?;
        Ok(Self { lanes: Vec::new(), timed: value.starts_with('s'), budget })
    }

    /// Returns whether the field is one of a lane's.
    pub(super) fn read(&mut self, key: &str, value: &str) -> Result<bool> {
        match (key, self.lanes.last_mut()) {
            ("vs", _) => {
                let (solver, params) = fields::read_call(value)?;
                self.lanes.push(RunOptions { solver: Some(solver), params, ..RunOptions::default() });
            }
            ("vseed", Some(lane)) => lane.seed = Some(fields::read_whole(value)?),
            ("ve", Some(lane)) => lane.evaluations = Some(fields::read_whole(value)?),
            _ => return Ok(false),
        }
        Ok(true)
    }
}
