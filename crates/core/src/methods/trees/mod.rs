//! What the spanning tree problems share: one representation, its operators, and the searches on it.

pub mod analysis;
pub mod crossover;
pub mod evolution;
pub mod generational;
mod geometry;
mod growing;
pub mod kruskal;
mod model;
mod tree;
pub mod wander;

pub(crate) use geometry::Compass;
pub(crate) use growing::{Builder, Grower, Growth, RandomTree, Sprout, prufer_tree, random_tree};
pub(crate) use model::{Costing, Edge, Graph, Model, Rating, Record, Walker, report_record};
pub(crate) use tree::{Exchange, Tree};
