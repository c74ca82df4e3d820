//! Constructions that fill one vehicle after another. They differ in the [`Rule`] that says who joins the open route next.

mod draft;
pub mod insertion;
mod sequential;
pub mod two_opt;

pub(crate) use draft::Draft;
pub(crate) use sequential::{Choice, Rule, Sequential};
