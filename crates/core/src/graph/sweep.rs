//! Nearest neighbours, found by going left and right from a node until nothing nearer can come.

use super::Distances;
use std::collections::BinaryHeap;

pub struct Sweep {
    distances: Distances,
    /// From left to right.
    nodes: Vec<(f64, usize)>,
}

impl Sweep {
    pub fn new(distances: &Distances, nodes: Vec<usize>) -> Self {
        let along: Vec<_> = nodes.iter().map(|&node| distances.along(node)).collect();
        let nodes =
            crate::order::rising(&along).into_iter().map(|place| (along[place], nodes[place])).collect();
        Self { distances: distances.clone(), nodes }
    }

    /// Other nodes that `accepts` allows, with their distances: the nearest first, and of equals the lowest. It takes
    /// about √(count · n) steps on a plane, and n otherwise.
    pub fn nearest(&self, node: usize, count: usize, accepts: impl Fn(usize) -> bool) -> Vec<(usize, f64)> {
        let own = self.distances.along(node);
        let (left, right) = self.nodes.split_at(self.nodes.partition_point(|&(along, _)| along < own));
        let mut found = BinaryHeap::<(u64, usize)>::with_capacity(count);
        let mut farthest = f64::INFINITY;
        for turn in 0..left.len().max(right.len()) {
            let sides = [left.get(left.len().wrapping_sub(turn + 1)), right.get(turn)];
            let mut is_over = true;
            for &(along, other) in sides.into_iter().flatten() {
                if self.distances.at_least((along - own).abs()) > farthest {
                    continue;
                }
                is_over = false;
                if other == node || !accepts(other) {
                    continue;
                }
                let entry = (self.distances.get_inline(node, other).to_bits(), other);
                if found.len() < count {
                    found.push(entry);
                } else if let Some(mut worst) = found.peek_mut().filter(|worst| entry < **worst) {
                    *worst = entry;
                }
                if let Some(worst) = found.peek().filter(|_| found.len() == count) {
                    farthest = f64::from_bits(worst.0);
                }
            }
            if is_over {
                break;
            }
        }
        found.into_sorted_vec().into_iter().map(|(bits, other)| (other, f64::from_bits(bits))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Instance, ReadOptions, Rounding, catalogue::params_of};

    #[test]
    fn it_agrees_with_sorting_all() {
        for (layout, rounding) in
            [("grid", Rounding::Exact), ("clustered", Rounding::Nint), ("rings", Rounding::Ceil)]
        {
            let instance =
                Instance::generate("tsp", &params_of(&format!("nodes=200 layout={layout}"))).unwrap();
            let instance =
                instance.with(&ReadOptions { rounding: Some(rounding), ..Default::default() }).unwrap();
            let (distances, sweep) =
                (instance.distances(), Sweep::new(instance.distances(), (1..200).collect()));
            for node in 0..200 {
                let mut all: Vec<_> = (1..200)
                    .filter(|&other| other != node)
                    .map(|other| (other, distances.get(node, other)))
                    .collect();
                all.sort_by(|a, b| a.1.total_cmp(&b.1));
                assert_eq!(sweep.nearest(node, 9, |_| true), all[..9]);
            }
        }
    }
}
