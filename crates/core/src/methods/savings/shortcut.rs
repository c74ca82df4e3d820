//! The merges of Clarke and Wright's list, without the list. Each route end knows its best partner among those before it,
//! and looks again only when that merge has come to the top and can no longer be made.

use super::{Merger, Routes, weighted};
use crate::model::facts::Vector;
use std::{cmp::Reverse, collections::BinaryHeap};

/// The larger score first, then the shorter edge, then the smaller (i, j).
pub type Rank = (i64, Reverse<(u64, [u32; 2])>);

pub fn rank(score: f64, edge: f64, ends: [u32; 2]) -> Rank {
    // The bits of a number, changed so that they order as it does.
    let bits = score.to_bits() as i64;
    (bits ^ ((bits >> 63) as u64 >> 1) as i64, Reverse((edge.to_bits(), ends)))
}

/// Only where a refusal holds for good and the score is the usual one. `ends` are in rising order.
pub fn merge_all(routes: &mut Routes, mut ends: Vec<usize>, weights: Vector) {
    let offer = |routes: &Routes, ends: &[usize], j: usize| {
        let network = routes.network();
        let far = network.to_depot[j];
        let demand = network.demands[j];
        let mut best = None;
        let mut highest = f64::NEG_INFINITY;
        for &i in &ends[..ends.partition_point(|&end| end < j)] {
            let near = network.to_depot[i];
            let edge = network.distances.get_inline(j, i);
            let load =
                if weights[2] == 0.0 { 0.0 } else { (network.demands[i] + demand) / network.mean_demand };
            let score = weighted(weights, near + far, edge, (near - far).abs(), load);
            if (score >= highest) & routes.may_join(i, j) && routes.judge(i, j).is_ok() {
                best = best.max(Some(rank(score, edge, [i as u32, j as u32])));
                highest = score;
            }
        }
        best
    };
    let mut offers: BinaryHeap<_> = ends.iter().filter_map(|&end| offer(routes, &ends, end)).collect();
    while let Some((_, Reverse((_, pair)))) = offers.pop() {
        let [i, j] = pair.map(|node| node as usize);
        if routes.judge(i, j).is_ok() {
            routes.merge(i, j);
            ends.retain(|&end| routes.is_end(end));
        }
        if routes.is_end(j) {
            offers.extend(offer(routes, &ends, j));
        }
    }
}
