//! A tour that remembers its 2-opt moves, so that they can be taken back.

use super::{Tour, two_opt::TwoOpt};

#[derive(Clone, Default)]
pub struct UndoableTour {
    pub tour: Tour,
    /// The moves since the last [`Self::commit`].
    pub log: Vec<TwoOpt>,
}

impl UndoableTour {
    pub fn new(tour: Tour) -> Self {
        Self { tour, log: Vec::new() }
    }

    #[inline]
    pub fn apply(&mut self, exchange: TwoOpt) {
        exchange.apply(&mut self.tour);
        self.log.push(exchange);
    }

    /// Takes back all moves but the first `kept`.
    #[inline]
    pub fn undo_to(&mut self, kept: usize) {
        while self.log.len() > kept
            && let Some(exchange) = self.log.pop()
        {
            exchange.inverse().apply(&mut self.tour);
        }
    }

    pub fn commit(&mut self) {
        self.log.clear();
    }
}
