//! Parameter vectors: rounding, picking and reading them.

use crate::{
    error::{Error, Result, quoted},
    model::facts::Vector,
};

const MOST_VECTORS: usize = 50;
const LARGEST_WEIGHT: f64 = 100.0;

pub fn is_sound(vector: &Vector) -> bool {
    vector.iter().all(|weight| weight.abs() <= LARGEST_WEIGHT)
}

/// Four decimals, as the papers print them, so that a vector survives being written down.
pub fn tidy(vector: Vector) -> Vector {
    vector.map(|weight| (weight * 1e4).round() / 1e4 + 0.0)
}

/// The sum of the absolute differences.
pub fn distance(a: Vector, b: Vector) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a - b).abs()).sum()
}

/// The first of the candidates, and then those that are farthest from it.
pub fn far_apart<T>(mut candidates: Vec<T>, count: usize, vector: impl Fn(&T) -> Vector) -> Vec<T> {
    let mut picked = Vec::new();
    while picked.len() < count && !candidates.is_empty() {
        let away = |index: &usize| {
            picked.first().map_or(0.0, |best| distance(vector(best), vector(&candidates[*index])))
        };
        let farthest = (0..candidates.len()).rev().max_by(|a, b| away(a).total_cmp(&away(b)));
        picked.push(candidates.remove(farthest.unwrap_or(0)));
    }
    picked
}

pub fn parse_vectors(text: &str) -> Result<Vec<Vector>> {
    let remedy = format!(
        "Write up to {MOST_VECTORS} vectors of three numbers, none beyond ±{LARGEST_WEIGHT}, as 1.5,0.7,0.8;0.9,0.7,1.6."
    );
    let parse = |vector: &str| {
        let words = vector.split([',', ' ', '(', ')']).filter(|word| !word.is_empty());
        let weights: Option<Vec<f64>> = words.map(|word| word.parse().ok()).collect();
        let sound = weights.and_then(|weights| weights.try_into().ok()).filter(is_sound);
        sound.ok_or_else(|| Error::new(format!("{} is not a parameter vector.", quoted(vector)), &remedy))
    };
    let vectors: Vec<_> =
        text.split([';', '\n']).map(str::trim).filter(|vector| !vector.is_empty()).collect();
    if !(1..=MOST_VECTORS).contains(&vectors.len()) {
        return Err(Error::new(format!("There are {} vectors.", vectors.len()), remedy));
    }
    vectors.into_iter().map(parse).collect()
}
