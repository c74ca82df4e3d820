//! Distances, points and trees. Nothing here knows a problem.

mod compact;
mod distances;
mod edges;
mod kd_tree;
mod metric;
mod mst;
mod nearest;
mod places;
mod scaling;
pub mod scatter;
mod shortest_paths;
mod streets;
mod union_find;

pub use shortest_paths::ShortestPaths;

pub use compact::CompactTable;
pub use distances::Distances;
pub(crate) use edges::{difference, edge_set};
pub use kd_tree::KdTree;
pub use metric::{Globe, Metric, Rounding};
pub use mst::{indexed_spanning_tree, minimum_spanning_tree};
pub use nearest::Nearest;
pub use places::Places;
pub use scaling::scale_to_plane;
pub use streets::{Paths, Streets, gabriel_edges, unblocked};
pub use union_find::{UnionFind, branches};
