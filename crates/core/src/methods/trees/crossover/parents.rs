//! Two trees that are to have a child, and the picture of the three.

use crate::{
    graph::edge_set,
    methods::trees::{Edge, Tree, telling::tree_scene},
    model::{Layer, Scene, Shading, facts::TreePopulationFact},
};

const LEGEND: &str = "Blue: only in parent 1. Orange: only in parent 2. Grey: in both.";

#[derive(Clone)]
pub struct Parents {
    pub trees: [Tree; 2],
    pub costs: [f64; 2],
}

impl Parents {
    /// Without edges.
    pub fn new(nodes: usize) -> Self {
        Self { trees: [(); 2].map(|()| Tree::new(nodes, &[])), costs: [0.0; 2] }
    }

    pub fn load(&mut self, side: usize, edges: &[Edge], cost: f64) {
        self.trees[side].load(edges);
        self.costs[side] = cost;
    }

    /// Whether each has the edge.
    pub fn have(&self, edge: Edge) -> [bool; 2] {
        self.trees.each_ref().map(|tree| tree.has(edge))
    }

    pub fn common_edges(&self) -> Vec<Edge> {
        self.trees[0].edges.iter().copied().filter(|&edge| self.trees[1].has(edge)).collect()
    }

    /// The step in which they were chosen from a population with these costs.
    pub fn paired(&self, population: &[f64], in_turn: bool) -> TreePopulationFact {
        let ranks = self.costs.map(|own| population.iter().filter(|&&cost| cost < own).count());
        TreePopulationFact::TreesPaired { costs: self.costs, ranks, size: population.len(), in_turn }
    }

    pub fn beside(&self, child: Scene) -> Scene {
        family_scene(self.trees.each_ref().map(|tree| &tree.edges[..]), self.costs, child)
    }
}

/// Parents and child side by side, with each edge coloured by which of the parents has it.
pub fn family_scene(parents: [&[Edge]; 2], costs: [f64; 2], child: Scene) -> Scene {
    let child_edges = child.solution.edges().unwrap_or_default();
    let [first, second, inherited] = [parents[0], parents[1], child_edges].map(edge_set);
    let has = |set: &[Edge], [a, b]: Edge| set.binary_search(&[a.min(b), a.max(b)]).is_ok();
    let shade = |&edge: &Edge| match [has(&first, edge), has(&second, edge)] {
        [true, false] => 0.0,
        [false, true] => 1.0,
        _ => 0.5,
    };
    let shading =
        |edges: &[Edge]| Some(Shading { shades: edges.iter().map(shade).collect(), legend: LEGEND });
    let parent = |side: usize| Scene {
        shading: shading(parents[side]),
        layers: vec![Layer::new(
            "inherited",
            parents[side].iter().copied().filter(|&edge| has(&inherited, edge)).collect(),
        )],
        circle: child.circle,
        ..tree_scene(parents[side]).costing(costs[side]).in_role("parent")
    };
    let scenes = [0, 1].map(parent);
    let role = if child_edges.len() < parents[0].len() { "child-so-far" } else { "child" };
    let new: Vec<_> =
        child_edges.iter().copied().filter(|&edge| !has(&first, edge) && !has(&second, edge)).collect();
    let layers = Vec::from_iter((!new.is_empty()).then(|| Layer::new("not-inherited", new)));
    Scene { shading: shading(child_edges), layers, ..child }.in_role(role).after(scenes)
}
