//! What the problems on a street graph share.

use crate::{
    error::Result,
    graph::{
        UnionFind,
        scatter::{scatter, to_map},
    },
    model::{Document, Instance, Settings, disconnected},
    random::Random,
};

/// The root is in the middle.
pub fn scatter_around_root(settings: &Settings) -> (Document, Random) {
    let (nodes, layout) = (settings.count("nodes"), settings.text("layout"));
    let (mut document, mut random) =
        (Document::new("", &format!("{layout}-{nodes}")), Random::new(settings.number("seed") as u64));
    let others = scatter(&layout, nodes - 1, Some([0.5; 2]), &mut random);
    document.set_points([[0.5; 2]].into_iter().chain(others).map(to_map));
    (document, random)
}

/// About the distance between neighbours.
pub fn spacing(document: &Document) -> f64 {
    let farthest =
        document.customers().map(|node| document.distance(document.depot, node)).fold(0.0, f64::max);
    crate::error::brief(1.5 * farthest / (document.nodes() as f64).sqrt()).min(crate::limits::MAGNITUDE)
}

pub fn identity(document: &Document) -> Vec<f64> {
    let places = document.edges.as_flattened().iter().chain([&document.depot]).map(|&node| node as f64);
    let kinds = document.kinds.iter().map(|&kind| f64::from(kind as u8));
    let amounts = [&document.lengths, &document.prizes, &document.opening_costs, &document.demands];
    places
        .chain(kinds)
        .chain(amounts.into_iter().chain(&document.assignment_costs).flatten().copied())
        .collect()
}

pub fn has_street(instance: &Instance, edge: [usize; 2]) -> bool {
    instance.streets().find(edge).is_some()
}

/// Refuses listed edges that do not reach every node.
pub fn require_connected(document: &Document) -> Result<()> {
    if document.edges.is_empty() {
        return Ok(());
    }
    let mut parts = UnionFind::new(document.nodes());
    for &[a, b] in &document.edges {
        parts.join(a, b);
    }
    match (0..document.nodes()).find(|&node| parts.find(node) != parts.find(0)) {
        None => Ok(()),
        Some(node) => Err(disconnected(&document.label(0), &document.label(node))),
    }
}
