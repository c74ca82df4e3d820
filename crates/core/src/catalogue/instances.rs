//! Instances of a problem that is given by name.

use super::problem as find_problem;
use crate::{
    error::Result,
    model::{Document, Instance, Params, Recipe, Settings},
};

impl Instance {
    /// Validates a document as the problem that it names.
    pub fn new(document: Document) -> Result<Self> {
        Self::of(find_problem(&document.problem)?, document, Vec::new())
    }

    /// Runs a problem's seeded generator. [`ProblemSpec::generator`](super::ProblemSpec) lists its parameters.
    pub fn generate(problem: &str, params: &Params) -> Result<Self> {
        let problem = find_problem(problem)?;
        let settings = Settings::check(&format!("The {} generator", problem.id), problem.generator, params)?;
        let mut document = (problem.rules.generate)(&settings);
        document.problem = problem.id.to_owned();
        document.recipe = Some(Recipe { problem: problem.id.to_owned(), params: settings.changed });
        Self::new(document)
    }
}
