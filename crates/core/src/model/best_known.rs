//! Recognises public benchmarks by their content.
//!
//! `cargo run --example best_known` rebuilds the table from a data folder.

use super::Document;
use crate::model::{ProblemSpec, Sense};
use serde::Serialize;
use std::hash::Hasher;

/// Rows of fingerprint, name, cost, whether it is proven optimal, and the number of routes it fixes.
pub(super) static TABLE: &str = include_str!("best-known.tsv");

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BestKnown {
    pub name: &'static str,
    pub cost: f64,
    pub optimal: bool,
    /// Set where the value holds for exactly this many routes, so that a free fleet may beat it.
    pub routes: Option<usize>,
    #[serde(skip)]
    sense: Sense,
}

impl BestKnown {
    /// How far a cost is worse than this one, in percent.
    pub fn gap(&self, cost: f64) -> f64 {
        self.sense.gap(cost, self.cost)
    }
}

pub(super) fn fingerprint(problem: &ProblemSpec, document: &Document) -> u64 {
    let mut hasher = hash_without_fleet_limit(problem, document);
    if let Some(limit) = fleet_limit(problem, document) {
        hasher.write(&(limit as u64).to_le_bytes());
    }
    hasher.finish()
}

fn fleet_limit(problem: &ProblemSpec, document: &Document) -> Option<usize> {
    document.fleet.limit.filter(|_| problem.flags.contains(&"vehicles"))
}

/// Nothing for closed routes on which travel takes as long as its distance.
fn roads(problem: &ProblemSpec, document: &Document) -> Vec<f64> {
    let mut numbers = Vec::new();
    if document.fleet.open && problem.flags.contains(&"routes") {
        numbers.push(-1.0);
    }
    if problem.flags.contains(&"speed") {
        let timing = &document.timing;
        numbers.extend(timing.speed.map(|speed| speed / timing.units_an_hour()));
        numbers.extend(timing.matrix.iter().flatten());
    }
    numbers
}

fn hash_without_fleet_limit(problem: &ProblemSpec, document: &Document) -> fnv::FnvHasher {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(problem.id.as_bytes());
    let numbers: Vec<f64> = if document.matrix.is_empty() {
        hasher.write(&[document.metric as u8, document.rounding as u8]);
        document.x.iter().chain(&document.y).copied().collect()
    } else {
        document.matrix.iter().flatten().map(|&distance| document.rounding.apply(distance)).collect()
    };
    for number in
        numbers.into_iter().chain((problem.rules.identity)(document)).chain(roads(problem, document))
    {
        // Adding zero turns -0 into 0.
        hasher.write(&(number + 0.0).to_le_bytes());
    }
    hasher
}

/// With a limited fleet, only a value that was published for just that many routes holds.
pub fn recognise(problem: &ProblemSpec, document: &Document) -> Option<BestKnown> {
    if document.relaxed {
        return None;
    }
    let key = format!("{:016x}\t", hash_without_fleet_limit(problem, document).finish());
    let mut fields = problem.best_known.lines().find_map(|row| row.strip_prefix(&key))?.split('\t');
    Some(BestKnown {
        name: fields.next()?,
        cost: fields.next()?.parse().ok()?,
        optimal: fields.next()? == "optimal",
        routes: fields.next().and_then(|routes| routes.parse().ok()),
        sense: problem.sense,
    })
    .filter(|known| fleet_limit(problem, document).is_none_or(|limit| known.routes == Some(limit)))
}
