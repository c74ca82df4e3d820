//! A tour that remembers its 2-opt moves, so that they can be taken back.
//!
//! Most moves of a search are taken back at once, and a reversal takes O(n). So a move can be only tried out: it is then
//! kept as a range of places, in which every look-up is mirrored.

use super::{Direction, Tour, two_opt::TwoOpt};
use std::hint::select_unpredictable;

#[derive(Clone, Default)]
pub struct UndoableTour {
    /// Without the moves that are only tried out.
    pub tour: Tour,
    /// The moves since the last [`Self::commit`].
    pub log: Vec<TwoOpt>,
    /// The first and the last place that each of the log's latest moves would reverse.
    tried: Vec<[usize; 2]>,
    /// An edge that no move may cut. It makes the tour a path between its ends.
    pub fixed_edge: Option<[usize; 2]>,
}

impl UndoableTour {
    pub fn new(tour: Tour) -> Self {
        Self { tour, ..Self::default() }
    }

    #[inline]
    pub fn is_fixed(&self, a: usize, b: usize) -> bool {
        self.fixed_edge.is_some_and(|edge| edge == [a, b] || edge == [b, a])
    }

    #[inline]
    fn place(&self, city: usize) -> usize {
        self.tried.iter().fold(self.tour.place(city), mirrored)
    }

    /// Like [`Tour::next`], after all moves. O(1) for each that is tried out.
    #[inline]
    pub fn next(&self, city: usize, direction: Direction) -> usize {
        self.tour.order()
            [self.tried.iter().rev().fold(self.tour.beside(self.place(city), direction), mirrored)]
    }

    #[inline]
    pub fn direction(&self, from: usize, to: usize) -> Direction {
        let is_forward = self.tour.beside(self.place(from), Direction::Forward) == self.place(to);
        if is_forward { Direction::Forward } else { Direction::Backward }
    }

    #[inline]
    pub fn try_out(&mut self, exchange: TwoOpt) {
        let tails = match self.direction(exchange.a, exchange.b) {
            Direction::Forward => [exchange.a, exchange.c],
            Direction::Backward => [exchange.b, exchange.d],
        };
        let [one, other] = tails.map(|city| self.place(city));
        self.tried.push([one.min(other) + 1, one.max(other)]);
        self.log.push(exchange);
    }

    /// Makes the moves that were tried out.
    #[inline]
    pub fn settle(&mut self) {
        for exchange in &self.log[self.log.len() - self.tried.len()..] {
            exchange.apply(&mut self.tour);
        }
        self.tried.clear();
    }

    pub fn apply(&mut self, exchange: TwoOpt) {
        self.try_out(exchange);
        self.settle();
    }

    /// Takes back all moves but the first `kept`.
    #[inline]
    pub fn undo_to(&mut self, kept: usize) {
        while self.log.len() > kept
            && let Some(exchange) = self.log.pop()
        {
            if self.tried.pop().is_none() {
                exchange.inverse().apply(&mut self.tour);
            }
        }
    }

    pub fn commit(&mut self) {
        self.log.clear();
    }
}

#[inline(always)]
fn mirrored(place: usize, &[first, last]: &[usize; 2]) -> usize {
    select_unpredictable(place.wrapping_sub(first) <= last - first, (first + last).wrapping_sub(place), place)
}
