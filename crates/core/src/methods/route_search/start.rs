//! Where a search gets its first solution.

use crate::{
    error::{Error, Result},
    methods::annealing::with_defaults,
    model::{Setup, Solution, SolverGroup, SolverSpec, Stepper},
    run::unsuited,
};

/// The key of the parameter that names a construction.
pub const KEY: &str = "start";

pub enum Start {
    /// A name for the page, which is empty if the user has brought the solution.
    Given(Solution, &'static str),
    Built(Box<dyn Stepper>, &'static str),
}

impl Start {
    /// The run's own solution, if it has one, and else the problem's construction that the parameter names.
    pub fn of(setup: &Setup) -> Result<Self> {
        if let Some(solution) = setup.from {
            return Ok(Self::Given(solution.clone(), ""));
        }
        let (instance, id) = (setup.instance, setup.settings.text(KEY));
        let (construction, _) = instance.problem().configure(Some(&id), &Default::default())?;
        if let Some(lack) = unsuited(instance, construction) {
            let is_able = |other: &&&SolverSpec| {
                other.group == SolverGroup::Construction
                    && other.effort == construction.effort
                    && unsuited(instance, other).is_none()
            };
            let able: Vec<_> =
                instance.problem().solvers.iter().filter(is_able).map(|other| other.id).collect();
            return Err(Error::new(
                format!("The search cannot start from {id}, which {lack}."),
                format!("Set {KEY} to one of {}.", able.join(", ")),
            ));
        }
        Ok(Self::Built(with_defaults(construction, setup)?, construction.name))
    }
}
