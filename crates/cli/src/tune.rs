use crate::{
    args::{Reading, Solving},
    input, seconds,
};
use anyhow::Result;
use branchline_core::{Outcome, Run, RunOptions, facts::Learnt, run::TunedSolver, to_json};
use clap::Args;
use indicatif::ProgressBar;
use serde::Serialize;
use std::path::PathBuf;

#[derive(Args)]
pub struct Tune {
    /// The analysis set. A file of many instances gives all of them, unless --pick names one
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Also write the vectors, for `--set vectors=@FILE`; or else the tuned solver and its parameters, as JSON
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    solving: Solving,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Serialize)]
struct Report<'a> {
    problem: &'a str,
    seed: u64,
    evaluations: u64,
    /// The value for the parameter `vectors` of `savings-tuned`.
    vectors: &'a str,
    learnt: &'a [Learnt],
}

impl Tune {
    fn report_settings(&self, outcome: &Outcome, tuned: &TunedSolver, instances: usize) -> Result<String> {
        let settings: String =
            tuned.params.iter().map(|(key, value)| format!(" --set {key}={value}")).collect();
        crate::print(&if self.json {
            let Outcome { problem, seed, evaluations, .. } = *outcome;
            to_json(
                &serde_json::json!({ "problem": problem, "seed": seed, "evaluations": evaluations, "tuned": tuned }),
            )
        } else {
            format!(
                "{} runs on {instances} instances\nUse the fittest settings with: --solver {}{settings}",
                outcome.evaluations, tuned.solver
            )
        })?;
        self.out.as_ref().map_or(Ok(()), |path| input::write_file(path, &(to_json(tuned) + "\n")))?;
        Ok(String::new())
    }

    pub fn run(self) -> Result<String> {
        let mut set = Vec::new();
        for file in &self.files {
            set.extend(input::read_instances(file, &self.reading.options())?);
        }
        let mut options = RunOptions::default();
        let learner = set[0].problem().solvers.iter().find(|solver| solver.takes_companions);
        options.solver = Some(learner.map_or("queen-mother", |solver| solver.id).to_owned());
        options.companions = set[1..].iter().map(|instance| instance.document().clone()).collect();
        let mut run = Run::start(&set[0], &self.solving.over(options, &set[0])?, seconds)?;
        let spinner = ProgressBar::new_spinner();
        for step in run.by_ref() {
            spinner.set_message(format!("generation {}, {} runs", step.index, step.evaluations));
        }
        spinner.finish_and_clear();
        let outcome = run.finish()?;
        if let Some(tuned) = &outcome.tuned {
            return self.report_settings(&outcome, tuned, set.len());
        }
        let learnt = &outcome.learnt[..];
        anyhow::ensure!(!learnt.is_empty(), "No vector was rated on the whole set. Give a larger budget.");

        let written = |learnt: &Learnt| learnt.vector.map(|weight| weight.to_string()).join(",");
        let vectors = &learnt.iter().map(written).collect::<Vec<_>>().join(";");
        crate::print(&if self.json {
            to_json(&Report {
                problem: outcome.problem,
                seed: outcome.seed,
                evaluations: outcome.evaluations,
                vectors,
                learnt,
            })
        } else {
            let rows: String = learnt
                .iter()
                .map(|learnt| format!("{:>8.4}  {}\n", learnt.fitness, written(learnt)))
                .collect();
            format!(
                "{} runs on {} instances\n fitness  vector\n{rows}\nUse them with: --solver savings-tuned --set 'vectors={vectors}'",
                outcome.evaluations,
                set.len()
            )
        })?;
        self.out.map_or(Ok(()), |path| input::write_file(&path, &format!("{vectors}\n")))?;
        Ok(String::new())
    }
}
