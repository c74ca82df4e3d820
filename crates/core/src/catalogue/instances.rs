//! Instances of a problem that is given by name.

use super::{listed_problem, problem as find_problem};
use crate::{
    error::Result,
    model::{Document, Instance, Params, ProblemSpec, Recipe, Settings},
};

impl Instance {
    /// Validates a document as the problem that it names.
    pub fn new(document: Document) -> Result<Self> {
        Self::of(find_problem(&document.problem)?, document, Vec::new())
    }

    /// Runs a problem's seeded generator. [`ProblemSpec::generator`](super::ProblemSpec) lists its parameters.
    pub fn generate(problem: &str, params: &Params) -> Result<Self> {
        generate(find_problem(problem)?, params)
    }
}

/// The document of a recipe, which every family's module can make.
pub(crate) fn generate_document(problem: &str, params: &Params) -> Result<Document> {
    Ok(generate(listed_problem(problem)?, params)?.document().clone())
}

fn generate(problem: &'static ProblemSpec, params: &Params) -> Result<Instance> {
    let settings = Settings::check(&format!("The {} generator", problem.id), problem.generator, params)?;
    (problem.rules.check_settings)(&settings)?;
    let mut document = (problem.rules.generate)(&settings);
    document.problem = problem.id.to_owned();
    document.recipe = Some(Recipe { problem: problem.id.to_owned(), params: settings.changed });
    Instance::of(problem, document, Vec::new())
}
