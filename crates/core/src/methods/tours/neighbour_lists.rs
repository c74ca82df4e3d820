//! The cities to which Lin-Kernighan may join a city: the nearest few, and the nearest in each other direction.

use crate::graph::{Distances, Nearest, unblocked};
use std::sync::OnceLock;

/// The most that a list has.
pub const LENGTH: usize = 12;
const NEAREST: usize = 5;
/// Up to this size, neighbours are sought among all cities, which finds the edges between clusters.
const FULL_SCAN: usize = 2_048;

pub struct NeighbourLists {
    pub distances: Distances,
    nearest: Nearest,
    lists: Vec<OnceLock<Vec<(usize, f64)>>>,
}

impl NeighbourLists {
    pub fn new(distances: &Distances) -> Self {
        Self {
            distances: distances.clone(),
            nearest: Nearest::new(distances, None),
            lists: vec![OnceLock::new(); distances.nodes()],
        }
    }

    /// With their distances, the nearest first. A list is made when it is first needed.
    #[inline]
    pub fn of(&self, city: usize) -> &[(usize, f64)] {
        self.lists[city].get_or_init(|| self.list(city))
    }

    fn list(&self, city: usize) -> Vec<(usize, f64)> {
        let cities = self.lists.len();
        let mut near = if cities <= FULL_SCAN {
            let lengths: Vec<_> = (0..cities).map(|other| self.distances.get(city, other)).collect();
            let others = crate::order::rising(&lengths).into_iter().filter(|&other| other != city);
            others.map(|other| (other, lengths[other])).collect()
        } else {
            self.nearest.of(city).to_vec()
        };
        let around = unblocked(&near[..], |a, b| self.distances.get(a, b));
        near.truncate(NEAREST);
        let further: Vec<_> = around.into_iter().filter(|other| !near.contains(other)).collect();
        near.into_iter().chain(further).take(LENGTH).collect()
    }
}
