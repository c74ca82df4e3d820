//! The customers in their groups, with what it takes to undo a move.

use super::{context::Context, group::Group, shape::Shape};
use crate::{
    methods::savings::legs,
    model::{Layer, Scene, Solution},
};

/// The nodes that a group has after a move.
pub struct Rewrite {
    /// None for a new group.
    pub group: Option<usize>,
    pub nodes: Vec<usize>,
}

#[derive(Clone)]
pub struct Partition<S> {
    pub shape: S,
    /// Some may be empty.
    pub groups: Vec<Group>,
    /// By node, as they were before the move under way.
    pub group_of: Vec<usize>,
    pub place_of: Vec<usize>,
    /// The groups that this move has changed, how they were, and by group whether it is one of them.
    pub touched: Vec<usize>,
    saved: Vec<Group>,
    pub is_touched: Vec<bool>,
}

impl<S: Shape> Partition<S> {
    pub fn new(shape: S, nodes: usize) -> Self {
        Self {
            shape,
            groups: Vec::new(),
            group_of: vec![usize::MAX; nodes],
            place_of: vec![0; nodes],
            touched: Vec::new(),
            saved: Vec::new(),
            is_touched: Vec::new(),
        }
    }

    pub fn load(&mut self, solution: &Solution, context: &Context) {
        for nodes in S::groups(solution, &context.network).into_iter().filter(|nodes| !nodes.is_empty()) {
            let index = self.add_group(nodes, context);
            self.settle(index, context);
        }
    }

    fn add_group(&mut self, nodes: Vec<usize>, context: &Context) -> usize {
        let is_extra = context.network.fleet.is_some_and(|fleet| self.groups.len() >= fleet.vehicles);
        let mut group = Group { nodes, is_extra, ..Group::default() };
        context.measure(&self.shape, &mut group);
        self.groups.push(group);
        self.is_touched.push(false);
        self.groups.len() - 1
    }

    /// The index of a group without nodes, which is added if there is none.
    pub fn empty_group(&mut self, context: &Context) -> usize {
        let vacant = self.groups.iter().position(|group| group.nodes.is_empty());
        vacant.unwrap_or_else(|| self.add_group(Vec::new(), context))
    }

    /// Saves a group, before the move changes it.
    pub fn touch(&mut self, index: usize) {
        if !std::mem::replace(&mut self.is_touched[index], true) {
            self.saved.resize_with(self.saved.len().max(self.touched.len() + 1), Group::default);
            self.saved[self.touched.len()].copy(&self.groups[index]);
            self.touched.push(index);
        }
    }

    /// Returns the change in cost.
    pub fn rewrite(&mut self, rewrites: Vec<Rewrite>, context: &Context) -> f64 {
        let mut change = 0.0;
        for rewrite in rewrites {
            let index = rewrite.group.unwrap_or_else(|| self.empty_group(context));
            self.touch(index);
            let group = &mut self.groups[index];
            let before = context.cost(group);
            group.nodes = rewrite.nodes;
            context.measure(&self.shape, group);
            change += context.cost(group) - before;
        }
        change
    }

    /// Whether the changed groups keep the limit on their duration.
    pub fn is_in_time(&self, context: &Context) -> bool {
        let mut touched = self.touched.iter().map(|&index| &self.groups[index]);
        touched.all(|group| context.limit.allows(group.length + group.service))
    }

    /// Keeps the move.
    pub fn commit(&mut self, context: &Context) {
        while let Some(index) = self.touched.pop() {
            self.is_touched[index] = false;
            self.settle(index, context);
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

    fn settle(&mut self, index: usize, context: &Context) {
        self.shape.settle(&mut self.groups[index], &context.network);
        for (place, &node) in self.groups[index].nodes.iter().enumerate() {
            self.group_of[node] = index;
            self.place_of[node] = place;
        }
    }

    pub fn cost(&self, context: &Context) -> f64 {
        self.groups.iter().fold(0.0, |sum, group| sum + context.cost(group))
    }

    pub fn scene(&self, context: &Context) -> Scene {
        Scene::of(self.solution(context)).costing(self.cost(context))
    }

    /// With the changed groups as they were, behind it.
    pub fn scene_over_former(&self, context: &Context) -> Scene {
        let former = S::solution(&self.saved[..self.touched.len()], &context.network);
        let edges = match former.routes() {
            Some(routes) => routes.iter().flat_map(|route| legs(context.network.depot, route)).collect(),
            None => former.edges().unwrap_or_default().to_vec(),
        };
        Scene { layers: vec![Layer::new("before-ruin", edges)], ..self.scene(context) }
    }

    pub fn solution(&self, context: &Context) -> Solution {
        match (S::solution(&self.groups, &context.network), &context.vehicles) {
            (Solution::Routes { routes }, Some(vehicles)) => {
                vehicles.solution(routes, &context.network.demands)
            }
            (solution, _) => solution,
        }
    }
}
