//! The moves on routes. A route is a linked list, and a customer is offered only places near it, so a move that is undone
//! takes no longer on long routes than on short ones.

mod cheapest_place;
mod context;
mod edge_exchange;
mod moves;
mod plan;
mod priced_places;
mod recreate;
mod string_removal;
mod timetable;

pub(crate) use context::Context;
pub(crate) use moves::RouteMoves;
