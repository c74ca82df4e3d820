//! `experiment`: the page's experiments, from a terminal or a cluster's scheduler.

mod journal;
pub mod runner;

use crate::input;
use anyhow::{Context, Result, ensure};
use branchline_core::{
    experiment::{Experiment, Study, papers},
    to_json,
};
use clap::{Args, ValueEnum};
use journal::Journal;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct RunExperiment {
    /// An experiment's file or link, or the id of a paper's table
    #[arg(value_name = "FILE|LINK|TABLE")]
    source: PathBuf,
    /// Take a paper's table in its quick size
    #[arg(long)]
    quick: bool,
    /// The folder with the files that the experiment names [default: that of its own file]
    #[arg(long, value_name = "FOLDER", env = "BRANCHLINE_DATA")]
    data: Option<PathBuf>,
    /// Where each finished run is kept, so that the same command resumes [default: NAME.results.jsonl]
    #[arg(long, value_name = "FILE")]
    results: Option<PathBuf>,
    /// Do only the Kth of N shares of the runs
    #[arg(long, value_name = "K/N", value_parser = parse_shard)]
    shard: Option<(u64, u64)>,
    /// Report on these files of results, and run nothing
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with_all = ["shard", "results"])]
    merge: Vec<PathBuf>,
    /// The form of the report. `file` and `link` print the experiment itself
    #[arg(long, value_enum, default_value_t = Form::Markdown)]
    format: Form,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// The address of the page, for --format link
    #[arg(long, value_name = "URL", env = "BRANCHLINE_URL", default_value = crate::solve::PAGE)]
    base: String,
}

#[derive(Clone, Copy, ValueEnum)]
enum Form {
    Markdown,
    Csv,
    Latex,
    Json,
    File,
    Link,
}

fn parse_shard(text: &str) -> Result<(u64, u64), String> {
    let numbers =
        text.split_once('/').and_then(|(part, parts)| Some((part.parse().ok()?, parts.parse().ok()?)));
    numbers.ok_or_else(|| "write it as K/N, such as 2/8".to_owned())
}

/// What is left to do, and where the results go.
fn announcement(done: usize, total: usize, results: &Path) -> String {
    let results = results.display();
    match done {
        0 => format!("Starting. Runs to do: {total}. Each result is saved in {results}."),
        _ if done >= total => format!("Nothing is left to run. The results are in {results}."),
        _ => format!("Resuming from {results}. Runs to do: {} of {total}.", total - done),
    }
}

impl RunExperiment {
    /// The experiment, and the path after which its results are named.
    fn open(&self) -> Result<(Experiment, PathBuf)> {
        let text = self.source.to_string_lossy();
        if !self.source.exists() {
            if let Some(paper) = papers()?.into_iter().find(|paper| paper.id == text) {
                return Ok((
                    if self.quick { paper.quick } else { paper.full },
                    format!("{}.json", paper.id).into(),
                ));
            }
            if Experiment::is_link(&text) {
                return Ok((Experiment::parse(text.as_bytes())?, "experiment".into()));
            }
        }
        let experiment =
            Experiment::parse(&input::read_bytes(&self.source)?).with_context(|| text.to_string())?;
        Ok((experiment, if text == "-" { "experiment".into() } else { self.source.clone() }))
    }

    pub fn run(self) -> Result<String> {
        let ((experiment, name), form) = (self.open()?, if self.json { Form::Json } else { self.format });
        match form {
            Form::File => return Ok(to_json(&experiment)),
            Form::Link => {
                return Ok(format!(
                    "{}#{}",
                    self.base.split('#').next().unwrap_or_default(),
                    experiment.to_fragment()?
                ));
            }
            _ => {}
        }
        let beside = self.source.parent().filter(|_| self.source.exists()).map(|folder| folder.join("."));
        let mut study = Study::plan(experiment, &runner::Folder(self.data.as_deref().or(beside.as_deref())))?;
        for path in &self.merge {
            journal::read(path)?.into_iter().for_each(|record| study.add(record));
        }
        if self.merge.is_empty() {
            self.shard.map(|(part, parts)| study.shard(part, parts)).transpose()?;
            let shard = self.shard.map(|(part, parts)| format!("{part}-of-{parts}.")).unwrap_or_default();
            let path =
                self.results.clone().unwrap_or_else(|| name.with_extension(format!("{shard}results.jsonl")));
            let (journal, records) = Journal::open(&path)?;
            records.into_iter().for_each(|record| study.add(record));
            let (done, total) = study.progress();
            eprintln!("{}", announcement(done, total, &path));
            runner::run(&mut study, Some(journal))?;
        }
        let report = study.report();
        crate::print(&match form {
            Form::Csv => study.to_csv(),
            Form::Latex => report.to_latex(),
            Form::Json => to_json(&report),
            _ => report.to_markdown(),
        })?;
        ensure!(
            report.failed == 0,
            "{} runs failed. The others are kept.\n  {}",
            report.failed,
            report.failures.join("\n  ")
        );
        ensure!(
            report.done == report.total,
            "{} runs are missing or have failed. Run their shards, and merge again.",
            report.total - report.done
        );
        Ok(String::new())
    }
}
