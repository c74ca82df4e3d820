//! Upper tails for whole degrees of freedom, as finite sums over `libm`, so that every platform decides a race alike.

use std::f64::consts::{FRAC_2_PI, SQRT_2};

/// The chance that a standard normal is farther from 0 than this.
pub fn normal_two_sided(z: f64) -> f64 {
    libm::erfc(z.abs() / SQRT_2)
}

pub fn chi_squared_above(value: f64, freedom: usize) -> f64 {
    if value <= 0.0 {
        return 1.0;
    }
    let (half, offset) = (value / 2.0, (freedom % 2) as f64 / 2.0);
    let term = |k: usize| {
        libm::exp((k as f64 + offset) * libm::log(half) - half - libm::lgamma(k as f64 + offset + 1.0))
    };
    let odd = if freedom % 2 == 1 { libm::erfc(half.sqrt()) } else { 0.0 };
    (odd + (0..freedom / 2).map(term).sum::<f64>()).min(1.0)
}

/// The chance that Student's t is farther from 0 than this.
pub fn student_two_sided(t: f64, freedom: usize) -> f64 {
    let angle = libm::atan(t.abs() / (freedom as f64).sqrt());
    let (sine, cosine, is_odd) = (libm::sin(angle), libm::cos(angle), freedom % 2 == 1);
    let (mut sum, mut term) = (0.0, if is_odd { cosine } else { 1.0 });
    for power in (freedom % 2..freedom.saturating_sub(1)).step_by(2) {
        sum += term;
        term *= cosine * cosine * (power + 1) as f64 / (power + 2) as f64;
    }
    (1.0 - if is_odd { FRAC_2_PI * (angle + sine * sum) } else { sine * sum }).max(0.0)
}
