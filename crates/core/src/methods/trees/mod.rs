//! What the spanning tree problems share: one representation, its operators, and the searches on it.

pub mod analysis;
pub mod crossover;
pub mod evolution;
mod facts;
pub mod generational;
pub mod generator;
mod geometry;
mod growing;
pub mod kruskal;
mod model;
mod tree;
pub mod wander;

pub use facts::{Rule, TreeFact};
pub(crate) use geometry::Compass;
pub(crate) use growing::{Builder, Grower, Growth, RandomTree, Sprout, prufer_tree, random_tree};
pub(crate) use model::{Costing, Edge, Graph, Model, Rating, Record, Walker, report_record};
pub(crate) use tree::{Exchange, Tree};

use crate::{
    instance::{Document, Instance},
    problems::common::checking,
    run::{Drawing, Group},
    solution::{Solution, Verdict},
};

/// A tree with no parts of its own is one group, of the nodes that it has reached.
pub(crate) fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let edges = solution.edges().unwrap_or_default().to_vec();
    let mut is_reached = vec![false; instance.nodes()];
    edges.iter().flatten().for_each(|&node| is_reached[node] = true);
    let nodes = (0..instance.nodes()).filter(|&node| is_reached[node]).collect();
    let group =
        Group { nodes, length: instance.distances().total(&edges), tint: Some(0), ..Group::default() };
    Drawing { edges, groups: vec![group], ..Drawing::default() }
}

/// Refuses what is no spanning tree, and leaves the rest to `judge`.
pub(crate) fn check(
    instance: &Instance,
    solution: &Solution,
    judge: fn(&Document, &[Edge]) -> Verdict,
) -> Verdict {
    let Some(edges) = solution.edges() else {
        return Verdict::malformed("A solution to a tree problem is a list of edges.");
    };
    checking::spanning_tree(instance.document(), edges, 0)
        .map_or_else(Verdict::malformed, |_| judge(instance.document(), edges))
}
