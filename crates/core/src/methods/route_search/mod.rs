//! Local search and tabu search over whole neighbourhoods of a tour or of routes, one move a step.
//!
//! A tour is one route from its start, so the two share everything. The operators are those of `route_moves`.

pub mod descent;
pub mod neighbourhood;
pub mod start;
pub mod tabu;

mod moves;
mod plan;
mod scan;
mod shortlist;

pub(crate) use plan::Plan;
