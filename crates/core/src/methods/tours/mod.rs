//! A tour through all nodes, and the operators that build or change one.

pub mod ant;
pub mod double_bridge;
pub mod euler_walk;
pub mod lin_kernighan;
pub mod neighbour_lists;
pub mod one_way;
pub mod pheromone;
pub mod two_opt;

mod tour;
mod undo;

pub use tour::{Direction, Tour};
pub use undo::UndoableTour;
