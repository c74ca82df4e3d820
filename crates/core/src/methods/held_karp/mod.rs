//! Held and Karp's bound (1970, 1971), and branch and bound on it as Volgenant and Jonker (1982) arranged it.
//!
//! A 1-tree is a spanning tree of all cities but one, and two edges from that one. Every tour is a 1-tree, so the
//! shortest 1-tree is a lower bound. A penalty on a city, added to each of its edges, changes all tours alike but not
//! all 1-trees, so the right penalties raise the bound.

mod ascent;
mod incumbent;
mod one_tree;
mod report;
mod search;
mod subgraph;

pub use search::Search;

use crate::graph::Distances;

/// Unless all distances are whole numbers, a tour must be shorter by this share to count as better.
const TOLERANCE: f64 = 1e-9;

/// The cities, and what their distances allow to be concluded from a bound.
struct Cities {
    distances: Distances,
    /// The one that a 1-tree treats apart.
    special: usize,
    is_whole: bool,
    /// More than any tour without a missing edge.
    ceiling: f64,
}

impl Cities {
    /// O(n²).
    fn new(distances: &Distances, special: usize) -> Self {
        let (mut is_whole, mut ceiling) = (true, 1.0);
        for city in 0..distances.nodes() {
            let row = distances.row(city);
            let real = || row.iter().copied().filter(|&length| distances.is_real(length));
            is_whole &= real().all(|length| length.fract() == 0.0);
            ceiling += 1.01 * real().fold(0.0, f64::max);
        }
        Self { distances: distances.clone(), special, is_whole, ceiling }
    }

    fn count(&self) -> usize {
        self.distances.nodes()
    }

    /// No tour lies between a bound and this.
    fn rounded(&self, bound: f64) -> f64 {
        if self.is_whole { bound.ceil() } else { bound }
    }

    /// Whether a bound leaves no room for a tour that is shorter than the best.
    fn rules_out(&self, bound: f64, best: f64) -> bool {
        let tolerance = if self.is_whole { 0.0 } else { TOLERANCE };
        self.rounded(bound) >= best.min(self.ceiling) * (1.0 - tolerance)
    }
}
