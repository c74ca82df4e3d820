//! Nearest neighbours, found by going left and right from a node until nothing nearer can come.

use super::Distances;

pub struct Sweep {
    distances: Distances,
    /// From left to right.
    nodes: Vec<([f64; 2], usize)>,
}

impl Sweep {
    pub fn new(distances: &Distances, nodes: Vec<usize>) -> Self {
        let along: Vec<_> = nodes.iter().map(|&node| distances.place(node)[0]).collect();
        let nodes = crate::order::rising(&along)
            .into_iter()
            .map(|place| (distances.place(nodes[place]), nodes[place]))
            .collect();
        Self { distances: distances.clone(), nodes }
    }

    pub(super) fn distances(&self) -> &Distances {
        &self.distances
    }

    /// Other nodes that `accepts` allows, with their distances: the nearest first, and of equals the lowest. It takes
    /// about √(count · n) steps on a plane, and n otherwise.
    pub fn nearest(&self, node: usize, count: usize, accepts: impl Fn(usize) -> bool) -> Vec<(usize, f64)> {
        let [x, y] = self.distances.place(node);
        let (left, right) = self.nodes.split_at(self.nodes.partition_point(|(place, _)| place[0] < x));
        let (mut found, mut farthest) = (Vec::<(u64, usize)>::with_capacity(2 * count + 2), f64::INFINITY);
        for turn in 0..left.len().max(right.len()) {
            let sides = [left.get(left.len().wrapping_sub(turn + 1)), right.get(turn)];
            let mut is_over = true;
            for &([other_x, other_y], other) in sides.into_iter().flatten() {
                let is_in_reach = |apart: f64| self.distances.at_least(apart.abs()) <= farthest;
                is_over &= !is_in_reach(other_x - x);
                if is_in_reach(other_y - y) && other != node && accepts(other) {
                    let distance = self.distances.get_inline(node, other);
                    found.extend((distance <= farthest).then_some((distance.to_bits(), other)));
                }
            }
            if is_over {
                break;
            }
            if found.len() >= 2 * count && count > 0 {
                farthest = f64::from_bits(found.select_nth_unstable(count - 1).1.0);
                found.truncate(count);
            }
        }
        found.sort_unstable();
        found.into_iter().take(count).map(|(bits, other)| (other, f64::from_bits(bits))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        graph::{
            Rounding,
            scatter::{scatter, to_map},
        },
        random::Random,
    };

    #[test]
    fn it_agrees_with_sorting_all() {
        for (layout, rounding) in
            [("grid", Rounding::Exact), ("clustered", Rounding::Nint), ("rings", Rounding::Ceil)]
        {
            let points = scatter(layout, 200, None, &mut Random::new(1)).into_iter().map(to_map);
            let (x, y): (Vec<_>, Vec<_>) = points.map(|[x, y]| (x, y)).unzip();
            let distances = Distances::euclidean(&x, &y, rounding);
            let sweep = Sweep::new(&distances, (1..200).collect());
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
