//! Routes whose stops have amounts and times, and the operators on them: what split deliveries and time windows share.

pub mod giant_tour;
pub mod insertion;
pub mod relocate;
pub mod split;
pub mod two_opt;

mod data;
mod exchange;
mod k_split;
mod local_search;
mod priced_places;
mod rewrite;
mod ruin_and_recreate;
mod splitting_swap;
mod string_removal;
mod trip;
mod two_opt_star;

pub use data::ProblemData;
pub use local_search::LocalSearch;
pub use rewrite::Incumbent;
pub use ruin_and_recreate::RuinAndRecreate;
pub use trip::{Position, Trip, Visit, length_of, merged};
