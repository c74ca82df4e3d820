//! The cities to which Lin-Kernighan may join a city: the nearest few, and the nearest in each other direction.

use crate::graph::{Distances, Nearest, unblocked};
use std::sync::OnceLock;

/// The most that a list has.
pub const LENGTH: usize = 12;
const NEAREST: usize = 5;
const NEAREST_BESIDE_QUADRANTS: usize = 4;
const IN_A_QUADRANT: usize = 2;
/// Up to this size, neighbours are sought among all cities, which finds the edges between clusters.
const FULL_SCAN: usize = 2_048;

pub struct NeighbourLists {
    pub distances: Distances,
    nearest: Nearest,
    lists: Vec<OnceLock<Vec<(usize, f64)>>>,
    by_quadrants: bool,
}

impl NeighbourLists {
    pub fn new(distances: &Distances) -> Self {
        Self {
            distances: distances.clone(),
            nearest: Nearest::new(distances, None),
            lists: vec![OnceLock::new(); distances.nodes()],
            by_quadrants: false,
        }
    }

    /// Lists that have the edges between clusters at any size. It takes coordinates to find them.
    pub fn by_quadrants(distances: &Distances) -> Self {
        let lists = Self::new(distances);
        Self { by_quadrants: lists.nearest.index().has_coordinates(), ..lists }
    }

    /// With their distances, the nearest first. A list is made when it is first needed.
    #[inline]
    pub fn of(&self, city: usize) -> &[(usize, f64)] {
        self.lists[city]
            .get_or_init(|| if self.by_quadrants { self.list_by_quadrants(city) } else { self.list(city) })
    }

    fn list_by_quadrants(&self, city: usize) -> Vec<(usize, f64)> {
        let index = self.nearest.index();
        let mut all = index.nearest(city, NEAREST_BESIDE_QUADRANTS);
        for other in (0..4).flat_map(|quadrant| index.nearest_in_quadrant(city, quadrant, IN_A_QUADRANT)) {
            all.extend(Some(other).filter(|other| !all.contains(other)));
        }
        let lengths: Vec<_> = all.iter().map(|other| other.1).collect();
        crate::order::rising(&lengths).into_iter().map(|place| all[place]).collect()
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
