//! Subgradient ascent: a city with more than two edges in the 1-tree gets a higher penalty, and a leaf a lower one.

use super::{
    Cities,
    one_tree::OneTree,
    subgraph::{Adjacency, Subgraph},
};
use std::sync::Arc;

/// The share of the last direction in the next, which damps the zigzag.
const MOMENTUM: f64 = 0.7;
/// The stride starts at the first, and the ascent ends when it has shrunk to the second.
const FIRST_STRIDE: f64 = 2.5;
const SHORTEST_STRIDE: f64 = 0.05;

/// How long an ascent keeps trying.
#[derive(Clone, Copy)]
pub struct Schedule {
    /// The stride is halved after so many rounds without a higher bound.
    patience: usize,
    rounds: usize,
}

impl Schedule {
    /// From no penalties at all.
    pub fn first(cities: usize) -> Self {
        Self { patience: (cities / 5).clamp(3, 30), rounds: (10 * cities).min(1_500) }
    }

    /// From the penalties of the branch above, which are nearly right.
    pub fn in_branch(cities: usize) -> Self {
        Self { patience: 5, rounds: 10 + cities.min(160) / 4 }
    }
}

#[derive(Clone)]
pub struct Ascent {
    pub subgraph: Arc<Subgraph>,
    adjacency: Arc<Adjacency>,
    schedule: Schedule,
    pub round: usize,
    pub latest: OneTree,
    /// The one with the highest bound, or the one that is a tour.
    pub strongest: OneTree,
    direction: Vec<f64>,
    /// As a multiple of the step that would close the gap if the 1-tree stayed as it is.
    stride: f64,
    idle_rounds: usize,
}

impl Ascent {
    /// Finds the first 1-tree, if there is any.
    pub fn new(cities: &Cities, subgraph: Subgraph, penalties: Vec<f64>, schedule: Schedule) -> Option<Self> {
        let adjacency = Arc::new(subgraph.adjacency(cities.count()));
        let first = OneTree::shortest(cities, &adjacency, penalties)?;
        Some(Self {
            subgraph: Arc::new(subgraph),
            adjacency,
            schedule,
            round: 0,
            direction: vec![0.0; cities.count()],
            latest: first.clone(),
            strongest: first,
            stride: FIRST_STRIDE,
            idle_rounds: 0,
        })
    }

    /// Whether no tour of the subgraph is shorter than the best, once that has been offered the strongest 1-tree.
    pub fn is_settled(&self, cities: &Cities, best: f64) -> bool {
        self.strongest.is_tour() || cities.rules_out(self.strongest.bound, best)
    }

    pub fn is_over(&self, cities: &Cities, best: f64) -> bool {
        self.is_settled(cities, best) || self.round >= self.schedule.rounds || self.stride < SHORTEST_STRIDE
    }

    /// Moves the penalties, and finds the 1-tree under them.
    pub fn climb(&mut self, cities: &Cities, best: f64) {
        let excesses = || self.latest.degrees.iter().map(|&degree| degree as f64 - 2.0);
        let gap = best.min(cities.ceiling) - self.latest.bound;
        let step = self.stride * gap / excesses().map(|excess| excess * excess).sum::<f64>();
        let mut penalties = self.latest.penalties.clone();
        for ((penalty, direction), excess) in penalties.iter_mut().zip(&mut self.direction).zip(excesses()) {
            *direction = MOMENTUM * *direction + (1.0 - MOMENTUM) * excess;
            *penalty += step * *direction;
        }
        self.round += 1;
        // Whether there is a 1-tree does not depend on the penalties.
        let Some(tree) = OneTree::shortest(cities, &self.adjacency, penalties) else { return };
        self.idle_rounds += 1;
        if tree.bound > self.strongest.bound || tree.is_tour() {
            self.strongest = tree.clone();
            self.idle_rounds = 0;
        } else if self.idle_rounds >= self.schedule.patience {
            self.stride /= 2.0;
            self.idle_rounds = 0;
        }
        self.latest = tree;
    }
}
