//! What a run is asked to do.

use crate::{
    error::{Error, Result},
    limits,
    model::{Document, Instance, Params, Solution},
};
use serde::{Deserialize, Serialize};

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct RunOptions {
    /// A solver's id, or a name from the literature. By default, the problem's first solver.
    pub solver: Option<String>,
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub params: Params,
    /// 1 by default.
    pub seed: Option<u64>,
    /// Only time spent working counts.
    pub seconds: Option<f64>,
    pub evaluations: Option<u64>,
    /// A feasible solution to start from, for a solver that takes one.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub from: Option<Solution>,
    /// The rest of the analysis set, for a solver that learns from several instances.
    #[serde(skip_serializing)]
    pub companions: Vec<Document>,
}

impl RunOptions {
    /// Names the parameters that are set, but have no effect beside the others.
    pub fn warnings(&self, instance: &Instance) -> Vec<String> {
        let configured = instance.problem().configure(self.solver.as_deref(), &self.params);
        configured.map(|(_, settings)| settings.warnings()).unwrap_or_default()
    }

    /// The same run in its one canonical spelling: the solver's id, and only the changed parameters.
    pub fn normalised(&self, instance: &Instance) -> Result<Self> {
        self.validate()?;
        let (spec, settings) = instance.problem().configure(self.solver.as_deref(), &self.params)?;
        let most = if spec.takes_companions { limits::COMPANIONS } else { 0 };
        if self.companions.len() > most {
            let cause = format!("{} takes {most} further instances, not {}.", spec.id, self.companions.len());
            return Err(Error::new(cause, "Leave some out."));
        }
        if let Some(solution) = &self.from {
            if !spec.takes_solution {
                let able = instance.problem().solvers.iter().filter(|solver| solver.takes_solution);
                let ids: Vec<_> = able.map(|solver| solver.id).collect();
                return Err(Error::new(
                    format!("{} cannot start from a solution.", spec.id),
                    format!("Choose a solver that can: {}.", ids.join(", ")),
                ));
            }
            instance.require_solvable()?;
            if let Some(violation) = instance.check(solution).violations.first() {
                return Err(Error::new(
                    format!("The solution to improve is not feasible. {violation}"),
                    "Complete or mend it first.",
                ));
            }
        }
        Ok(Self {
            solver: Some(spec.id.to_owned()),
            params: settings.changed,
            seed: Some(self.seed.unwrap_or(1)),
            ..self.clone()
        })
    }

    pub(crate) fn validate(&self) -> Result<()> {
        if self.seconds.is_some() && self.evaluations.is_some() {
            return Err(Error::new("The run has two budgets.", "Give seconds or evaluations, not both."));
        }
        if let Some(seconds) = self.seconds.filter(|seconds| !(seconds.is_finite() && *seconds > 0.0)) {
            return Err(Error::new(format!("The budget is {seconds} seconds."), "Give a number above 0."));
        }
        for (what, value, least) in [("number of evaluations", self.evaluations, 1), ("seed", self.seed, 0)] {
            if let Some(value) = value.filter(|value| !(least..=limits::WHOLE_NUMBER).contains(value)) {
                return Err(Error::new(
                    format!("The {what} is {value}."),
                    format!("Give a whole number from {least} to {}.", limits::WHOLE_NUMBER),
                ));
            }
        }
        Ok(())
    }
}
