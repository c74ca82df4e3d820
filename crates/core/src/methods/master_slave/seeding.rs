//! How PARAMS makes a first list, where the parametric heuristic reorders its list as it goes and so has none to give.

use crate::{model::Param, random::Random};

/// Enough to set a run on another way, and too little to spoil it.
const FORBIDDEN_SHARE: f64 = 0.1;

pub const SEEDING: Param = Param::choice("seeding", "First lists", "varied", &["varied", "merges", "pairs"])
    .help(
        "For PARAMS. With `pairs` a list is in the order of Clarke and Wright's savings, which know no fixed costs. With \
         `merges` it begins with the merges of Golden's heuristic, but those differ little from list to list. `varied` \
         mixes both, and forbids a tenth of the merges by chance.",
    )
    .advanced();

#[derive(Clone, Copy, PartialEq)]
pub enum Seeding {
    Varied,
    Merges,
    Pairs,
}

/// For one list.
pub struct Recipe {
    /// The share of the heuristic's merges with which it begins, and the chance that the heuristic is forbidden one.
    pub share: f64,
    pub forbidden: f64,
    /// Whether the pairs after those are ordered by all three parameters of Clarke and Wright's formula.
    pub has_all_terms: bool,
}

impl Seeding {
    pub fn named(name: &str) -> Self {
        match name {
            "merges" => Self::Merges,
            "pairs" => Self::Pairs,
            _ => Self::Varied,
        }
    }

    pub fn draw(self, random: &mut Random) -> Recipe {
        match self {
            Self::Merges => Recipe { share: 1.0, forbidden: 0.0, has_all_terms: false },
            Self::Pairs => Recipe { share: 0.0, forbidden: 0.0, has_all_terms: true },
            Self::Varied => {
                let share = [0.0, random.unit(), 1.0][random.below(3)];
                Recipe { share, forbidden: FORBIDDEN_SHARE, has_all_terms: true }
            }
        }
    }
}
