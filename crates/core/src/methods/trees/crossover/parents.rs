//! Two trees that are to have a child, and the picture of the three.

use crate::{
    graph::edge_set,
    methods::trees::{Edge, Tree, telling::tree_scene},
    model::{Layer, Scene, facts::TreePopulationFact},
};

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

/// Parents and child side by side. An edge that the child has from one parent alone is marked in both.
pub fn family_scene(parents: [&[Edge]; 2], costs: [f64; 2], mut child: Scene) -> Scene {
    let sets = parents.map(edge_set);
    let inherited = edge_set(child.solution.edges().unwrap_or_default());
    let scenes = [0, 1].map(|side| {
        let has = |side: usize, edge: &Edge| sets[side].binary_search(edge).is_ok();
        let given = inherited.iter().copied().filter(|edge| has(side, edge) && !has(1 - side, edge));
        let layer = Layer::new(["from-first", "from-second"][side], given.collect());
        child.layers.push(layer.clone());
        let parent =
            tree_scene(parents[side]).costing(costs[side]).in_role(["first-parent", "second-parent"][side]);
        Scene { layers: vec![layer], circle: child.circle, ..parent }
    });
    child.in_role("child").after(scenes)
}
