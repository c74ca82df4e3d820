//! 3-opt: remove three legs of one route, and join the two stretches between them in a way that needs three new ones.
//!
//! ```text
//! … A B …   becomes   … B A …,   … B A′ …,   … B′ A …   or   … A′ B′ …,   where ′ reverses a stretch
//! ```

use super::{Exchange, end_of, start_of};
use crate::graph::Distances;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Reconnection {
    Swapped,
    SwappedFirstReversed,
    SwappedSecondReversed,
    BothReversed,
}

impl Reconnection {
    pub const ALL: [Self; 4] =
        [Self::Swapped, Self::SwappedFirstReversed, Self::SwappedSecondReversed, Self::BothReversed];

    fn reverses(self) -> [bool; 2] {
        [Self::SwappedFirstReversed, Self::SwappedSecondReversed]
            .map(|one| self == one || self == Self::BothReversed)
    }
}

#[derive(Clone, Copy)]
pub struct ThreeOpt {
    /// In rising order.
    pub legs: [usize; 3],
    pub reconnection: Reconnection,
}

impl ThreeOpt {
    fn stretches(self) -> [Range<usize>; 2] {
        [self.legs[0]..self.legs[1], self.legs[1]..self.legs[2]]
    }

    #[inline]
    pub fn exchange(self, stops: &[usize], depot: usize) -> Exchange<3> {
        let out @ [[a, b], [c, d], [e, f]] =
            self.legs.map(|leg| [start_of(stops, leg, depot), end_of(stops, leg, depot)]);
        let into = match self.reconnection {
            Reconnection::Swapped => [[a, d], [e, b], [c, f]],
            Reconnection::SwappedFirstReversed => [[a, d], [e, c], [b, f]],
            Reconnection::SwappedSecondReversed => [[a, e], [d, b], [c, f]],
            Reconnection::BothReversed => [[a, c], [b, e], [d, f]],
        };
        Exchange { out, into }
    }

    /// The change in length. `turning` is what it adds to drive the stops at some places backwards. O(1).
    #[inline]
    pub fn evaluate(
        self,
        stops: &[usize],
        depot: usize,
        turning: impl Fn(Range<usize>) -> f64,
        distances: &Distances,
    ) -> f64 {
        let mut delta = self.exchange(stops, depot).delta(distances);
        for (stretch, is_reversed) in self.stretches().into_iter().zip(self.reconnection.reverses()) {
            if is_reversed {
                delta += turning(stretch);
            }
        }
        delta
    }

    /// The new route. O(n).
    pub fn apply(self, stops: &[usize]) -> Vec<usize> {
        let mut stops = stops.to_vec();
        for (stretch, is_reversed) in self.stretches().into_iter().zip(self.reconnection.reverses()) {
            if is_reversed {
                stops[stretch].reverse();
            }
        }
        if self.reconnection != Reconnection::BothReversed {
            stops[self.legs[0]..self.legs[2]].rotate_left(self.legs[1] - self.legs[0]);
        }
        stops
    }
}
