//! A network as the map draws it.

use super::model::Pcsn;
use crate::{
    graph::UnionFind,
    model::{Drawing, Figure, Group, Instance, Layer, Solution},
};

/// The parts of a network under construction count as built, as they do in its cost, before they reach the root.
pub fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let pcsn = instance.model::<Pcsn>();
    let edges = solution.edges().unwrap_or_default().to_vec();
    let used = pcsn.network_of(&edges);
    let rings = pcsn.rings(&used);
    let on_rings = edges.iter().copied().filter(|&edge| rings.is_on_ring(edge)).collect();
    let nodes =
        (0..instance.nodes()).filter(|&node| node == pcsn.root || pcsn.touches(&used, node)).collect();
    let length = pcsn.streets.total(&edges);
    let forgone = pcsn.left_out(&used).fold(0.0, |sum, node| sum + pcsn.prizes[node]);
    Drawing {
        groups: vec![Group { nodes, length, tint: Some(0), ..Group::default() }],
        layers: vec![Layer::new("graph", pcsn.streets.edges.clone()), Layer::new("ring", on_rings)],
        figures: parts(length, forgone),
        legend: "A dot's size is its prize. A circled customer needs two paths to the root.",
        edges,
        ..Drawing::default()
    }
}

/// Only a customer that is joined to the root brings its prize.
pub fn draw_as_checked(instance: &Instance, solution: &Solution) -> Drawing {
    let pcsn = instance.model::<Pcsn>();
    let mut drawing = draw(instance, solution);
    let mut pieces = UnionFind::new(instance.nodes());
    drawing.edges.iter().for_each(|&[a, b]| _ = pieces.join(a, b));
    let loose = (0..instance.nodes()).filter(|&node| pieces.find(node) != pieces.find(pcsn.root));
    let forgone = loose.fold(0.0, |sum, node| sum + pcsn.prizes[node]);
    drawing.figures = parts(pcsn.streets.total(&drawing.edges), forgone);
    drawing
}

fn parts(length: f64, forgone: f64) -> Vec<Figure> {
    vec![Figure { name: "edges", value: length }, Figure { name: "prizes left out", value: forgone }]
}
