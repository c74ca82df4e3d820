//! Routes and trees as the map draws them.

use crate::{
    methods::savings::legs,
    model::{Drawing, Group, Instance, Solution},
};

pub fn routes(instance: &Instance, solution: &Solution) -> Drawing {
    let document = instance.document();
    let mut drawing = Drawing::default();
    for route in solution.routes().unwrap_or_default() {
        let mut legs = legs(document.depot, route);
        legs.truncate(legs.len() - usize::from(instance.has_open_routes()));
        drawing.groups.push(Group {
            nodes: route.clone(),
            load: route.iter().filter_map(|&node| document.demands.get(node)).sum(),
            length: instance.distances().total(&legs),
            ..Group::default()
        });
        drawing.edges.extend(legs);
    }
    drawing
}

/// A tree with no parts of its own is one group, of the nodes that it has reached.
pub fn tree(instance: &Instance, solution: &Solution) -> Drawing {
    let edges = solution.edges().unwrap_or_default().to_vec();
    let mut is_reached = vec![false; instance.nodes()];
    edges.iter().flatten().for_each(|&node| is_reached[node] = true);
    let nodes = (0..instance.nodes()).filter(|&node| is_reached[node]).collect();
    let group =
        Group { nodes, length: instance.distances().total(&edges), tint: Some(0), ..Group::default() };
    Drawing { edges, groups: vec![group], ..Drawing::default() }
}
