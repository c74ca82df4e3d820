//! Relocate: a customer leaves its route for another.
//!
//! ```text
//! … a → u → b …   becomes   … a → b …
//! … c → d …                 … c → u → d …
//! ```

use super::{Exchange, end_of, start_of};
use crate::graph::Distances;

#[derive(Clone, Copy)]
pub struct Relocate {
    /// In the first route.
    pub place: usize,
    /// Of the second.
    pub leg: usize,
}

impl Relocate {
    #[inline]
    pub fn exchange(self, [from, to]: [&[usize]; 2], depot: usize) -> Exchange<3> {
        let [a, u, b] =
            [start_of(from, self.place, depot), from[self.place], end_of(from, self.place + 1, depot)];
        let [c, d] = [start_of(to, self.leg, depot), end_of(to, self.leg, depot)];
        Exchange { out: [[a, u], [u, b], [c, d]], into: [[a, b], [c, u], [u, d]] }
    }

    /// The change in length. O(1).
    #[inline]
    pub fn evaluate(self, routes: [&[usize]; 2], depot: usize, distances: &Distances) -> f64 {
        self.exchange(routes, depot).delta(distances)
    }

    /// The new routes, of which the first may be empty. O(n).
    pub fn apply(self, routes: [&[usize]; 2]) -> [Vec<usize>; 2] {
        let [mut from, mut to] = routes.map(<[usize]>::to_vec);
        to.insert(self.leg, from.remove(self.place));
        [from, to]
    }
}
