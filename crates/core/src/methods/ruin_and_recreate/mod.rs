//! Ruin and recreate (Christiaens and Vanden Berghe 2020) on routes and subtrees, as moves for the annealing: a few
//! neighbouring groups each lose some customers, which are then put back one by one where they cost least.

mod cheapest_place;
mod context;
mod edge_exchange;
mod ejection_chain;
mod group;
mod moves;
mod partition;
mod priced_places;
mod radial_removal;
mod recreate;
mod route;
mod ruin;
mod shape;
mod string_removal;
mod subtree;

pub(crate) use moves::{RuinAndRecreate, start_on_routes};
