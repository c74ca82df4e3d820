//! Recognises public benchmarks by their content.
//!
//! `cargo run --example best_known` rebuilds the table from a data folder.

use super::Document;
use crate::model::ProblemSpec;
use serde::Serialize;
use std::hash::Hasher;

/// Rows of fingerprint, name, cost, whether it is proven optimal, and the number of routes it fixes.
const TABLE: &str = include_str!("best-known.tsv");

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct BestKnown {
    pub name: &'static str,
    pub cost: f64,
    pub optimal: bool,
    /// Set where the value holds for exactly this many routes, so that a free fleet may beat it.
    pub routes: Option<usize>,
}

impl BestKnown {
    /// How far a cost is above this one, in percent.
    pub fn gap(&self, cost: f64) -> f64 {
        100.0 * (cost / self.cost - 1.0)
    }
}

pub(super) fn fingerprint(problem: &ProblemSpec, document: &Document) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    hasher.write(problem.id.as_bytes());
    let numbers: Vec<f64> = if document.matrix.is_empty() {
        hasher.write(&[document.metric as u8, document.rounding as u8]);
        document.x.iter().chain(&document.y).copied().collect()
    } else {
        document.matrix.iter().flatten().map(|&distance| document.rounding.apply(distance)).collect()
    };
    for number in numbers.into_iter().chain((problem.rules.identity)(document)) {
        // Adding zero turns -0 into 0.
        hasher.write(&(number + 0.0).to_le_bytes());
    }
    hasher.finish()
}

#[inline(never)]
pub fn recognise(problem: &ProblemSpec, document: &Document) -> Option<BestKnown> {
    let key = format!("{:016x}\t", fingerprint(problem, document));
    let mut fields = TABLE.lines().find_map(|row| row.strip_prefix(&key))?.split('\t');
    Some(BestKnown {
        name: fields.next()?,
        cost: fields.next()?.parse().ok()?,
        optimal: fields.next()? == "optimal",
        routes: fields.next().and_then(|routes| routes.parse().ok()),
    })
}
