//! Work that a run lends to other threads or workers. It takes the same steps with or without them.

use super::Param;

pub const ISLANDS: Param = Param::integer("islands", "Islands", 1, [1, 64]).help(
    "Searches that share the moves, on a core each where there are enough. They take a part of a large instance each, \
     or else trade solutions. The result does not depend on the number of cores.",
);

/// Where a solver leaves its errands, and finds the reports on them. Both are text that only the solver reads, since
/// workers share no memory.
#[derive(Default)]
pub struct Crew {
    pub helpers: usize,
    /// The errands that nobody has fetched yet.
    pub errands: Vec<String>,
    /// The keys of those that the solver is counting on.
    pub expected: Vec<String>,
    pub reports: Vec<String>,
    /// Whether the solver can do nothing until a report comes.
    pub is_waiting: bool,
}

/// The first line of an errand names it, and its report starts with the same.
fn key_of(message: &str) -> &str {
    message.lines().next().unwrap_or_default()
}

impl Crew {
    /// Replaces any earlier errands.
    pub fn post(&mut self, errands: Vec<String>) {
        self.expected = errands.iter().map(|errand| key_of(errand).to_owned()).collect();
        self.errands = errands;
        self.reports.clear();
    }

    pub fn is_expecting(&self, key: &str) -> bool {
        self.expected.iter().any(|expected| expected == key)
    }

    pub fn take_report(&mut self, key: &str) -> Option<String> {
        let place = self.reports.iter().position(|report| key_of(report) == key)?;
        self.expected.retain(|expected| expected != key);
        Some(self.reports.swap_remove(place))
    }

    /// Whether the driver must return to its caller, who has the helpers.
    #[inline]
    pub fn needs_caller(&self) -> bool {
        self.is_waiting || !self.errands.is_empty()
    }
}
