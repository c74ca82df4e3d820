use super::Subject;
use serde::{Deserialize, Serialize};

/// A day's games, and the referees for them. Times are minutes since midnight, and lists count from 0.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct League {
    pub facilities: Vec<String>,
    /// Each is its facility, its start, its end, and then the least skill for each of its slots.
    pub games: Vec<Vec<usize>>,
    /// The games' names. Without them, they are numbered from 1.
    pub titles: Vec<String>,
    /// Each is a skill, a target, a maximum and, for one who is tied to a facility by playing there, that facility.
    pub referees: Vec<Vec<usize>>,
    /// Each is a referee, a start and an end.
    pub unavailable: Vec<Vec<usize>>,
}

impl Subject for League {
    fn noun(&self) -> &'static str {
        "a league's games and referees"
    }

    fn items(&self) -> usize {
        self.referees.len()
    }
}
