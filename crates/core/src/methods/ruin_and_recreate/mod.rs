//! Ruin and recreate on routes and subtrees, as moves for the annealing.

mod chains;
mod group;
mod regrouping;
mod route;
mod subtree;

pub(crate) use regrouping::{Regrouping, Terms};
pub(crate) use route::Route;
pub(crate) use subtree::Subtree;
