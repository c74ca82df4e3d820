//! Fischer and Merz's path merging: from a random node outside the child, the parents in turn give their shortest
//! path into it. A path is as long as the ratings of its edges.

use super::Mating;
use crate::{
    methods::trees::{Edge, Rating, Tree},
    model::{Lens, facts::TreePopulationFact},
    order,
    random::Random,
};

pub fn cross(mating: Mating, rating: &dyn Rating, random: &mut Random, lens: &mut Lens) -> Vec<Edge> {
    let nodes = mating.graph.nodes;
    let mut waiting: Vec<_> = (0..nodes).collect();
    random.shuffle(&mut waiting);
    let mut searches = mating.parents.trees.each_ref().map(|tree| PathSearch::new(tree, rating));
    let mut is_in_child = vec![false; nodes];
    is_in_child[waiting[0]] = true;
    let mut child = Vec::with_capacity(nodes);
    let mut parent = 0;
    for start in waiting {
        if is_in_child[start] {
            continue;
        }
        let search = &mut searches[parent];
        let end = search.nearest(start, &is_in_child);
        let mut node = end.node;
        while node != start {
            child.push([node, search.reached_from[node]]);
            node = search.reached_from[node];
            is_in_child[node] = true;
        }
        lens.step(|| {
            let path = search.tree.nodes_between([start, end.node]);
            (TreePopulationFact::PathInherited { parent, path, length: end.distance }, (mating.show)(&child))
        });
        parent = 1 - parent;
    }
    child
}

#[derive(Clone, Copy)]
struct Reached {
    node: usize,
    distance: f64,
}

/// Dijkstra's algorithm within one parent.
struct PathSearch<'a> {
    tree: &'a Tree,
    /// Of the edge above each node.
    lengths: Vec<f64>,
    frontier: Vec<Reached>,
    reached_from: Vec<usize>,
}

impl<'a> PathSearch<'a> {
    fn new(tree: &'a Tree, rating: &dyn Rating) -> Self {
        let length = |node| if tree.is_root(node) { 0.0 } else { rating.rate(tree.edge_above(node), &[]) };
        Self {
            tree,
            lengths: (0..tree.nodes()).map(length).collect(),
            frontier: Vec::new(),
            reached_from: vec![0; tree.nodes()],
        }
    }

    fn nearest(&mut self, start: usize, is_target: &[bool]) -> Reached {
        self.frontier.clear();
        self.reached_from[start] = start;
        let mut at = Reached { node: start, distance: 0.0 };
        while !is_target[at.node] {
            let came_from = self.reached_from[at.node];
            for node in self.tree.neighbours(at.node).filter(|&next| next != came_from) {
                self.reached_from[node] = at.node;
                let distance = at.distance + self.lengths[self.tree.lower_end([at.node, node])];
                self.frontier.push(Reached { node, distance });
            }
            at = self
                .frontier
                .swap_remove(order::lowest(self.frontier.iter().map(|reached| reached.distance)));
        }
        at
    }
}
