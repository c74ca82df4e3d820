//! Every problem and solver, and all that goes from a name to one. Forms, `--set`, links and the reference page all derive from here.

mod depot;
#[cfg(feature = "editions")]
pub mod edition;
mod flags;
mod gallery;
mod instances;
mod reading;
mod travel_times;

pub use crate::model::{
    Domain, Effort, Feature, Handles, Line, Linking, Mode, NodeColumn, NodeField, PageSpec, Param, Params,
    ProblemSpec, Relaxation, SmallExample, SolverGroup, SolverSpec, Value, Words,
};
pub use gallery::{GALLERY, example};
pub(crate) use instances::generate_document;
pub use reading::{preview, read, read_saved};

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
    &problems::rcpsp::PROBLEM,
    &problems::flowshop::PROBLEM,
    &problems::referees::PROBLEM,
    &problems::sudoku::PROBLEM,
    &problems::lcs::PROBLEM,
    &problems::pareto::PROBLEM,
];

/// Finds a problem by id.
pub fn problem(id: &str) -> Result<&'static ProblemSpec> {
    Some(listed_problem(id)?).filter(|problem| !problem.solvers.is_empty()).ok_or_else(Error::not_in_module)
}

/// In one of the page's modules, this may be no more than the problem's generator.
fn listed_problem(id: &str) -> Result<&'static ProblemSpec> {
    listed().find(|problem| problem.id.eq_ignore_ascii_case(id) && !problem.generator.is_empty()).ok_or_else(
        || {
            if listed().any(|problem| problem.is_abridged) {
                return Error::not_in_module();
            }
            let ids: Vec<_> = listed().map(|problem| problem.id).collect();
            Error::new(
                format!("There is no problem {}.", quoted(id)),
                format!("Choose one of {}.", ids.join(", ")),
            )
        },
    )
}

/// Code that every module runs must go through this, since a mention of [`PROBLEMS`] links in all solvers.
fn listed() -> impl Iterator<Item = &'static ProblemSpec> {
    #[cfg(all(feature = "editions", target_family = "wasm"))]
    return edition::installed().iter();
    #[cfg(not(all(feature = "editions", target_family = "wasm")))]
    PROBLEMS.iter().copied()
}
