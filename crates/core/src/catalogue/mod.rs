//! Every problem and solver. Forms, `--set`, links and the reference page all derive from here.

mod params;
mod spec;

pub use params::{Domain, Param, Params, Value};
pub(crate) use params::{Settings, params_of};
pub use spec::{Effort, Line, ProblemSpec, Relaxation, SolverSpec, Words};
pub(crate) use spec::{Ground, NETWORKS, ROUTES, Rules, SAVINGS, Start, TREES, line};

use crate::error::{Error, Result, quoted};

pub static PROBLEMS: &[&ProblemSpec] = &[
    &crate::problems::cvrp::PROBLEM,
    &crate::problems::fsm::PROBLEM,
    &crate::problems::cmst::PROBLEM,
    &crate::problems::ocst::PROBLEM,
    &crate::problems::qmst::PROBLEM,
    &crate::problems::bdmst::PROBLEM,
    &crate::problems::tsp::PROBLEM,
    &crate::problems::sdvrp::PROBLEM,
    &crate::problems::vrptw::PROBLEM,
    &crate::problems::phub::PROBLEM,
    &crate::problems::confl::PROBLEM,
    &crate::problems::pcsn::PROBLEM,
];

/// Finds a problem by id.
pub fn problem(id: &str) -> Result<&'static ProblemSpec> {
    PROBLEMS.iter().copied().find(|problem| problem.id.eq_ignore_ascii_case(id)).ok_or_else(|| {
        let ids: Vec<_> = PROBLEMS.iter().map(|problem| problem.id).collect();
        Error::new(
            format!("There is no problem {}.", quoted(id)),
            format!("Choose one of {}.", ids.join(", ")),
        )
    })
}

impl ProblemSpec {
    /// Finds a solver by id or by a name from the literature, and checks the parameters against it.
    pub(crate) fn configure(
        &self,
        name: Option<&str>,
        given: &Params,
    ) -> Result<(&'static SolverSpec, Settings)> {
        let (solver, mut params) = match name {
            None => (self.solvers[0], Params::new()),
            Some(name) => self.solver(name)?,
        };
        let mut given = given.clone();
        // `variant=SPLIT.200.9.25%` stands for several parameters, which others may override.
        if let Some(named) = given.get("variant").and_then(|variant| (solver.alias)(&variant.to_string())) {
            given.remove("variant");
            params.extend(named);
        }
        params.extend(given);
        Ok((solver, Settings::check(solver.id, solver.params, &params)?))
    }

    fn solver(&self, name: &str) -> Result<(&'static SolverSpec, Params)> {
        let by_id = self.solvers.iter().find(|solver| solver.id.eq_ignore_ascii_case(name));
        by_id
            .map(|&solver| (solver, Params::new()))
            .or_else(|| self.solvers.iter().find_map(|&solver| Some((solver, (solver.alias)(name)?))))
            .ok_or_else(|| {
                let ids: Vec<_> = self.solvers.iter().map(|solver| solver.id).collect();
                Error::new(
                    format!("There is no solver {} for the problem {}.", quoted(name), self.id),
                    format!("Choose one of {}, or read the instance as another problem.", ids.join(", ")),
                )
            })
    }
}
