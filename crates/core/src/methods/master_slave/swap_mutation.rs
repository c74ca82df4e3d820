//! Swap mutation: a Poisson-distributed number of times, two random genes change places.

use crate::random::Random;

#[derive(Clone, Copy)]
pub struct SwapMutation {
    /// Knuth's method multiplies uniform draws until they fall to this.
    threshold: f64,
}

impl SwapMutation {
    pub fn new(mean_swaps: f64) -> Self {
        Self { threshold: libm::exp(-mean_swaps) }
    }

    /// `swapped` hears of the places of each swap.
    pub fn apply(self, genes: &mut [u16], random: &mut Random, mut swapped: impl FnMut([usize; 2])) {
        let mut product = random.unit();
        while product > self.threshold && genes.len() > 1 {
            let places = [random.below(genes.len()), random.below(genes.len())];
            genes.swap(places[0], places[1]);
            swapped(places);
            product *= random.unit();
        }
    }
}
