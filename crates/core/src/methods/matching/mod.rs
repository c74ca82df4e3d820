//! A minimum-weight perfect matching of a complete graph, by Edmonds' blossom algorithm (1965), in O(n³).
//!
//! Each vertex has a potential, and an edge is tight if its weight is the sum of those at its ends. A tree of tight
//! edges, in turn unmatched and matched, grows from a single vertex until it reaches another. An odd cycle in it is
//! shrunk into a blossom, which then acts as one vertex.

mod blossoms;
mod tree;

use blossoms::Blossoms;
use std::sync::Arc;
use tree::AlternatingTree;

/// Weights become whole numbers of so many bits, so that "tight" is never a matter of rounding.
const WEIGHT_BITS: i32 = 50;

#[derive(Clone)]
pub struct Matching {
    /// By row. All are even, which keeps half of any slack within a tree whole.
    weights: Arc<[i64]>,
    /// A vertex's own dual value, and those of all blossoms around it.
    potentials: Vec<i64>,
    blossoms: Blossoms,
}

impl Matching {
    /// For an even number of vertices, and finite weights that are not negative and the same both ways. O(n²).
    pub fn new(vertices: usize, weight: impl Fn(usize, usize) -> f64) -> Self {
        let cell = |cell| {
            if cell / vertices == cell % vertices { 0.0 } else { weight(cell / vertices, cell % vertices) }
        };
        let weights: Vec<_> = (0..vertices * vertices).map(cell).collect();
        let (_, exponent) = libm::frexp(weights.iter().copied().fold(0.0, f64::max));
        let whole = |&weight: &f64| 2 * libm::scalbn(weight, WEIGHT_BITS - exponent) as i64;
        Self {
            weights: weights.iter().map(whole).collect(),
            potentials: vec![0; vertices],
            blossoms: Blossoms::new(vertices),
        }
    }

    /// Matches two more vertices, in O(n²). Returns false if none was left.
    pub fn augment(&mut self) -> bool {
        let single = self.blossoms.mates.iter().position(Option::is_none);
        single.map(|root| AlternatingTree::grow_from(self, root)).is_some()
    }

    /// Each with its lower vertex first.
    pub fn pairs(&self) -> Vec<[usize; 2]> {
        let mates = self.blossoms.mates.iter().enumerate();
        mates.filter_map(|(vertex, mate)| Some([vertex, mate.filter(|&mate| mate > vertex)?])).collect()
    }

    fn vertices(&self) -> usize {
        self.potentials.len()
    }

    /// Of an edge between two different outermost blossoms.
    fn slack(&self, [a, b]: [usize; 2]) -> i64 {
        self.weights[a * self.vertices() + b] - self.potentials[a] - self.potentials[b]
    }
}
