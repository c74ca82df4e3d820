//! Orders a savings list without sorting all of it.
//!
//! The pairs are dealt into buckets by score, in linear time. A bucket is sorted only when it is
//! reached, and by then most of its pairs can be dropped unsorted, because they can no longer merge.

use super::{Network, PairTable};
use crate::model::facts::Vector;
use std::ops::Range;

const PAIRS_PER_BUCKET: usize = 8;

/// Buffers that are reused from one vector to the next.
#[derive(Debug, Clone, Default)]
pub struct Ranking {
    scores: Vec<f64>,
    buckets: Vec<u32>,
    /// Where each bucket ends in `order`.
    ends: Vec<u32>,
    /// Indexes into the table, the best bucket first.
    pub order: Vec<u32>,
}

impl Ranking {
    pub fn deal(&mut self, table: &PairTable, network: &Network, weights: Vector) {
        table.score(network, weights, &mut self.scores);
        let count = table.len() / PAIRS_PER_BUCKET + 1;
        let (low, high) = sampled_range(&self.scores);
        let (scale, last) = (count as f64 / (high - low).max(1e-300), (count - 1) as f64);
        self.buckets.clear();
        self.buckets.extend(self.scores.iter().map(|score| ((high - score) * scale).clamp(0.0, last) as u32));

        self.ends.clear();
        self.ends.resize(count, 0);
        for &bucket in &self.buckets {
            self.ends[bucket as usize] += 1;
        }
        let mut start = 0;
        for end in &mut self.ends {
            start += std::mem::replace(end, start);
        }
        self.order.resize(table.len(), 0);
        for (pair, &bucket) in self.buckets.iter().enumerate() {
            let end = &mut self.ends[bucket as usize];
            self.order[*end as usize] = pair as u32;
            *end += 1;
        }
    }

    pub fn bucket_count(&self) -> usize {
        self.ends.len()
    }

    /// Sorts the pairs of a bucket that `keep` accepts, and returns where in `order` they stand:
    /// the larger score first, then the shorter edge, then the smaller (i, j).
    #[inline]
    pub fn sort_bucket(
        &mut self,
        table: &PairTable,
        bucket: usize,
        keep: impl Fn([u32; 2]) -> bool,
    ) -> Range<usize> {
        let start = if bucket == 0 { 0 } else { self.ends[bucket - 1] as usize };
        let pairs = &mut self.order[start..self.ends[bucket] as usize];
        let mut kept = 0;
        for index in 0..pairs.len() {
            let pair = pairs[index];
            pairs[kept] = pair;
            kept += usize::from(keep(table.ends[pair as usize]));
        }
        if kept > 1 {
            let scores = &self.scores;
            pairs[..kept].sort_unstable_by(|&a, &b| {
                let (a, b) = (a as usize, b as usize);
                scores[b]
                    .total_cmp(&scores[a])
                    .then_with(|| table.edges[a].total_cmp(&table.edges[b]))
                    .then(a.cmp(&b))
            });
        }
        start..start + kept
    }

    /// The whole list in order.
    pub fn sort(&mut self, table: &PairTable, network: &Network, weights: Vector) -> &[u32] {
        self.deal(table, network, weights);
        for bucket in 0..self.bucket_count() {
            self.sort_bucket(table, bucket, |_| true);
        }
        &self.order
    }
}

/// The range only spreads the pairs over the buckets; any pair outside it joins the first or the last.
fn sampled_range(scores: &[f64]) -> (f64, f64) {
    let sample = scores.iter().step_by(if scores.len() < 64 { 1 } else { 7 });
    sample.fold((f64::MAX, f64::MIN), |(low, high), &score| {
        (if score < low { score } else { low }, if score > high { score } else { high })
    })
}
