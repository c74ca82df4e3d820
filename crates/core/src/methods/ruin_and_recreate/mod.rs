//! Ruin and recreate (Christiaens and Vanden Berghe 2020) on routes and on subtrees, as moves for the annealing: a few
//! neighbouring groups each lose some customers, which are then put back one by one where they cost least.

mod choice;
mod focus;
mod queue;
mod regions;
pub mod routes;
pub mod subtrees;

/// The chance that a place is overlooked, which keeps the greedy insertion from repeating itself.
const BLINK: f64 = 0.01;
/// A new group pays off only with several customers, so now and then one is opened whatever it costs.
const OPENING_CHANCE: f64 = 0.03;
