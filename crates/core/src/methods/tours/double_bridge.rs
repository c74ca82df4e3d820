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
    /// Cuts after four cities that a random walk over the neighbour lists meets, which keeps the damage local. None if
    /// two of them are the same.
    pub fn draw(tour: &Tour, neighbours: &NeighbourLists, random: &mut Random) -> Option<Self> {
        let mut city = random.below(tour.cities());
        let mut places = [0; 4].map(|_| {
            for _ in 0..1 + random.below(WALK) {
                let near = neighbours.of(city);
                city = near[random.below(near.len())].0;
            }
            tour.place(city)
        });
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
