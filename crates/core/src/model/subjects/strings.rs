use super::Subject;
use serde::{Deserialize, Serialize};

/// Strings of any characters, of which `lcs` seeks a common subsequence.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Strings(pub Vec<String>);

impl Subject for Strings {
    fn noun(&self) -> &'static str {
        "a set of strings"
    }

    fn items(&self) -> usize {
        self.0.len()
    }
}
