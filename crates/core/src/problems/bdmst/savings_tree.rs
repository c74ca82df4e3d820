//! Savings tree construction (Steitz 2012, algorithm 4).

use super::roots::Site;
use crate::{
    methods::trees::{Builder, Edge, Growth},
    model::facts::TreeFact,
    order,
    random::Random,
};
use std::sync::Arc;

#[derive(Clone)]
pub struct SavingsTree {
    site: Arc<Site>,
    /// Until the star is built.
    root: Option<usize>,
    /// Times the distance from the root, the order of the nodes; 0 for a random one.
    direction: f64,
    /// The nodes still to move, the next last, each with the place of its edge.
    waiting: Vec<(usize, usize)>,
    children: Vec<Vec<usize>>,
    depths: Vec<usize>,
    edges: Vec<Edge>,
}

impl SavingsTree {
    pub fn boxed(site: &Arc<Site>, root: usize, order: &str) -> Box<dyn Builder> {
        let direction = match order {
            "descending" => 1.0,
            "ascending" => -1.0,
            _ => 0.0,
        };
        let (children, depths) = (vec![Vec::new(); site.nodes()], vec![1; site.nodes()]);
        Box::new(Self {
            site: Arc::clone(site),
            root: Some(root),
            direction,
            waiting: Vec::new(),
            children,
            depths,
            edges: Vec::new(),
        })
    }

    fn build_star(&mut self, root: usize, random: &mut Random) -> Vec<usize> {
        let (centres, distances) = (self.site.centres(root, None), &self.site.distances);
        self.edges.extend(centres.get(1).map(|&second| [root, second]));
        let key = |node| {
            if self.direction == 0.0 { random.unit() } else { self.direction * distances.get(root, node) }
        };
        for node in order::rising(&(0..self.site.nodes()).map(key).collect::<Vec<_>>()) {
            if centres.contains(&node) {
                self.depths[node] = 0;
            } else {
                self.waiting.push((node, self.edges.len()));
                self.edges.push([
                    centres[order::lowest(centres.iter().map(|&centre| distances.get(centre, node)))],
                    node,
                ]);
            }
        }
        centres
    }
}

impl Builder for SavingsTree {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if let Some(root) = self.root.take() {
            return Growth::Step(TreeFact::Centred {
                nodes: self.build_star(root, random),
                is_random: false,
            });
        }
        let Some((node, place)) = self.waiting.pop() else { return Growth::Done };
        // The node still hangs from a centre, at depth 1. While its subtree is lifted out, that lies
        // too deep to be a parent, so the node cannot end up under itself.
        let (mut subtree, mut next) = (vec![(node, 0)], 0);
        while let Some(&(member, level)) = subtree.get(next) {
            self.depths[member] = self.site.bound;
            subtree.extend(self.children[member].iter().map(|&child| (child, level + 1)));
            next += 1;
        }
        let (height, from) = (subtree[next - 1].1, self.edges[place][0]);
        let distance = |parent: usize| self.site.distances.get(node, parent);
        let allowed = |(parent, depth): (usize, &usize)| {
            if depth + height < self.site.bound / 2 { distance(parent) } else { f64::INFINITY }
        };
        let to = order::lowest(self.depths.iter().enumerate().map(allowed));
        let saving = distance(from) - distance(to);
        subtree.into_iter().for_each(|(member, level)| self.depths[member] = self.depths[to] + 1 + level);
        self.children[to].push(node);
        self.edges[place] = [to, node];
        Growth::Step(TreeFact::Rehung { node, from, to, saving, height })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
