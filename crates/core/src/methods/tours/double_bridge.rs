//! The double bridge (Martin, Otto and Felten 1991): cuts four edges, so that the tour is A B C D, and makes it
//! A D C B. No path changes its direction, and no chain of 2-opt moves from one city takes it back.

use super::{Direction, Tour, UndoableTour, neighbour_lists::NeighbourLists, two_opt::TwoOpt};
use crate::{graph::Distances, random::Random};

/// The most steps of the random walk from one cut to the next.
const WALK: usize = 12;

/// The edges that are cut lead from `tails[i]` to `heads[i]`, in the order of the tour.
#[derive(Clone, Copy)]
pub struct DoubleBridge {
    tails: [usize; 4],
    heads: [usize; 4],
}

impl DoubleBridge {
    /// A short [`DoubleBridge::by_walk`].
    pub fn draw(tour: &Tour, neighbours: &NeighbourLists, random: &mut Random) -> Option<Self> {
        Self::by_walk(tour, neighbours, random.below(tour.cities()), WALK, random)
    }

    /// Cuts after four cities that a random walk over the neighbour lists meets, which keeps the damage local. None if
    /// two of them are the same.
    pub fn by_walk(
        tour: &Tour,
        neighbours: &NeighbourLists,
        mut city: usize,
        steps: usize,
        random: &mut Random,
    ) -> Option<Self> {
        let places = [0; 4].map(|_| {
            for _ in 0..1 + random.below(steps) {
                let near = neighbours.of(city);
                city = Some(near[random.below(near.len())].0).filter(|&next| tour.has(next)).unwrap_or(city);
            }
            tour.place(city)
        });
        Self::at(tour, places)
    }

    /// Cuts at four places that follow each other by so many cities at most. This reaches edges that no walk would join.
    pub fn along_tour(tour: &Tour, mut place: usize, steps: usize, random: &mut Random) -> Option<Self> {
        let places = [0; 4].map(|_| {
            place = (place + 1 + random.below(steps)) % tour.cities();
            place
        });
        Self::at(tour, places)
    }

    fn at(tour: &Tour, mut places: [usize; 4]) -> Option<Self> {
        places.sort_unstable();
        if places.windows(2).any(|pair| pair[0] == pair[1]) {
            return None;
        }
        let tails = places.map(|place| tour.order()[place]);
        Some(Self { tails, heads: tails.map(|city| tour.next(city, Direction::Forward)) })
    }

    pub fn cities(&self) -> Vec<usize> {
        [self.tails, self.heads].concat()
    }

    pub fn removed(&self) -> [[usize; 2]; 4] {
        std::array::from_fn(|cut| [self.tails[cut], self.heads[cut]])
    }

    pub fn added(&self) -> [[usize; 2]; 4] {
        std::array::from_fn(|cut| [self.tails[cut], self.heads[(cut + 2) % 4]])
    }

    /// The change in length. O(1).
    pub fn evaluate(&self, distances: &Distances) -> f64 {
        let length = |[from, to]: [usize; 2]| distances.get(from, to);
        self.added().into_iter().zip(self.removed()).map(|(new, old)| length(new) - length(old)).sum()
    }

    /// Reverses the three inner paths as one, and then each by itself. O(n).
    pub fn apply(&self, tour: &mut UndoableTour) {
        let Self { tails: t, heads: h } = self;
        for cities in [
            [t[0], h[0], t[3], h[3]],
            [t[0], t[3], h[2], t[2]],
            [t[3], t[2], h[1], t[1]],
            [t[2], t[1], h[0], h[3]],
        ] {
            tour.apply(TwoOpt::new(cities));
        }
    }
}
