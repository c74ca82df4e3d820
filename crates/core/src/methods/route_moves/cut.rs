//! A leg that a move removes, and the price of exchanging two such legs for two others.

use super::{end_of, start_of};
use crate::methods::savings::Network;

/// Which of a stop's two legs is meant.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Before,
    After,
}

impl Side {
    /// The leg on this side of the stop at `place`.
    #[inline]
    pub fn leg(self, place: usize) -> usize {
        place + usize::from(self == Self::After)
    }
}

/// The leg on one side of a stop. It parts the route into a near part, which has that stop, and a far part.
#[derive(Clone, Copy)]
pub struct Cut<'a> {
    pub stops: &'a [usize],
    pub leg: usize,
    pub side: Side,
    pub length: f64,
    pub near_load: f64,
    pub route_load: f64,
}

impl Cut<'_> {
    /// The stop at which it is made.
    pub fn near_end(&self, depot: usize) -> usize {
        if self.side == Side::After {
            start_of(self.stops, self.leg, depot)
        } else {
            end_of(self.stops, self.leg, depot)
        }
    }

    /// The leg's other end.
    #[inline]
    pub fn far_end(&self, depot: usize) -> usize {
        start_of(self.stops, self.side.leg(self.leg), depot)
    }

    /// The leg in the direction in which it is driven.
    #[inline]
    pub fn ends(&self, depot: usize) -> [usize; 2] {
        [start_of(self.stops, self.leg, depot), end_of(self.stops, self.leg, depot)]
    }

    /// From the depot to the cut, like the next.
    pub fn near_part(&self) -> Vec<usize> {
        if self.side == Side::After { self.head() } else { self.tail_reversed() }
    }

    pub fn far_part(&self) -> Vec<usize> {
        if self.side == Side::After { self.tail_reversed() } else { self.head() }
    }

    fn head(&self) -> Vec<usize> {
        self.stops[..self.leg].to_vec()
    }

    fn tail_reversed(&self) -> Vec<usize> {
        self.stops[self.leg..].iter().rev().copied().collect()
    }
}

/// The change in length when two cuts' stops are joined to each other, and so are their far ends.
#[derive(Clone, Copy)]
pub struct Delta {
    /// The two cut legs, less the edge between their stops.
    partial_gain: f64,
    /// The edge between their far ends.
    closing_edge: f64,
}

impl Delta {
    /// From the two new legs and what it adds to drive some old ones backwards.
    #[inline]
    pub(super) fn directed(
        cuts: [&Cut; 2],
        joined: [[usize; 2]; 2],
        turning: f64,
        network: &Network,
    ) -> Self {
        Self {
            partial_gain: cuts[0].length + cuts[1].length - turning,
            closing_edge: network.distances.total(&joined),
        }
    }

    pub fn value(self) -> f64 {
        self.closing_edge - self.partial_gain
    }
}
