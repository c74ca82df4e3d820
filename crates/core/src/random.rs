//! The one source of randomness. Its draws are the same on every platform.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

#[derive(Debug, Clone)]
pub struct Random(Pcg32);

impl Default for Random {
    fn default() -> Self {
        Self::new(1)
    }
}

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::seed_from_u64(seed))
    }

    /// Uniform in `0..bound`. Drawn as `u32`, because `usize` is narrower in WebAssembly.
    pub fn below(&mut self, bound: usize) -> usize {
        self.0.random_range(0..bound.max(1) as u32) as usize
    }

    /// Uniform in `[0, 1)`.
    #[inline]
    pub fn unit(&mut self) -> f64 {
        self.0.random()
    }

    /// Uniform between two numbers, given in either order.
    pub fn between(&mut self, from: f64, to: f64) -> f64 {
        from + (to - from) * self.unit()
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    /// Standard normal, by Box and Muller's method.
    pub fn normal(&mut self) -> f64 {
        let radius = (-2.0 * libm::log(1.0 - self.unit())).sqrt();
        radius * libm::cos(std::f64::consts::TAU * self.unit())
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }
}

/// The slot of a roulette wheel in which a ball lands that rolls this share of the way round.
pub fn slot_at(slots: impl Iterator<Item = f64> + Clone, share: f64) -> usize {
    let (mut ball, mut landed) = (share * slots.clone().sum::<f64>(), 0);
    for (index, slot) in slots.enumerate() {
        (ball, landed) = (ball - slot, index);
        if ball < 0.0 {
            break;
        }
    }
    landed
}
