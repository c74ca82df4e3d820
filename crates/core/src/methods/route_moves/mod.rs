//! Moves on routes from one depot, a file each. `evaluate` prices a move and changes nothing; `apply` makes it.
//!
//! A route is its stops without the depot. Leg `k` leads to stop `k`, and the last leg leads home.

mod cut;
mod exchange;
pub mod or_opt;
pub mod relocate;
pub mod swap;
pub mod three_opt;
pub mod two_opt;
pub mod two_opt_star;

pub(crate) use cut::{Cut, Delta, Side};
pub(crate) use exchange::Exchange;

/// The node at which a leg ends.
#[inline(always)]
pub(crate) fn end_of(stops: &[usize], leg: usize, depot: usize) -> usize {
    *stops.get(leg).unwrap_or(&depot)
}

/// The node at which a leg starts.
#[inline(always)]
pub(crate) fn start_of(stops: &[usize], leg: usize, depot: usize) -> usize {
    end_of(stops, leg.wrapping_sub(1), depot)
}
