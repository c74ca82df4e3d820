//! Or-opt: a string of up to three stops goes to another place in its route, either way round.
//!
//! ```text
//! … a → u … v → b … c → d …   becomes   … a → b … c → u … v → d …
//! ```

use super::{Exchange, end_of, start_of};
use crate::graph::Distances;
use std::ops::Range;

pub const LONGEST_STRING: usize = 3;

#[derive(Clone, Copy)]
pub struct OrOpt {
    /// The string's first place, and its number of stops.
    pub first: usize,
    pub count: usize,
    /// The leg that it takes the place of, which touches none of its stops.
    pub leg: usize,
    pub is_reversed: bool,
}

impl OrOpt {
    pub fn string(self) -> Range<usize> {
        self.first..self.first + self.count
    }

    #[inline]
    pub fn exchange(self, stops: &[usize], depot: usize) -> Exchange<3> {
        let leg = |leg| [start_of(stops, leg, depot), end_of(stops, leg, depot)];
        let out @ [[a, u], [v, b], [c, d]] = [leg(self.first), leg(self.first + self.count), leg(self.leg)];
        let [front, back] = if self.is_reversed { [v, u] } else { [u, v] };
        Exchange { out, into: [[a, b], [c, front], [back, d]] }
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
        self.exchange(stops, depot).delta(distances)
            + if self.is_reversed { turning(self.string()) } else { 0.0 }
    }

    /// The new route. O(n).
    pub fn apply(self, stops: &[usize]) -> Vec<usize> {
        let mut stops = stops.to_vec();
        if self.is_reversed {
            stops[self.string()].reverse();
        }
        if self.leg < self.first {
            stops[self.leg..self.string().end].rotate_right(self.count);
        } else {
            stops[self.first..self.leg].rotate_left(self.count);
        }
        stops
    }
}
