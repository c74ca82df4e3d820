//! A move as the legs that it removes and those that it adds.

use crate::graph::Distances;

/// Each leg is in the direction in which it is driven. One from the depot to the depot stands for an empty route.
#[derive(Clone, Copy)]
pub struct Exchange<const LEGS: usize> {
    pub out: [[usize; 2]; LEGS],
    pub into: [[usize; 2]; LEGS],
}

impl<const LEGS: usize> Exchange<LEGS> {
    /// The change in length, but for any stretch that is now driven backwards.
    #[inline]
    pub fn delta(&self, distances: &Distances) -> f64 {
        distances.total(&self.into) - distances.total(&self.out)
    }
}
