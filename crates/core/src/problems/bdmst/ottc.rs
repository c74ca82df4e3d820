//! One-time tree construction. A node's eccentricity is its distance to the farther end of a longest
//! path, so two distances a node do the work of the thesis's matrix.

use super::model::Bdmst;
use crate::{
    methods::trees::{Builder, Edge, Growth, Tree},
    model::facts::{Rule, TreeFact},
    order,
    random::Random,
};
use std::sync::Arc;

/// A node outside the tree, and its nearest eligible node.
#[derive(Clone, Copy)]
struct Outsider {
    node: usize,
    parent: usize,
    distance: f64,
}

#[derive(Clone)]
pub struct Ottc {
    bdmst: Arc<Bdmst>,
    root: usize,
    /// The nodes that can take another edge.
    eligible: Vec<usize>,
    /// By node, the edges to the two ends of a longest path.
    hops: Vec<[usize; 2]>,
    diameter: usize,
    outside: Vec<Outsider>,
    edges: Vec<Edge>,
}

impl Ottc {
    pub fn boxed(bdmst: &Arc<Bdmst>, root: usize) -> Box<dyn Builder> {
        let outside = (0..bdmst.nodes())
            .filter(|&node| node != root)
            .map(|node| Outsider { node, parent: root, distance: bdmst.distances.get(root, node) })
            .collect();
        Box::new(Self {
            bdmst: Arc::clone(bdmst),
            root,
            eligible: Vec::new(),
            hops: vec![[0; 2]; bdmst.nodes()],
            diameter: 0,
            outside,
            edges: Vec::new(),
        })
    }

    fn is_eligible(&self, node: usize) -> bool {
        self.hops[node][0].max(self.hops[node][1]) < self.bdmst.bound
    }

    /// The newcomer becomes one end of a longer longest path.
    fn lengthen(&mut self, newcomer: usize, end: usize) {
        self.diameter += 1;
        let tree = Tree::new(self.bdmst.nodes(), &self.edges);
        let hops = tree.depths(&[newcomer]);
        for (node, hops) in hops.into_iter().enumerate().filter(|&(_, hops)| hops != usize::MAX) {
            self.hops[node][end] = hops;
        }
        self.eligible = self.eligible.iter().copied().filter(|&node| self.is_eligible(node)).collect();
        for place in 0..self.outside.len() {
            let Outsider { node, parent, .. } = self.outside[place];
            if !self.is_eligible(parent) {
                let distance = |&other: &usize| self.bdmst.distances.get(node, other);
                let nearest = self.eligible[order::lowest(self.eligible.iter().map(distance))];
                self.outside[place] = Outsider { node, parent: nearest, distance: distance(&nearest) };
            }
        }
    }
}

impl Builder for Ottc {
    fn advance(&mut self, _: &mut Random) -> Growth {
        if self.eligible.is_empty() {
            self.eligible.push(self.root);
            return Growth::Step(TreeFact::Centred { nodes: vec![self.root], is_random: false });
        }
        if self.outside.is_empty() {
            return Growth::Done;
        }
        let Outsider { node, parent, distance: length } =
            self.outside.remove(order::lowest(self.outside.iter().map(|outsider| outsider.distance)));
        self.edges.push([parent, node]);
        self.hops[node] = self.hops[parent].map(|hops| hops + 1);
        if let Some(kept) = self.hops[node].iter().position(|&hops| hops > self.diameter) {
            self.lengthen(node, 1 - kept);
        }
        if self.is_eligible(node) {
            self.eligible.push(node);
            for outsider in &mut self.outside {
                let distance = self.bdmst.distances.get(node, outsider.node);
                if distance < outsider.distance {
                    *outsider = Outsider { parent: node, distance, ..*outsider };
                }
            }
        }
        let rule = Rule::Within {
            reach: self.diameter,
            limit: self.bdmst.bound,
            is_diameter: true,
            is_random: false,
        };
        Growth::Step(TreeFact::Added { edge: [parent, node], length, rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn prefer(&mut self, [a, b]: Edge) {
        // Of equally near nodes, the first is taken.
        if let Some(place) = self.outside.iter().position(|outsider| [a, b].contains(&outsider.node)) {
            self.outside.swap(0, place);
            self.outside[0].parent = a + b - self.outside[0].node;
        }
    }

    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let is_outside = |node: &usize| self.outside.iter().any(|outsider| outsider.node == *node);
        let [parent, _] = [[a, b], [b, a]]
            .into_iter()
            .find(|[parent, node]| self.eligible.contains(parent) && is_outside(node))?;
        let reach = self.diameter.max(self.hops[parent][0].max(self.hops[parent][1]) + 1);
        Some(Rule::Within { reach, limit: self.bdmst.bound, is_diameter: true, is_random: false })
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
