//! Where the next move strikes.

use crate::{graph::Nearest, random::Random};
use std::sync::Arc;

const MOVES_IN_FOCUS: usize = 30;
const NODES_IN_FOCUS: usize = 10;

/// Several moves in a row stay near one customer, whose distances are then in the processor's cache.
#[derive(Clone, Default)]
pub struct Focus {
    /// All of the solution, or of the part that an island has.
    pub customers: Arc<[usize]>,
    centre: Option<usize>,
}

impl Focus {
    pub fn on(customers: impl Iterator<Item = usize>) -> Self {
        Self { customers: customers.collect(), centre: None }
    }

    pub fn any(&self, random: &mut Random) -> usize {
        self.customers[random.below(self.customers.len())]
    }

    #[inline]
    pub fn next(
        &mut self,
        nearest: &Nearest,
        is_present: impl Fn(usize) -> bool,
        random: &mut Random,
    ) -> usize {
        let kept = self.centre.filter(|_| random.below(MOVES_IN_FOCUS) != 0);
        let centre = kept.unwrap_or_else(|| self.any(random));
        self.centre = Some(centre);
        // One draw in so many is the centre itself, which may be nobody's neighbour.
        let near = nearest.of(centre).get(random.below(NODES_IN_FOCUS).wrapping_sub(1));
        near.map(|near| near.0).filter(|&node| is_present(node)).unwrap_or(centre)
    }
}
