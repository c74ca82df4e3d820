//! What several problems share: parts of their checkers, generators, drawings and printed solutions.

pub mod checking;
pub mod completion;
pub mod demands;
pub mod depot_generator;
pub mod depot_model;
pub mod drawing;
pub mod networks;
pub mod printing;
pub mod tree_generator;
