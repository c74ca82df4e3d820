use crate::{args::Reading, input};
use anyhow::{Context, Result, ensure};
use branchline_core::{Verdict, read_solution, to_json};
use clap::Args;
use serde::Serialize;
use std::path::PathBuf;

/// Files state costs to two decimals or more.
const STATED_PRECISION: f64 = 0.0101;

#[derive(Args)]
pub struct Check {
    #[arg(value_name = "FILE|LINK")]
    source: PathBuf,
    /// A .sol or .tour file, or the JSON from `solve`
    solution: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Report {
    #[serde(flatten)]
    verdict: Verdict,
    stated_cost: Option<f64>,
}

impl Check {
    pub fn run(self) -> Result<String> {
        let link = input::open(&self.source, &self.reading)?;
        input::warn_about(&link);
        link.instance.require_solvable()?;
        let file = read_solution(&input::read_bytes(&self.solution)?, &link.instance)
            .with_context(|| self.solution.display().to_string())?;
        let report = Report { verdict: link.instance.check(&file.solution), stated_cost: file.cost };

        let Verdict { feasible, cost, violations, .. } = &report.verdict;
        let problem = link.instance.problem();
        let show_cost = |cost| problem.show_cost(cost);
        let precision = problem.decimals.map_or(STATED_PRECISION, |decimals| 0.1_f64.powi(decimals as i32));
        let is_accepted = *feasible && !(problem.is_puzzle && *cost > 0.0);
        let [good, bad] =
            if problem.is_puzzle { ["solved", "not solved"] } else { ["feasible", "infeasible"] };
        let mut summary = format!("{}, cost {}", if is_accepted { good } else { bad }, show_cost(*cost));
        if let Some(stated) = file.cost.filter(|stated| (stated - cost).abs() > precision) {
            summary += &format!(" (the file states {})", show_cost(stated));
        }
        crate::print(&if self.json { to_json(&report) } else { summary })?;
        ensure!(*feasible, "The solution is infeasible.\n  {}", violations.join("\n  "));
        ensure!(is_accepted, "The puzzle is not solved: only a cost of 0 is a solution.");
        Ok(String::new())
    }
}
