//! Hubs and spokes as the map draws them.

use super::model::Phub;
use crate::model::{Drawing, Group, Instance, Solution};

pub fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let Solution::Hubs { hub_of } = solution else { return Drawing::default() };
    let (document, nodes) = (instance.document(), instance.nodes());
    let mut drawing = Drawing {
        legend: "Squares are hubs. Width is flow, and the grey edges join the hubs.",
        ..Drawing::default()
    };
    drawing.hubs = (0..nodes).filter(|node| hub_of.contains(node)).collect();
    let group_of: Vec<_> =
        hub_of.iter().map(|hub| drawing.hubs.partition_point(|other| other < hub)).collect();
    let count = drawing.hubs.len();
    let (mut own, mut between) = (vec![0.0; nodes], vec![0.0; count * count]);
    for (from, row) in instance.model::<Phub>().flows.chunks(nodes).enumerate() {
        for (to, flow) in row.iter().enumerate() {
            own[from] += flow;
            own[to] += flow;
            between[group_of[from] * count + group_of[to]] += flow;
        }
    }
    if Some(count as f64) <= document.hubs {
        for (a, b) in (0..count).flat_map(|a| (0..a).map(move |b| (a, b))) {
            drawing.edges.push([drawing.hubs[a], drawing.hubs[b]]);
            drawing.flows.push(between[a * count + b] + between[b * count + a]);
        }
    }
    drawing.trunk = drawing.edges.len();
    drawing.groups = vec![Group::default(); count];
    for node in 0..nodes {
        drawing.groups[group_of[node]].nodes.push(node);
        if hub_of[node] != node {
            drawing.edges.push([node, hub_of[node]]);
            drawing.flows.push(own[node]);
        }
    }
    drawing.partial_cost = (Some(count as f64) > document.hubs).then(|| instance.check(solution).cost);
    drawing
}
