//! Reruns the papers' tables, on all cores, and prints our figures beside theirs.

mod report;
mod tables;

use anyhow::{Context, Result, bail};
use branchline_core::{Instance, Run, RunOptions};
use clap::Args;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;
use report::{Cell, Line, Report};
use std::path::PathBuf;
use tables::{Column, Measure, Table};

#[derive(Args)]
pub struct Bench {
    /// Which tables, by id or by its start, or `all`; with none, they are listed
    #[arg(value_name = "TABLE")]
    tables: Vec<String>,
    /// The folder with the benchmark files
    #[arg(long, value_name = "FOLDER", env = "BRANCHLINE_DATA")]
    data: Option<PathBuf>,
    /// Only the rows whose names start with one of these
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    rows: Vec<String>,
    /// Only the columns whose names start with one of these
    #[arg(long, value_name = "NAME,...", value_delimiter = ',')]
    columns: Vec<String>,
    /// At most this many instances in a row
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    instances: Option<u32>,
    /// The time for each run that has a budget in seconds
    #[arg(long, value_name = "S")]
    seconds: Option<f64>,
    /// The seed of the randomised solvers on a row's first instance; the others follow from it
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Take the best of this many runs, as the 2011 paper does with 5
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..=1000))]
    repeats: u64,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// Keeps a run's seed apart from that of its generated instance, whose draws it would otherwise repeat.
const SEED_SPACING: u64 = 1_000_003;

fn is_wanted(name: &str, starts: &[String]) -> bool {
    starts.is_empty() || starts.iter().any(|start| name.to_lowercase().starts_with(&start.to_lowercase()))
}

impl Bench {
    pub fn run(self) -> Result<String> {
        let tables = tables::all()?;
        let listing: String =
            tables.iter().map(|table| format!("  {:<14} {}\n", table.id, table.title)).collect();
        if self.tables.is_empty() {
            return Ok(format!("Name a table, or `all`:\n{listing}"));
        }
        let is_named = |table: &Table, name: &String| name == "all" || table.id.starts_with(name);
        if let Some(name) = self.tables.iter().find(|name| !tables.iter().any(|table| is_named(table, name)))
        {
            bail!("There is no table {name:?}. Choose from\n{listing}");
        }
        for table in tables.iter().filter(|table| self.tables.iter().any(|name| is_named(table, name))) {
            let report = self.rerun(table)?;
            crate::print(&if self.json { serde_json::to_string(&report)? } else { report.to_markdown() })?;
        }
        Ok(String::new())
    }

    fn rerun<'a>(&self, table: &'a Table) -> Result<Report<'a>> {
        let most = self.instances.map_or(usize::MAX, |most| most as usize);
        let rows = table.rows.iter().filter(|row| is_wanted(&row.name, &self.rows));
        let rows = rows
            .map(|row| Ok((row, row.instances(self.data.as_deref(), most)?)))
            .collect::<Result<Vec<_>>>()?;
        let columns: Vec<_> = table
            .columns
            .iter()
            .enumerate()
            .filter(|(_, column)| is_wanted(&column.name, &self.columns))
            .collect();

        let runs = columns.len() * rows.iter().map(|(_, instances)| instances.len()).sum::<usize>();
        let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}, {eta} left")?;
        let bar = ProgressBar::new(runs as u64).with_style(style).with_message(table.id.clone());
        let mut lines = Vec::new();
        for (row, instances) in &rows {
            let cell = |&(index, column): &(usize, &Column)| {
                let measured = instances.par_iter().with_max_len(1).enumerate().map(|(number, instance)| {
                    let mut options = column.run.clone();
                    // With one seed for all, a random tree would have the same shape on every instance.
                    options.seed = Some(self.seed.saturating_add(number as u64 * SEED_SPACING));
                    options.seconds = options.seconds.map(|own| self.seconds.unwrap_or(own));
                    options.evaluations = row.evaluations.or(options.evaluations);
                    measure(column, instance, &options, self.repeats).inspect(|_| bar.inc(1))
                });
                Ok(Cell::new(
                    &measured.collect::<Result<Vec<_>>>()?,
                    row.published.get(index).copied().flatten(),
                ))
            };
            let cells = columns.par_iter().map(cell).collect::<Result<_>>()?;
            lines.push(Line { name: &row.name, instances: instances.len(), cells });
        }
        bar.finish_and_clear();
        Ok(Report {
            id: &table.id,
            title: &table.title,
            columns: columns.iter().map(|(_, column)| column.name.as_str()).collect(),
            lines,
        })
    }
}

/// The column's figure, if the instance has one, with the evaluations and seconds that it took.
fn measure(
    column: &Column,
    instance: &Instance,
    options: &RunOptions,
    repeats: u64,
) -> Result<(Option<f64>, u64, f64)> {
    let solve = |options: &RunOptions| Run::start(instance, options, crate::seconds)?.finish();
    let start = crate::seconds();
    let mut options = options.clone();
    let mut outcome =
        solve(&options).with_context(|| format!("{} on {}", column.name, instance.document().name))?;
    for _ in 1..repeats {
        options.seed = options.seed.map(|seed| seed + 1);
        outcome = std::cmp::min_by(outcome, solve(&options)?, |a, b| a.cost.total_cmp(&b.cost));
    }
    let seconds = crate::seconds() - start;
    let figure = match column.measure {
        Measure::Cost => Some(outcome.cost),
        Measure::Gap => instance.best_known().map(|best| best.gap(outcome.cost)),
        Measure::Gain => Some(100.0 * (1.0 - outcome.cost / solve(&RunOptions::default())?.cost)),
    };
    Ok((figure, outcome.evaluations, seconds))
}
