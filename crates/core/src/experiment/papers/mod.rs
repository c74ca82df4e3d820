//! The papers' tables as experiments, with the printed figures.

use super::Experiment;
use crate::{error::Result, json::from_json};
use serde::{Deserialize, Serialize};

const FILES: &[&str] = &[
    include_str!("savings.json"),
    include_str!("thesis.json"),
    include_str!("proceedings.json"),
    include_str!("schedules.json"),
];

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Paper {
    pub id: String,
    pub full: Experiment,
    /// A part of it that ends within a minute.
    pub quick: Experiment,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    id: String,
    experiment: Experiment,
    quick: Cut,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
struct Cut {
    rows: Vec<String>,
    count: Option<usize>,
    seconds: Option<f64>,
}

pub fn papers() -> Result<Vec<Paper>> {
    let files = FILES.iter().map(|file| from_json::<Vec<Stored>>(file)).collect::<Result<Vec<_>>>()?;
    let paper = |Stored { id, experiment: full, quick: cut }| {
        let mut quick: Experiment = Experiment::clone(&full);
        quick.rows.retain(|row| cut.rows.is_empty() || cut.rows.contains(&row.name));
        quick.shorten(cut.count, cut.seconds);
        Paper { id, full, quick }
    };
    Ok(files.into_iter().flatten().map(paper).collect())
}
