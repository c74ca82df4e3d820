//! The steps of the searches for a common subsequence.

use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum SubsequenceFact {
    LetterAppended { letter: char, offers: Vec<LetterOffer> },
}

/// A letter that could come next.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LetterOffer {
    pub letter: char,
    /// How much of each string it would use up.
    pub pointers: Vec<u32>,
    /// The length of the shortest rest.
    pub left: usize,
}
