//! What the spanning tree problems share: one representation, its operators, and the searches on it.

pub mod analysis;
mod construction;
pub mod crossover;
pub mod encodings;
mod exchange;
mod geometry;
mod graph;
pub mod local_search;
mod objective;
pub mod population;
mod rating;
mod record;
pub mod telling;
mod tree;

pub(crate) use construction::{
    Builder, Construction, Growth, Initialiser, RandomTree, kruskal, prufer_tree, random_tree,
};
pub(crate) use exchange::Exchange;
pub(crate) use geometry::Geometry;
pub(crate) use graph::{Edge, Graph};
pub(crate) use objective::{CostedTree, Objective};
pub(crate) use rating::{Lengths, Rating};
pub(crate) use record::{Record, report_record};
pub(crate) use telling::Show;
pub(crate) use tree::Tree;
