//! A network as the map draws it.

use super::model::Pcsn;
use crate::model::{Drawing, Figure, Group, Instance, Layer, Solution};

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
        figures: vec![
            Figure { name: "edges", value: length },
            Figure { name: "prizes left out", value: forgone },
        ],
        legend: "A dot's size is its prize. A circled customer needs two paths to the root.",
        edges,
        ..Drawing::default()
    }
}
