//! The tree and the service as the map draws them.

use crate::model::{Drawing, Figure, Group, Instance, Layer, Solution};

pub fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let Solution::Facilities { edges, open, assignments } = solution else { return Drawing::default() };
    let (document, streets) = (instance.document(), instance.streets());
    let group = |&facility: &usize| {
        let served = assignments.iter().filter(|pair| pair[1] == facility).map(|pair| pair[0]);
        Group { nodes: served.chain([facility]).collect(), ..Group::default() }
    };
    let tree = streets.total(edges);
    let opening = open.iter().fold(0.0, |sum, &node| sum + document.opening_costs[node]);
    let service = (instance.check(solution).cost - tree - opening).max(0.0);
    Drawing {
        edges: [&edges[..], assignments].concat(),
        groups: open.iter().map(group).collect(),
        trunk: edges.len(),
        hubs: open.clone(),
        layers: vec![Layer::new("graph", streets.edges.clone())],
        figures: [("opening", opening), ("tree", tree), ("service", service)]
            .map(|(name, value)| Figure { name, value })
            .into(),
        legend: "Squares are facilities, filled if open. The heavy tree joins them to the root, and coloured lines serve the customers.",
        ..Drawing::default()
    }
}
