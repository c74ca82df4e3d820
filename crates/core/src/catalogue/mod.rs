//! Every problem and solver, and all that goes from a name to one. Forms, `--set`, links and the reference page all derive from here.

mod flags;
mod gallery;
mod instances;
mod reading;
mod travel_times;

pub use crate::model::{
    Domain, Effort, Feature, Handles, Line, Linking, Mode, NodeColumn, NodeField, PageSpec, Param, Params,
    ProblemSpec, Relaxation, SmallExample, SolverSpec, Value, Words,
};
pub use gallery::{GALLERY, example};
pub use reading::{preview, read};

use crate::{
    error::{Error, Result, quoted},
    problems,
};

pub static PROBLEMS: &[&ProblemSpec] = &[
    &problems::cvrp::PROBLEM,
    &problems::fsm::PROBLEM,
    &problems::cmst::PROBLEM,
    &problems::mst::PROBLEM,
    &problems::ocst::PROBLEM,
    &problems::qmst::PROBLEM,
    &problems::bdmst::PROBLEM,
    &problems::tsp::PROBLEM,
    &problems::sdvrp::PROBLEM,
    &problems::vrptw::PROBLEM,
    &problems::phub::PROBLEM,
    &problems::confl::PROBLEM,
    &problems::pcsn::PROBLEM,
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
