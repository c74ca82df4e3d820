//! Beam-ACO's memory: a value under each letter of each string, kept as in the MAX-MIN ant system's hyper-cube form.

use super::{
    model::{Letter, Pointer, Sequences},
    searches::Found,
};
use crate::model::facts::PheromoneUpdate;

const LEAST: f32 = 0.001;
const MOST: f32 = 0.999;
const NEUTRAL: f32 = 0.5;
const CONVERGED: f64 = 0.99;
const MOST_REPORTED: usize = 30_000;

#[derive(Clone)]
pub struct Pheromone {
    values: Vec<Vec<f32>>,
    restart_best: Vec<Letter>,
    /// The paper's `bs_update`: it has converged once, and now learns from the best of the whole run.
    follows_best: bool,
    /// Without its levels.
    latest: PheromoneUpdate,
}

impl Pheromone {
    pub fn new(sequences: &Sequences) -> Self {
        Self {
            values: sequences.lengths.iter().map(|&length| vec![NEUTRAL; length]).collect(),
            restart_best: Vec::new(),
            follows_best: false,
            latest: PheromoneUpdate {
                levels: Vec::new(),
                weights: [0.0; 3],
                rate: 0.0,
                convergence: 0.0,
                restarts: false,
            },
        }
    }

    pub fn count(&self) -> usize {
        self.values.iter().map(Vec::len).sum()
    }

    /// Under the last letter of a prefix. One low value is enough to say that another letter should come first.
    pub fn least(&self, pointers: &[Pointer]) -> f32 {
        let under =
            self.values.iter().zip(pointers).map(|(values, &pointer)| values[usize::from(pointer) - 1]);
        under.fold(MOST, |least, value| if value < least { value } else { least })
    }

    /// The paper's table 1: the weights of the three solutions, and the rate.
    fn schedule(&self) -> ([f64; 3], f64) {
        match if self.latest.restarts { 0.0 } else { self.latest.convergence } {
            _ if self.follows_best => ([0.0, 0.0, 1.0], 0.15),
            ..0.4 => ([1.0, 0.0, 0.0], 0.2),
            ..0.6 => ([2.0 / 3.0, 1.0 / 3.0, 0.0], 0.2),
            ..0.8 => ([1.0 / 3.0, 2.0 / 3.0, 0.0], 0.2),
            _ => ([0.0, 1.0, 0.0], 0.15),
        }
    }

    pub fn update(&mut self, sequences: &Sequences, found: &Found) {
        if found.longest.len() > self.restart_best.len() {
            self.restart_best.clone_from(&found.longest);
        }
        let ((weights, rate), mut decided) = (self.schedule(), 0.0);
        for (string, values) in self.values.iter_mut().enumerate() {
            values.iter_mut().for_each(|value| *value *= 1.0 - rate as f32);
            for (letters, weight) in
                [&found.longest, &self.restart_best, &found.best].into_iter().zip(weights)
            {
                for pointer in sequences.places(string, letters) {
                    values[usize::from(pointer) - 1] += (rate * weight) as f32;
                }
            }
            for value in values {
                *value = value.clamp(LEAST, MOST);
                decided += f64::from((*value - NEUTRAL).abs());
            }
        }
        let convergence = decided / (self.count() as f64 * f64::from(MOST - NEUTRAL));
        let restarts = convergence > CONVERGED && self.follows_best;
        if restarts {
            *self = Self::new(sequences);
        } else if convergence > CONVERGED {
            self.follows_best = true;
        }
        self.latest = PheromoneUpdate { levels: Vec::new(), weights, rate, convergence, restarts };
    }

    pub fn report(&self) -> PheromoneUpdate {
        let digits =
            |values: &Vec<f32>| values.iter().map(|value| char::from(b'0' + (10.0 * value) as u8)).collect();
        let shown = if self.count() <= MOST_REPORTED { &self.values[..] } else { &[] };
        PheromoneUpdate { levels: shown.iter().map(digits).collect(), ..self.latest.clone() }
    }
}
