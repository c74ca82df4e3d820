//! The bundled examples of all problems.

use super::PROBLEMS;
use crate::{
    error::{Error, Result, quoted},
    model::{Example, Instance, params_of},
};

/// The page opens on the first.
pub static GALLERY: &[Example] = &gather::<{ count() }>();

const fn count() -> usize {
    let (mut count, mut problems) = (0, PROBLEMS);
    while let [problem, rest @ ..] = problems {
        count += problem.examples.len();
        problems = rest;
    }
    count
}

/// The problems' examples in one row. Iterators cannot run at compile time.
const fn gather<const COUNT: usize>() -> [Example; COUNT] {
    let mut all = [PROBLEMS[0].examples[0]; COUNT];
    let mut free: &mut [Example] = &mut all;
    let mut problems = PROBLEMS;
    while let [problem, rest @ ..] = problems {
        let (own, after) = free.split_at_mut(problem.examples.len());
        own.copy_from_slice(problem.examples);
        free = after;
        problems = rest;
    }
    all
}

/// Builds a bundled example by id.
pub fn example(id: &str) -> Result<Instance> {
    let example = GALLERY.iter().find(|example| example.id == id).ok_or_else(|| {
        let ids: Vec<_> = GALLERY.iter().map(|example| example.id).collect();
        Error::new(
            format!("There is no example {}.", quoted(id)),
            format!("Choose one of {}.", ids.join(", ")),
        )
    })?;
    let params = params_of(example.settings);
    let mut document = super::generate_document(example.problem, &params)?;
    document.name = example.name.to_owned();
    Instance::new(document)
}
