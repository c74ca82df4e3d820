//! A network is a flag for each edge of the graph: whether it is used.

use super::{model::Pcsn, rings::Rings};
use crate::model::{Scene, Solution};

impl Pcsn {
    pub fn empty_network(&self) -> Vec<bool> {
        vec![false; self.streets.edges.len()]
    }

    pub fn network_of(&self, edges: &[[usize; 2]]) -> Vec<bool> {
        let mut used = self.empty_network();
        edges.iter().filter_map(|&edge| self.streets.find(edge)).for_each(|edge| used[edge] = true);
        used
    }

    pub fn edges(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<[usize; 2]> {
        (0..self.streets.edges.len())
            .filter(|&edge| is_wanted(edge))
            .map(|edge| self.streets.edges[edge])
            .collect()
    }

    pub fn solution(&self, used: &[bool]) -> Solution {
        Solution::Tree { edges: self.edges(|edge| used[edge]) }
    }

    pub fn scene(&self, used: &[bool]) -> Scene {
        Scene::of(self.solution(used)).costing(self.cost(used))
    }

    pub fn rings(&self, used: &[bool]) -> Rings {
        Rings::find(&self.streets, self.root, used)
    }

    pub fn touches(&self, used: &[bool], node: usize) -> bool {
        self.streets.around[node].iter().any(|&(_, edge)| used[edge])
    }

    /// The nodes other than the root that no edge touches. A network under construction may be in several parts.
    pub fn left_out(&self, used: &[bool]) -> impl Iterator<Item = usize> {
        (0..self.prizes.len()).filter(|&node| node != self.root && !self.touches(used, node))
    }

    /// Of the edges, and of the prizes that are left out. O(edges).
    pub fn cost(&self, used: &[bool]) -> f64 {
        let built = self.streets.lengths.iter().zip(used).filter(|(_, used)| **used);
        let length = built.fold(0.0, |sum, (length, _)| sum + length);
        self.left_out(used).fold(length, |sum, node| sum + self.prizes[node])
    }
}
