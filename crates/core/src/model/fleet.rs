//! How many vehicles there are, and whether they return to the depot.

use super::{Document, Value};
use crate::error::{Error, Result, quoted};
use serde::{Deserialize, Serialize};

/// By default there are as many vehicles as needed, and each returns.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Fleet {
    /// The most routes that a solution may have.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<usize>,
    /// The number of vehicles in the file. It is no limit until the flag `vehicles` makes it one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stated: Option<usize>,
    /// Whether a route ends at its last stop.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub open: bool,
}

impl Fleet {
    /// Takes the flag `vehicles`.
    pub(crate) fn set_limit(&mut self, given: &Value) -> Result<()> {
        let text = given.to_string();
        self.limit = match text.trim().to_ascii_lowercase().as_str() {
            "free" => None,
            "file" => Some(self.stated.ok_or_else(|| {
                Error::new("The file states no number of vehicles.", "Give the number, as in --vehicles 5.")
            })?),
            number => Some(number.parse::<u32>().map_err(|_| not_a_limit(&quoted(&text)))? as usize),
        };
        Ok(())
    }

    /// Takes the flag `routes`.
    pub(crate) fn set_routes(&mut self, given: &str) -> Result<()> {
        self.open = given.eq_ignore_ascii_case("open");
        if self.open || given.eq_ignore_ascii_case("closed") {
            return Ok(());
        }
        Err(Error::new(
            format!("There are no {} routes.", quoted(given)),
            "Choose closed, for routes that return to the depot, or open.",
        ))
    }

    pub(super) fn validate(&self) -> Result<()> {
        if self.limit == Some(0) { Err(not_a_limit("0")) } else { Ok(()) }
    }

    /// The warning that the file's number is not applied.
    pub(crate) fn ignored_limit(&self) -> Option<String> {
        let stated = self.stated.filter(|_| self.limit.is_none())?;
        Some(format!(
            "The file's limit on vehicles is ignored: the fleet is free. To keep to its {stated}, use --vehicles file."
        ))
    }
}

fn not_a_limit(given: &str) -> Error {
    Error::new(
        format!("The number of vehicles is {given}."),
        "Give a whole number of at least 1, file for the file's own, or free.",
    )
}

impl Document {
    /// For a reader that finds the size of the fleet. What is no count of vehicles is passed over.
    pub(crate) fn state_vehicles(&mut self, count: f64) {
        let is_count = (1.0..=f64::from(u32::MAX)).contains(&count) && count.fract() == 0.0;
        self.fleet.stated = is_count.then_some(count as usize);
    }

    /// Whether a route has this leg at all. An open one has none back to the depot.
    pub(crate) fn is_driven(&self, [_, to]: [usize; 2]) -> bool {
        !(self.fleet.open && to == self.depot)
    }

    /// What a leg adds to the length of a route.
    pub(crate) fn leg(&self, from: usize, to: usize) -> f64 {
        if self.is_driven([from, to]) { self.distance(from, to) } else { 0.0 }
    }
}
