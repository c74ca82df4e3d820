//! Swap: two customers of different routes take each other's place.
//!
//! ```text
//! … a → u → b …   becomes   … a → v → b …
//! … c → v → d …             … c → u → d …
//! ```

use super::{Exchange, end_of, start_of};
use crate::graph::Distances;

#[derive(Clone, Copy)]
pub struct Swap {
    /// One in each route.
    pub places: [usize; 2],
}

impl Swap {
    #[inline]
    pub fn exchange(self, routes: [&[usize]; 2], depot: usize) -> Exchange<4> {
        let around = |stops: &[usize], place: usize| {
            [start_of(stops, place, depot), stops[place], end_of(stops, place + 1, depot)]
        };
        let [[a, u, b], [c, v, d]] = [around(routes[0], self.places[0]), around(routes[1], self.places[1])];
        Exchange { out: [[a, u], [u, b], [c, v], [v, d]], into: [[a, v], [v, b], [c, u], [u, d]] }
    }

    /// The change in length. O(1).
    #[inline]
    pub fn evaluate(self, routes: [&[usize]; 2], depot: usize, distances: &Distances) -> f64 {
        self.exchange(routes, depot).delta(distances)
    }

    /// The new routes. O(n).
    pub fn apply(self, routes: [&[usize]; 2]) -> [Vec<usize>; 2] {
        let [mut first, mut second] = routes.map(<[usize]>::to_vec);
        std::mem::swap(&mut first[self.places[0]], &mut second[self.places[1]]);
        [first, second]
    }
}
