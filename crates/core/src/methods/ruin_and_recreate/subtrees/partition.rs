//! The terminals in their subtrees, with what it takes to undo a move.

use super::subtree::Subtree;
use crate::{
    graph::UnionFind,
    methods::savings::Network,
    model::{Layer, Scene, Solution},
};

const ABSENT: usize = usize::MAX;

/// The edges that a group has after a move.
pub struct Rewrite {
    /// None for a new group.
    pub group: Option<usize>,
    pub edges: Vec<[usize; 2]>,
}

#[derive(Clone, Default)]
pub struct Partition {
    /// Some may be empty.
    pub groups: Vec<Subtree>,
    /// By node, as they were before the move under way.
    pub group_of: Vec<usize>,
    pub place_of: Vec<usize>,
    /// The groups that this move has changed, how they were, and by group whether it is one of them.
    pub touched: Vec<usize>,
    saved: Vec<Subtree>,
    pub is_touched: Vec<bool>,
    spare: Subtree,
}

impl Partition {
    /// From a tree, or from some of its subtrees.
    pub fn new(edges: &[[usize; 2]], network: &Network) -> Self {
        let nodes = network.nodes();
        let mut parts = UnionFind::new(nodes);
        for &[a, b] in edges.iter().filter(|edge| !edge.contains(&network.depot)) {
            parts.join(a, b);
        }
        let mut branches = vec![Vec::new(); nodes];
        for &[a, b] in edges {
            branches[parts.find(if a == network.depot { b } else { a })].push([a, b]);
        }
        let mut partition =
            Self { group_of: vec![ABSENT; nodes], place_of: vec![0; nodes], ..Self::default() };
        for edges in branches.iter().filter(|edges| !edges.is_empty()) {
            let index = partition.add_group();
            partition.groups[index].adopt(edges, network);
            partition.settle(index, network);
        }
        partition
    }

    /// False for a terminal in another island's part.
    #[inline]
    pub fn has(&self, node: usize) -> bool {
        self.group_of[node] != ABSENT
    }

    fn add_group(&mut self) -> usize {
        self.groups.push(Subtree::default());
        self.is_touched.push(false);
        self.groups.len() - 1
    }

    /// The index of a group without nodes, which is added if there is none.
    pub fn empty_group(&mut self) -> usize {
        let vacant = self.groups.iter().position(|group| group.nodes.is_empty());
        vacant.unwrap_or_else(|| self.add_group())
    }

    /// Saves a group, before the move changes it.
    pub fn touch(&mut self, index: usize) -> &mut Subtree {
        if !std::mem::replace(&mut self.is_touched[index], true) {
            self.saved.resize_with(self.saved.len().max(self.touched.len() + 1), Subtree::default);
            self.saved[self.touched.len()].copy(&self.groups[index]);
            self.touched.push(index);
        }
        &mut self.groups[index]
    }

    /// Changes a group's nodes, and returns the change in cost.
    pub fn edit(&mut self, index: usize, network: &Network, edit: impl FnOnce(&mut Vec<usize>)) -> f64 {
        let group = self.touch(index);
        let before = group.length;
        edit(&mut group.nodes);
        group.measure(network);
        group.length - before
    }

    /// Returns the change in cost.
    pub fn rewrite(&mut self, rewrites: Vec<Rewrite>, network: &Network) -> f64 {
        rewrites.into_iter().fold(0.0, |change, rewrite| {
            let index = rewrite.group.unwrap_or_else(|| self.empty_group());
            let group = self.touch(index);
            let before = group.length;
            group.adopt(&rewrite.edges, network);
            change + group.length - before
        })
    }

    /// Keeps the move.
    pub fn commit(&mut self, network: &Network) {
        while let Some(index) = self.touched.pop() {
            self.is_touched[index] = false;
            self.settle(index, network);
        }
    }

    pub fn undo(&mut self) {
        while let Some(index) = self.touched.pop() {
            self.is_touched[index] = false;
            let (group, saved) = (&mut self.groups[index], &mut self.saved[self.touched.len()]);
            // No move changes `below`, so it was not saved.
            std::mem::swap(&mut group.below, &mut saved.below);
            std::mem::swap(group, saved);
        }
    }

    fn settle(&mut self, index: usize, network: &Network) {
        self.groups[index].settle(&mut self.spare, network);
        for (place, &node) in self.groups[index].nodes.iter().enumerate() {
            self.group_of[node] = index;
            self.place_of[node] = place;
        }
    }

    pub fn cost(&self) -> f64 {
        self.groups.iter().fold(0.0, |sum, group| sum + group.length)
    }

    pub fn solution(&self, network: &Network) -> Solution {
        Solution::Tree { edges: edges_of(&self.groups, network) }
    }

    pub fn scene(&self, network: &Network) -> Scene {
        Scene::of(self.solution(network)).costing(self.cost())
    }

    /// With the changed groups as they were, behind it.
    pub fn scene_over_former(&self, network: &Network) -> Scene {
        let former = edges_of(&self.saved[..self.touched.len()], network);
        Scene { layers: vec![Layer::new("before-ruin", former)], ..self.scene(network) }
    }
}

fn edges_of(groups: &[Subtree], network: &Network) -> Vec<[usize; 2]> {
    groups.iter().flat_map(|group| group.edges(network.depot)).collect()
}
