//! Savings tree construction (Steitz 2012, algorithm 4).

use super::model::Bdmst;
use crate::{
    methods::trees::{Builder, Edge, Growth},
    model::facts::TreeFact,
    order,
    random::Random,
};
use std::sync::Arc;

/// The order in which the nodes move, by their distance from the root.
#[derive(Clone, Copy)]
pub enum Order {
    Descending,
    Ascending,
    Random,
}

impl Order {
    pub fn named(name: &str) -> Self {
        match name {
            "descending" => Self::Descending,
            "ascending" => Self::Ascending,
            _ => Self::Random,
        }
    }
}

#[derive(Clone)]
pub struct SavingsTree {
    bdmst: Arc<Bdmst>,
    /// Until the star is built.
    root: Option<usize>,
    order: Order,
    /// The places in `edges` of the nodes still to move, the next last.
    waiting: Vec<usize>,
    children: Vec<Vec<usize>>,
    depths: Vec<usize>,
    edges: Vec<Edge>,
}

impl SavingsTree {
    pub fn boxed(bdmst: &Arc<Bdmst>, root: usize, order: Order) -> Box<dyn Builder> {
        Box::new(Self {
            bdmst: Arc::clone(bdmst),
            root: Some(root),
            order,
            waiting: Vec::new(),
            children: vec![Vec::new(); bdmst.nodes()],
            depths: vec![1; bdmst.nodes()],
            edges: Vec::new(),
        })
    }

    fn build_star(&mut self, root: usize, random: &mut Random) -> Vec<usize> {
        let centres = self.bdmst.centres(root, None);
        let distances = &self.bdmst.distances;
        self.edges.extend(centres.get(1).map(|&second| [root, second]));
        let key = |node| match self.order {
            Order::Descending => distances.get(root, node),
            Order::Ascending => -distances.get(root, node),
            Order::Random => random.unit(),
        };
        for node in order::rising(&(0..self.bdmst.nodes()).map(key).collect::<Vec<_>>()) {
            if centres.contains(&node) {
                self.depths[node] = 0;
            } else {
                self.waiting.push(self.edges.len());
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
        let Some(place) = self.waiting.pop() else { return Growth::Done };
        let [from, node] = self.edges[place];
        // The node still hangs from a centre, at depth 1. While its subtree is lifted out, that lies
        // too deep to be a parent, so the node cannot end up under itself.
        let mut subtree = vec![(node, 0)];
        let mut next = 0;
        while let Some(&(member, level)) = subtree.get(next) {
            self.depths[member] = self.bdmst.bound;
            subtree.extend(self.children[member].iter().map(|&child| (child, level + 1)));
            next += 1;
        }
        let (_, height) = subtree[next - 1];
        let distance = |parent: usize| self.bdmst.distances.get(node, parent);
        let allowed = |(parent, depth): (usize, &usize)| {
            if depth + height < self.bdmst.max_depth() { distance(parent) } else { f64::INFINITY }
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
