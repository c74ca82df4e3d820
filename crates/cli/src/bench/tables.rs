//! The papers' tables as data: instances down the side, solvers along the top, and the printed figures.

use crate::input;
use anyhow::{Context, Result, ensure};
use branchline_core::{Instance, Params, ReadOptions, RunOptions};
use serde::Deserialize;
use std::path::Path;

const FILES: &[&str] = &[include_str!("../../tables/savings.json"), include_str!("../../tables/thesis.json")];

pub fn all() -> Result<Vec<Table>> {
    let files =
        FILES.iter().map(|file| serde_json::from_str::<Vec<Table>>(file)).collect::<Result<Vec<_>, _>>()?;
    Ok(files.into_iter().flatten().collect())
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Table {
    pub id: String,
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Column {
    pub name: String,
    pub measure: Measure,
    pub run: RunOptions,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    Cost,
    /// Percent above the best known value.
    Gap,
    /// Percent below the problem's default solver.
    Gain,
}

#[derive(Deserialize, Default)]
#[serde(default, deny_unknown_fields)]
pub struct Row {
    pub name: String,
    /// One for each column.
    pub published: Vec<Option<f64>>,
    /// Replaces the solvers' own budgets.
    pub evaluations: Option<u64>,
    /// A file or a folder within the data folder.
    path: String,
    /// In a folder, the files' names without extension; by default, all `.vrp` files.
    only: Vec<String>,
    /// In a file of many instances, the start of their names.
    pick: String,
    /// The instances are read once with each of these.
    flags: Vec<ReadOptions>,
    /// Instead of files: a problem, its generator's parameters, and the number of seeds.
    generate: Option<(String, Params, usize)>,
}

impl Row {
    pub fn instances(&self, data: Option<&Path>, most: usize) -> Result<Vec<Instance>> {
        if let Some((problem, params, seeds)) = &self.generate {
            let seeded = |seed| {
                params.clone().into_iter().chain([("seed".to_owned(), (seed as f64).into())]).collect()
            };
            return (1..=most.min(*seeds))
                .map(|seed| Ok(Instance::generate(problem, &seeded(seed))?))
                .collect();
        }
        let path = data
            .context("This table needs the benchmark files. Give their folder with --data.")?
            .join(&self.path);
        let mut files = vec![path.clone()];
        if let Ok(folder) = path.read_dir() {
            let is_wanted = |file: &Path| match file.file_stem().and_then(|stem| stem.to_str()) {
                Some(stem) if !self.only.is_empty() => {
                    self.only.iter().any(|name| name == stem) && !input::has_extension(file, "sol")
                }
                _ => input::has_extension(file, "vrp"),
            };
            files = folder.flatten().map(|entry| entry.path()).filter(|file| is_wanted(file)).collect();
            files.sort();
        }
        let mut instances = Vec::new();
        let plain = [ReadOptions::default()];
        for flags in if self.flags.is_empty() { &plain[..] } else { &self.flags } {
            for file in &files {
                instances.extend(input::read_instances(file, flags, &self.pick)?);
            }
        }
        ensure!(
            !instances.is_empty(),
            "{} has no instance for the row {}. Check --data.",
            path.display(),
            self.name
        );
        instances.truncate(most);
        Ok(instances)
    }
}
