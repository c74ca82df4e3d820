//! Reruns the papers' tables, on all cores, and prints our figures beside theirs.

mod report;

use crate::experiment::runner;
use anyhow::{Result, bail};
use branchline_core::experiment::{Paper, Study, papers};
use clap::Args;
use report::{Cell, Line, Report};
use std::path::PathBuf;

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

fn is_wanted(name: &str, starts: &[String]) -> bool {
    starts.is_empty() || starts.iter().any(|start| name.to_lowercase().starts_with(&start.to_lowercase()))
}

impl Bench {
    pub fn run(self) -> Result<String> {
        let tables = papers()?;
        let listing: String =
            tables.iter().map(|table| format!("  {:<14} {}\n", table.id, table.full.title)).collect();
        if self.tables.is_empty() {
            return Ok(format!("Name a table, or `all`:\n{listing}"));
        }
        let is_named = |table: &Paper, name: &String| name == "all" || table.id.starts_with(name);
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

    fn rerun<'a>(&self, table: &'a Paper) -> Result<Report<'a>> {
        let mut experiment = table.full.clone();
        let is_kept: Vec<_> =
            experiment.columns.iter().map(|column| is_wanted(&column.name, &self.columns)).collect();
        experiment.columns.retain(|column| is_wanted(&column.name, &self.columns));
        experiment.rows.retain(|row| is_wanted(&row.name, &self.rows));
        for row in &mut experiment.rows {
            row.published = row
                .published
                .iter()
                .zip(&is_kept)
                .filter(|(_, is_kept)| **is_kept)
                .map(|(figure, _)| *figure)
                .collect();
        }
        experiment.shorten(self.instances.map(|most| most as usize), self.seconds);
        (experiment.seed, experiment.seeds) = (Some(self.seed), Some(self.repeats as usize));
        let columns = experiment.columns.iter().map(|column| column.name.clone()).collect();
        let mut lines: Vec<_> = experiment
            .rows
            .iter()
            .map(|row| Line { name: row.name.clone(), instances: 0, cells: Vec::new() })
            .collect();
        if !(experiment.rows.is_empty() || experiment.columns.is_empty()) {
            let mut study = Study::plan(experiment, &runner::Folder(self.data.as_deref()))?;
            runner::run(&mut study, None)?;
            let report = study.report();
            if let Some(failure) = report.failures.first() {
                bail!("{failure}");
            }
            for (line, row) in lines.iter_mut().zip(report.rows) {
                (line.instances, line.cells) =
                    (row.instances, row.cells.iter().map(|cell| Cell::new(cell, report.seeds)).collect());
            }
        }
        Ok(Report { id: &table.id, title: &table.full.title, columns, lines })
    }
}
