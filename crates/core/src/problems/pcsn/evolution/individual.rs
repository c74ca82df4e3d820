//! An individual of the evolution strategy: the heuristic's controls, and the sizes of its own mutations.

use crate::{
    problems::pcsn::controls::{Controls, DEFAULTS, SORTS},
    random::Random,
};

const FIRST_STEP: f64 = 0.3;
const SMALLEST_STEP: f64 = 0.001;
const LARGEST_STEP: f64 = 0.5;
const LEARNING_RATE: f64 = 0.2;

#[derive(Clone, Copy)]
enum Gene {
    /// Up to 1.
    Number {
        lowest: f64,
    },
    Sort,
}

const GENES: [Gene; 8] = {
    let (share, order) = (Gene::Number { lowest: 0.0 }, Gene::Number { lowest: -1.0 });
    [share, share, Gene::Sort, Gene::Sort, share, share, order, order]
};

#[derive(Clone, Copy)]
pub struct Individual {
    pub controls: Controls,
    /// Of a number's mutation.
    pub deviation: f64,
    /// That a way of sorting changes.
    pub chance: f64,
}

impl Individual {
    pub const DEFAULT: Self = Self { controls: DEFAULTS, deviation: FIRST_STEP, chance: FIRST_STEP };

    pub fn random(random: &mut Random) -> Self {
        let controls = GENES.map(|gene| match gene {
            Gene::Number { lowest } => random.between(lowest, 1.0),
            Gene::Sort => random.below(SORTS.len()) as f64,
        });
        Self { controls, ..Self::DEFAULT }
    }

    /// Two places between the genes, in order.
    pub fn draw_cuts(random: &mut Random) -> [usize; 2] {
        let [a, b] = [(); 2].map(|()| random.below(GENES.len() + 1));
        [a.min(b), a.max(b)]
    }

    /// Two-point crossover. The sizes of the mutations are the parents' mean.
    pub fn cross(mut self, other: &Self, [from, to]: [usize; 2]) -> Self {
        self.controls[from..to].copy_from_slice(&other.controls[from..to]);
        self.deviation = (self.deviation + other.deviation) / 2.0;
        self.chance = (self.chance + other.chance) / 2.0;
        self
    }

    /// Self-adaptation: the sizes mutate first, and the controls then mutate by the new sizes.
    pub fn mutate(mut self, random: &mut Random) -> Self {
        for size in [&mut self.deviation, &mut self.chance] {
            *size = (*size * libm::exp(LEARNING_RATE * random.normal())).clamp(SMALLEST_STEP, LARGEST_STEP);
        }
        for (value, gene) in self.controls.iter_mut().zip(GENES) {
            *value = match gene {
                Gene::Number { lowest } => (*value + self.deviation * random.normal()).clamp(lowest, 1.0),
                Gene::Sort if random.chance(self.chance) => {
                    ((*value as usize + 1 + random.below(SORTS.len() - 1)) % SORTS.len()) as f64
                }
                Gene::Sort => *value,
            };
        }
        self
    }
}
