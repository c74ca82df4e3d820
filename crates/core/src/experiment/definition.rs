//! An experiment as plain data: instances down the side, solvers along the top. `docs/experiments.md` describes it.

use super::Tuning;
use crate::{
    catalogue,
    error::{Error, Result, quoted},
    limits, link,
    model::{CODE, Document, Params, ReadOptions, Value},
    run::RunOptions,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

pub const EXPERIMENT_VERSION: u32 = 1;
const MOST_COLUMNS: usize = 100;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Experiment {
    /// The version of this format.
    pub experiment: u32,
    #[serde(default)]
    pub title: String,
    /// Every instance is read as this problem.
    pub problem: String,
    pub rows: Vec<InstanceSet>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<Column>,
    /// Instead of columns.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tune: Option<Tuning>,
    /// How many runs each solver has on each instance. 1 by default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seeds: Option<usize>,
    /// The seed of the first run on a row's first instance. The others follow from it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<u64>,
    /// The budget of a run whose row and column give none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evaluations: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seconds: Option<f64>,
}

/// The instances of a row: from a path, a generator or the experiment itself.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct InstanceSet {
    pub name: String,
    /// A file or a folder, in the benchmark library or a data folder.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub path: String,
    /// In a folder: how the files' names end, and their names without extension.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub ending: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub only: Vec<String>,
    /// In a file of many instances, the start of their names.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub pick: String,
    /// Files and `instances` are read once with each of these.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub flags: Vec<ReadOptions>,
    /// The generator's parameters. Its seeds count up from theirs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value>"))]
    pub generate: Option<Params>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(type = "InstanceDocument[]"))]
    pub instances: Vec<Document>,
    /// How many instances are generated, or at most taken.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count: Option<usize>,
    /// Replaces every other budget.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub evaluations: Option<u64>,
    /// For the measure `fleet-gap`: by an instance's name, the routes of its best known solution, where its best known
    /// value fixes none.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, number>"))]
    pub routes: BTreeMap<String, usize>,
    /// A paper's figure for each column.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(type = "(number | null)[]"))]
    pub published: Vec<Option<f64>>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Column {
    /// By default, the solver and its settings.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub name: String,
    #[serde(default)]
    pub measure: Measure,
    pub run: RunOptions,
    /// Makes a column of each combination of these values.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    #[cfg_attr(feature = "typescript", tsify(type = "Record<string, Value[]>"))]
    pub sweep: BTreeMap<String, Vec<Value>>,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Measure {
    /// Percent above the best known value or, where there is none, the lowest cost that any run has found.
    #[default]
    Excess,
    Cost,
    /// Percent above the best known value.
    Gap,
    /// Percent below the problem's first solver.
    Gain,
    /// The percentage of runs that end at a cost of 0, as those do that solve a puzzle.
    Solved,
    /// The number of routes.
    Routes,
    /// The gap, of only those runs that have as many routes as the best known solution.
    FleetGap,
}

impl Experiment {
    /// Whether a text is meant as a link to an experiment.
    pub fn is_link(text: &str) -> bool {
        link::packed::resembles("x", text)
    }

    /// Reads a file's JSON, or a link.
    pub fn parse(bytes: &[u8]) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            experiment: Option<u32>,
        }
        let text = crate::formats::decode(bytes)?;
        let text = if !text.trim_start().starts_with('{') && Self::is_link(&text) {
            link::packed::open("x", &text, crate::limits::LINK_BYTES)?
        } else {
            text
        };
        let remedy = "Save it from the experiments page, or mend it by docs/experiments.md.";
        let unreadable = |error| crate::formats::json_error(&error, remedy);
        match serde_json::from_str::<Version>(&text).map_err(unreadable)?.experiment {
            Some(1..=EXPERIMENT_VERSION) => serde_json::from_str(&text).map_err(unreadable),
            None | Some(0) => {
                Err(Error::new("This JSON is no experiment: it has no \"experiment\" version.", remedy))
            }
            Some(version) => Err(Error::new(
                format!("The experiment was saved by a newer Branchline, in format {version}."),
                "Update Branchline to open it.",
            )),
        }
    }

    /// What follows the `#` of a link to it.
    pub fn to_fragment(&self) -> Result<String> {
        link::packed::seal("x", self)
    }

    /// Takes at most `count` instances a row, and gives these seconds to the columns that go by the clock.
    pub fn shorten(&mut self, count: Option<usize>, seconds: Option<f64>) {
        for row in &mut self.rows {
            row.count = [row.count, count].into_iter().flatten().min();
        }
        for column in &mut self.columns {
            column.run.seconds = column.run.seconds.map(|own| seconds.unwrap_or(own));
        }
    }

    /// Refuses what would stop every run, and returns the columns with their sweeps spelt out.
    pub(super) fn checked_columns(&self) -> Result<Vec<Column>> {
        let problem = catalogue::problem(&self.problem)?;
        RunOptions {
            seed: self.seed,
            seconds: self.seconds,
            evaluations: self.evaluations,
            ..RunOptions::default()
        }
        .validate()?;
        if !(1..=limits::SEEDS).contains(&self.seeds.unwrap_or(1)) {
            return Err(Error::new(
                "The number of seeds is out of range.",
                format!("Give 1 to {}.", limits::SEEDS),
            ));
        }
        if self.rows.is_empty() || self.columns.is_empty() == self.tune.is_none() {
            return Err(Error::new(
                "The experiment is incomplete.",
                "Give it some instances, and either solvers to compare or one to tune.",
            ));
        }
        let mut columns = Vec::new();
        for column in &self.columns {
            let mut swept = vec![Column { sweep: BTreeMap::new(), ..column.clone() }];
            for (key, values) in &column.sweep {
                if values.is_empty() || columns.len() + swept.len() * values.len() > MOST_COLUMNS {
                    return Err(Error::new(
                        format!("The sweep of {} has {} values.", quoted(key), values.len()),
                        format!("Give at least one, and at most {MOST_COLUMNS} columns in all."),
                    ));
                }
                let with = |mut column: Column, value: &Value| {
                    column.run.params.insert(key.clone(), value.clone());
                    if !column.name.is_empty() {
                        column.name += &format!(" {key}={value}");
                    }
                    column
                };
                swept = swept
                    .iter()
                    .flat_map(|column| values.iter().map(|value| with(column.clone(), value)))
                    .collect();
            }
            columns.extend(swept);
        }
        if columns.len() > MOST_COLUMNS {
            return Err(Error::new(
                format!("There are {} columns.", columns.len()),
                format!("Give at most {MOST_COLUMNS}."),
            ));
        }
        for Column { name, run, .. } in &mut columns {
            run.validate()?;
            let (solver, _) = problem.configure(run.solver.as_deref(), &run.params)?;
            if name.is_empty() {
                *name = run.solver.as_deref().unwrap_or(solver.id).to_owned() + &settings_text(&run.params);
            }
        }
        Ok(columns)
    }
}

/// ` key=value key=value`. A heuristic's first line stands for its code.
pub(super) fn settings_text(params: &Params) -> String {
    let setting = |(key, value): (&String, &Value)| match value {
        Value::Text(code) if key == CODE => {
            format!(
                " {}",
                quoted(code.trim().lines().next().unwrap_or_default().trim_start_matches(['/', ' ']))
            )
        }
        _ => format!(" {key}={value}"),
    };
    params.iter().map(setting).collect()
}
