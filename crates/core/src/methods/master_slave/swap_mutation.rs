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

    pub fn apply(self, genes: &mut [u16], random: &mut Random) {
        let mut product = random.unit();
        while product > self.threshold && genes.len() > 1 {
            genes.swap(random.below(genes.len()), random.below(genes.len()));
            product *= random.unit();
        }
    }
}
