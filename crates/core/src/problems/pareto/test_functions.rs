//! The paper's test problems, with their derivatives: the generalised Schaffer problem, and those of Zitzler, Deb and Thiele.

use super::model::Pair;
use libm::{cos, exp, pow, sin};
use std::f64::consts::PI;

pub const NAMES: [&str; 6] = ["schaffer", "zdt1", "zdt2", "zdt3", "zdt4", "zdt6"];

/// A root's slope at 0 is infinite, so it is taken this far from there.
const NEAR_ZERO: f64 = 1e-10;

#[derive(Clone, Copy, PartialEq)]
pub enum Test {
    Schaffer { alpha: f64 },
    Zdt(Zdt),
}

/// Each has f1 of the first variable, a distance g of the others, which is 1 on the front, and f2 of those two.
#[derive(Clone, Copy, PartialEq)]
pub enum Zdt {
    One,
    Two,
    Three,
    Four,
    Six,
}

impl Test {
    pub fn named(name: &str, alpha: f64) -> Option<Self> {
        let zdt = [Zdt::One, Zdt::Two, Zdt::Three, Zdt::Four, Zdt::Six];
        let index = NAMES.iter().position(|&known| known == name)?;
        Some(index.checked_sub(1).map_or(Self::Schaffer { alpha }, |index| Self::Zdt(zdt[index])))
    }

    /// The usual number of variables, and the paper's number of points and reference point.
    pub fn usual(name: &str) -> (usize, usize, Pair) {
        match name {
            "zdt1" | "zdt2" | "zdt3" => (30, 20, [5.0; 2]),
            "zdt4" => (10, 20, [5.0; 2]),
            "zdt6" => (10, 20, [10.0; 2]),
            _ => (10, 10, [1.0; 2]),
        }
    }

    pub fn bounds(self, variable: usize) -> Pair {
        if self == Self::Zdt(Zdt::Four) && variable > 0 { [-5.0, 5.0] } else { [0.0, 1.0] }
    }

    pub fn values(self, x: &[f64]) -> Pair {
        match self {
            Self::Schaffer { alpha } => mean_squares(x).map(|mean| pow(mean, alpha)),
            Self::Zdt(zdt) => {
                let first = zdt.first(x[0])[0];
                [first, zdt.second(first, zdt.distance(&x[1..]))[0]]
            }
        }
    }

    /// For each variable, the derivatives of both objectives.
    pub fn slopes(self, x: &[f64]) -> Vec<Pair> {
        match self {
            Self::Schaffer { alpha } => {
                let outer = |mean: f64| {
                    2.0 * alpha * pow(mean.max(NEAR_ZERO * NEAR_ZERO), alpha - 1.0) / x.len() as f64
                };
                let [first, second] = mean_squares(x).map(outer);
                x.iter().map(|value| [first * value, second * (value - 1.0)]).collect()
            }
            Self::Zdt(zdt) => {
                let ([first, slope], rest) = (zdt.first(x[0]), &x[1..]);
                let [_, by_first, by_distance] = zdt.second(first, zdt.distance(rest));
                let others = zdt.distance_slopes(rest).map(|slope| [0.0, by_distance * slope]);
                [[slope, by_first * slope]].into_iter().chain(others).collect()
            }
        }
    }
}

/// Of the distances from 0 and from 1.
fn mean_squares(x: &[f64]) -> Pair {
    [0.0, 1.0]
        .map(|corner| x.iter().map(|value| (value - corner) * (value - corner)).sum::<f64>() / x.len() as f64)
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

impl Zdt {
    /// f1, and its derivative.
    fn first(self, x: f64) -> Pair {
        if self != Self::Six {
            return [x, 1.0];
        }
        let wave = sin(6.0 * PI * x);
        let damped = exp(-4.0 * x) * wave * wave * wave * wave * wave;
        [1.0 - damped * wave, damped * (4.0 * wave - 36.0 * PI * cos(6.0 * PI * x))]
    }

    fn distance(self, rest: &[f64]) -> f64 {
        match self {
            Self::Four => 1.0 + rest.iter().map(|&x| x * x + 10.0 - 10.0 * cos(4.0 * PI * x)).sum::<f64>(),
            Self::Six => 1.0 + 9.0 * mean(rest).sqrt().sqrt(),
            _ => 1.0 + 9.0 * mean(rest),
        }
    }

    fn distance_slopes(self, rest: &[f64]) -> impl Iterator<Item = f64> {
        let root = if self == Self::Six { 0.25 * pow(mean(rest).max(NEAR_ZERO), -0.75) } else { 1.0 };
        rest.iter().map(move |&x| match self {
            Self::Four => 2.0 * x + 40.0 * PI * sin(4.0 * PI * x),
            _ => 9.0 * root / rest.len() as f64,
        })
    }

    /// f2, and its derivatives by f1 and by g.
    fn second(self, f: f64, g: f64) -> [f64; 3] {
        if matches!(self, Self::Two | Self::Six) {
            return [g - f * f / g, -2.0 * f / g, 1.0 + f * f / (g * g)];
        }
        let [ripple, slope] = match 10.0 * PI * f {
            angle if self == Self::Three => [f * sin(angle), sin(angle) + angle * cos(angle)],
            _ => [0.0; 2],
        };
        [
            g - (f * g).sqrt() - ripple,
            -0.5 * (g / f.max(NEAR_ZERO)).sqrt() - slope,
            1.0 - 0.5 * (f / g).sqrt(),
        ]
    }
}
