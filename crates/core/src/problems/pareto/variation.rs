//! Simulated binary crossover and polynomial mutation. The larger an index, the nearer a child is to its parent.

use super::model::Pair;
use crate::random::Random;
use libm::pow;

/// Each variable is, with even chances, the first parent's or spread about the middle of both.
pub fn crossover([first, second]: [&[f64]; 2], bounds: &[Pair], index: f64, random: &mut Random) -> Vec<f64> {
    let cross = |((&a, &b), &[low, high]): ((&f64, &f64), &Pair)| {
        if random.chance(0.5) {
            return a;
        }
        let draw = random.unit();
        let spread = pow(if draw < 0.5 { 2.0 * draw } else { 0.5 / (1.0 - draw) }, 1.0 / (index + 1.0));
        let side = if random.chance(0.5) { 0.5 } else { -0.5 };
        (0.5 * (a + b) + side * spread * (a - b)).clamp(low, high)
    };
    first.iter().zip(second).zip(bounds).map(cross).collect()
}

/// Moves one variable on average, and returns which.
pub fn mutate(point: &mut [f64], bounds: &[Pair], index: f64, random: &mut Random) -> Vec<usize> {
    let mutated: Vec<_> = (0..point.len()).filter(|_| random.below(point.len()) == 0).collect();
    for &variable in &mutated {
        let ([low, high], draw) = (bounds[variable], random.between(-1.0, 1.0));
        let share = (1.0 - pow(draw.abs(), 1.0 / (index + 1.0))).copysign(draw);
        point[variable] = (point[variable] + share * (high - low)).clamp(low, high);
    }
    mutated
}
