//! The merges of Clarke and Wright's list, without the list. Each route end knows its best partner among those after it,
//! and looks again only when that merge has come to the top and can no longer be made.

use super::{Merger, Network, Routes, weighted};
use crate::model::facts::Vector;
use std::{cmp::Reverse, collections::BinaryHeap};

/// The larger score first, then the shorter edge, then the smaller (i, j).
pub type Rank = (i64, Reverse<(u64, [u32; 2])>);

pub fn rank(score: f64, edge: f64, ends: [u32; 2]) -> Rank {
    // The bits of a number, changed so that they order as it does.
    let bits = score.to_bits() as i64;
    (bits ^ ((bits >> 63) as u64 >> 1) as i64, Reverse((edge.to_bits(), ends)))
}

/// Of a pair `i < j`, by the usual score.
pub fn pair_rank(network: &Network, [i, j]: [usize; 2], weights: Vector) -> Rank {
    let edge = network.distances.get(i, j);
    rank(score(network, [i, j], edge, weights), edge, [i as u32, j as u32])
}

#[inline(always)]
fn score(network: &Network, [i, j]: [usize; 2], edge: f64, weights: Vector) -> f64 {
    let (first, second) = (network.to_depot[i], network.to_depot[j]);
    let load =
        if weights[2] == 0.0 { 0.0 } else { (network.demands[i] + network.demands[j]) / network.mean_demand };
    weighted(weights, first + second, edge, (first - second).abs(), load)
}

/// Only where a refusal holds for good and the score is the usual one. `ends` are in rising order.
pub fn merge_all(routes: &mut Routes, mut ends: Vec<usize>, weights: Vector) {
    // Of equal offers the lowest end's comes to the top. It is the one that loses its partner, and the others wait.
    let offer = |routes: &Routes, ends: &[usize], i: usize| {
        let network = routes.network();
        let (mut partner, mut highest, mut shortest) = (None, f64::NEG_INFINITY, f64::INFINITY);
        for &j in &ends[ends.partition_point(|&end| end <= i)..] {
            let edge = network.distances.get_inline(i, j);
            let score = score(network, [i, j], edge, weights);
            let is_better = (score > highest) | ((score == highest) & (edge < shortest));
            if is_better & routes.may_join(i, j) && routes.judge(i, j).is_ok() {
                partner = Some(j);
                highest = score;
                shortest = edge;
            }
        }
        partner.map(|j| rank(highest, shortest, [i as u32, j as u32]))
    };
    let mut offers: BinaryHeap<_> = ends.iter().filter_map(|&end| offer(routes, &ends, end)).collect();
    while let Some((_, Reverse((_, pair)))) = offers.pop() {
        let [i, j] = pair.map(|node| node as usize);
        if routes.judge(i, j).is_ok() {
            routes.merge(i, j);
            ends.retain(|&end| routes.is_end(end));
        }
        if routes.is_end(i) {
            offers.extend(offer(routes, &ends, i));
        }
    }
}
