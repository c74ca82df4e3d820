//! The steps of the searches for a common subsequence.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SubsequenceFact {
    LetterAppended {
        letter: char,
        offers: Vec<LetterOffer>,
    },
    BeamExtended {
        tree: BeamTree,
    },
    /// `to_beat` is the length that its bound has to exceed.
    PrefixDrawn {
        tree: BeamTree,
        chance: f64,
        to_beat: usize,
    },
    /// `ahead` is the length of the further subsequence whose chance is the rating.
    PrefixRated {
        tree: BeamTree,
        rank: usize,
        ahead: usize,
    },
    BeamAdvanced {
        tree: BeamTree,
        width: usize,
        kept: usize,
    },
    /// `length` is missing if the bound ended every prefix.
    BeamEnded {
        search: u64,
        width: usize,
        length: Option<usize>,
        before: usize,
        is_proof: bool,
        pheromone: Option<PheromoneUpdate>,
    },
    LettersMarked {
        pheromone: PheromoneUpdate,
    },
}

/// A letter that could come next.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LetterOffer {
    pub letter: char,
    /// How much of each string it would use up.
    pub pointers: Vec<u16>,
    /// The length of the shortest rest.
    pub left: usize,
    /// A letter that comes before it in every string.
    pub dominated_by: Option<char>,
}

/// Some of the children at one level of a beam search.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BeamTree {
    /// The length of each child.
    pub level: usize,
    pub parents: usize,
    pub children: usize,
    /// The one that the step is about comes first.
    pub shown: Vec<BeamChild>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BeamChild {
    /// Its last letters, and a number that children share if they agree in all letters before those.
    pub tail: String,
    pub stem: usize,
    pub fate: PrefixFate,
    /// No common subsequence that starts with it is longer.
    pub bound: usize,
    /// Where children are drawn: the sum of its letters' greedy ranks, and the least pheromone under its last letter.
    pub rank_sum: Option<u32>,
    pub pheromone: Option<f64>,
    /// Where they are ranked: the chance of a further subsequence.
    pub rating: Option<f64>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PrefixFate {
    /// It has not been drawn.
    Open,
    Kept,
    /// No letter can follow it.
    Complete,
    /// The beam has no room for it.
    Cut,
    /// Its bound does not beat what has been found.
    Bounded,
    /// Another has used up no more of any string.
    Dominated,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct PheromoneUpdate {
    /// For each string, a digit from 0 to 9 for each letter. Empty if the strings are very long.
    pub levels: Vec<String>,
    /// Of this search's solution, the best since the restart, and the best of all.
    pub weights: [f64; 3],
    pub rate: f64,
    pub convergence: f64,
    pub restarts: bool,
}
