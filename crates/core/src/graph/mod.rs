//! Distances, points and trees. Nothing here knows a problem.

mod distances;
mod edges;
mod metric;
mod mst;
mod nearest;
mod scaling;
pub mod scatter;
mod shortest_paths;
mod streets;
mod sweep;
mod union_find;

pub use shortest_paths::ShortestPaths;

pub use distances::Distances;
pub(crate) use edges::{difference, edge_set};
pub use metric::{Globe, Metric, Rounding};
pub use mst::minimum_spanning_tree;
pub use nearest::Nearest;
pub use scaling::scale_to_plane;
pub use streets::{Paths, Streets, gabriel_edges, unblocked};
pub use sweep::Sweep;
pub use union_find::{UnionFind, branches};
