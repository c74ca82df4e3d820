//! A tour in which two edges can be exchanged for two others.

use crate::{graph::Distances, model::Solution};

/// Replaces the edges (a, b) and (c, d), which point the same way, by (a, c) and (b, d).
pub type Exchange = [usize; 4];

#[derive(Clone, Default)]
pub struct Tour {
    pub order: Vec<usize>,
    pub place: Vec<usize>,
}

impl Tour {
    pub fn new(order: Vec<usize>) -> Self {
        let mut place = vec![0; order.len()];
        order.iter().enumerate().for_each(|(index, &city)| place[city] = index);
        Self { order, place }
    }

    #[inline]
    pub fn beside(&self, city: usize, is_ahead: bool) -> usize {
        let (place, last) = (self.place[city], self.order.len() - 1);
        self.order[match is_ahead {
            true if place == last => 0,
            true => place + 1,
            false => place.checked_sub(1).unwrap_or(last),
        }]
    }

    pub fn edges(&self) -> Vec<[usize; 2]> {
        self.order.iter().map(|&city| [city, self.beside(city, true)]).collect()
    }

    pub fn length(&self, distances: &Distances) -> f64 {
        distances.total(&self.edges())
    }

    /// Reverses the shorter of the two paths between the edges.
    pub fn exchange(&mut self, [a, b, c, d]: Exchange) {
        let cities = self.order.len();
        let [before, first, last, after] =
            if self.beside(a, true) == b { [a, b, c, d] } else { [d, c, b, a] };
        let inside = (self.place[last] + cities - self.place[first]) % cities + 1;
        let (from, to, count) =
            if 2 * inside <= cities { (first, last, inside) } else { (after, before, cities - inside) };
        let (mut left, mut right) = (self.place[from], self.place[to]);
        for _ in 0..count / 2 {
            self.order.swap(left, right);
            self.place[self.order[left]] = left;
            self.place[self.order[right]] = right;
            left = if left + 1 == cities { 0 } else { left + 1 };
            right = right.checked_sub(1).unwrap_or(cities - 1);
        }
    }

    /// The exchange that gains most among those that join a city to one of these, if any gains.
    pub fn best_exchange(&self, a: usize, near: &[(usize, f64)], distances: &Distances) -> Option<Exchange> {
        let (mut most, mut best) = (0.0, None);
        for is_ahead in [true, false] {
            let b = self.beside(a, is_ahead);
            let first = distances.get(a, b);
            // One of the new edges must be shorter than the old one beside it.
            for &(c, joined) in near.iter().take_while(|near| near.1 < first) {
                let d = self.beside(c, is_ahead);
                let old = first + distances.get(c, d);
                let gain = old - joined - distances.get(b, d);
                if gain > most && gain > 1e-11 * old {
                    (most, best) = (gain, Some([a, b, c, d]));
                }
            }
        }
        best
    }

    pub fn solution(&self, start: usize) -> Solution {
        let mut tour = self.order.clone();
        tour.rotate_left(self.place.get(start).copied().unwrap_or(0));
        Solution::Tour { tour }
    }
}
