//! The pairs of a savings list, with the terms of the formula worked out once.

use super::{Network, weighted};
use crate::{graph::KdTree, model::facts::Vector};

/// One column a term, so that scoring the whole list is one pass that the compiler can vectorise.
#[derive(Debug, Clone, Default)]
pub struct PairTable {
    /// With `i < j`, in rising order. Where directions differ, each is followed by the way back.
    pub ends: Vec<[u32; 2]>,
    pub edges: Vec<f64>,
    bases: Vec<f64>,
    skews: Vec<f64>,
    loads: Vec<f64>,
}

impl PairTable {
    /// `base` turns the two distances to the depot into what a merge would remove.
    pub fn new(network: &Network, ends: Vec<[u32; 2]>, base: impl Fn(f64, f64) -> f64) -> Self {
        fn column(ends: &[[u32; 2]], term: impl Fn(usize, usize) -> f64) -> Vec<f64> {
            ends.iter().map(|&[i, j]| term(i as usize, j as usize)).collect()
        }
        let Network { to_depot, from_depot, demands, .. } = network;
        Self {
            edges: column(&ends, |i, j| network.distances.get_inline(i, j)),
            bases: column(&ends, |i, j| base(to_depot[i], from_depot[j])),
            skews: column(&ends, |i, j| (to_depot[i] - from_depot[j]).abs()),
            loads: column(&ends, |i, j| (demands[i] + demands[j]) / network.mean_demand),
            ends,
        }
    }

    pub fn all_pairs(nodes: &[usize]) -> Vec<[u32; 2]> {
        let mut pairs = Vec::with_capacity(nodes.len() * nodes.len().saturating_sub(1) / 2);
        for (index, &i) in nodes.iter().enumerate() {
            pairs.extend(nodes[index + 1..].iter().map(|&j| [i as u32, j as u32]));
        }
        pairs
    }

    /// Adds the pairs of `node` with its nearest neighbours.
    pub fn add_nearest(pairs: &mut Vec<[u32; 2]>, index: &KdTree, node: usize, count: usize) {
        let others = index.nearest(node, count).into_iter();
        pairs.extend(others.map(|(other, _)| [node.min(other) as u32, node.max(other) as u32]));
    }

    /// Puts gathered pairs in order, each once.
    pub fn tidy(pairs: &mut Vec<[u32; 2]>) {
        pairs.sort_unstable_by_key(|&[i, j]| u64::from(i) << 32 | u64::from(j));
        pairs.dedup();
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// As if every node were still alone.
    pub fn score(&self, network: &Network, weights: Vector, scores: &mut Vec<f64>) {
        scores.clear();
        if let Some(formula) = &network.formula {
            let alone = |node: u32| (node as usize, network.demands[node as usize]);
            let score = |(ends, &edge): (&[u32; 2], _)| {
                formula.value(&network.quantities(ends.map(alone), edge, weights))
            };
            return scores.extend(self.ends.iter().zip(&self.edges).map(score));
        }
        let terms = self.bases.iter().zip(&self.edges).zip(&self.skews).zip(&self.loads);
        scores
            .extend(terms.map(|(((&base, &edge), &skew), &load)| weighted(weights, base, edge, skew, load)));
    }
}
