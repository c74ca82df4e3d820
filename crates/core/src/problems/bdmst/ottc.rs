//! One-time tree construction. A node's eccentricity is its distance to the farther end of a longest
//! path, so two distances a node do the work of the thesis's matrix.

use super::roots::Site;
use crate::{
    methods::trees::{Builder, Edge, Growth, Tree},
    model::facts::{Rule, TreeFact},
    order,
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct Ottc {
    site: Arc<Site>,
    root: usize,
    /// The nodes that can take another edge.
    eligible: Vec<usize>,
    /// By node, the edges to the two ends of a longest path.
    hops: Vec<[usize; 2]>,
    diameter: usize,
    /// A node outside, the distance to its nearest eligible node, and that node.
    outside: Vec<(usize, f64, usize)>,
    edges: Vec<Edge>,
}

impl Ottc {
    pub fn boxed(site: &Arc<Site>, root: usize) -> Box<dyn Builder> {
        let outside = (0..site.nodes())
            .filter(|&node| node != root)
            .map(|node| (node, site.distances.get(root, node), root))
            .collect();
        Box::new(Self {
            site: Arc::clone(site),
            root,
            eligible: Vec::new(),
            hops: vec![[0; 2]; site.nodes()],
            diameter: 0,
            outside,
            edges: Vec::new(),
        })
    }

    fn is_eligible(&self, node: usize) -> bool {
        self.hops[node][0].max(self.hops[node][1]) < self.site.bound
    }

    /// The newcomer becomes one end of a longer longest path.
    fn lengthen(&mut self, newcomer: usize, end: usize) {
        self.diameter += 1;
        let tree = Tree::new(self.site.nodes(), &self.edges);
        let mut stack = vec![(newcomer, newcomer, 0)];
        while let Some((node, came_from, hops)) = stack.pop() {
            self.hops[node][end] = hops;
            stack.extend(
                tree.neighbours(node).filter(|&next| next != came_from).map(|next| (next, node, hops + 1)),
            );
        }
        self.eligible = self.eligible.iter().copied().filter(|&node| self.is_eligible(node)).collect();
        for place in 0..self.outside.len() {
            let (node, _, parent) = self.outside[place];
            if !self.is_eligible(parent) {
                let distance = |&other: &usize| self.site.distances.get(node, other);
                let nearest = self.eligible[order::lowest(self.eligible.iter().map(distance))];
                self.outside[place] = (node, distance(&nearest), nearest);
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
        let (node, length, parent) =
            self.outside.remove(order::lowest(self.outside.iter().map(|(_, distance, _)| *distance)));
        self.edges.push([parent, node]);
        self.hops[node] = self.hops[parent].map(|hops| hops + 1);
        if let Some(kept) = self.hops[node].iter().position(|&hops| hops > self.diameter) {
            self.lengthen(node, 1 - kept);
        }
        if self.is_eligible(node) {
            self.eligible.push(node);
            for (other, distance, nearest) in &mut self.outside {
                if self.site.distances.get(node, *other) < *distance {
                    (*distance, *nearest) = (self.site.distances.get(node, *other), node);
                }
            }
        }
        let rule = Rule::Within {
            reach: self.diameter,
            limit: self.site.bound,
            is_diameter: true,
            is_random: false,
        };
        Growth::Step(TreeFact::Added { edge: [parent, node], length, rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let is_outside = |node: &usize| self.outside.iter().any(|(other, ..)| other == node);
        let [parent, _] = [[a, b], [b, a]]
            .into_iter()
            .find(|[parent, node]| self.eligible.contains(parent) && is_outside(node))?;
        let reach = self.diameter.max(self.hops[parent][0].max(self.hops[parent][1]) + 1);
        Some(Rule::Within { reach, limit: self.site.bound, is_diameter: true, is_random: false })
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
