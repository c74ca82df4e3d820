use crate::{args::Reading, input};
use anyhow::Result;
use branchline_core::to_json;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Info {
    #[arg(value_name = "FILE|LINK")]
    source: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Info {
    pub fn run(self) -> Result<String> {
        let instance = input::open(&self.source, &self.reading)?.instance;
        let (info, problem) = (instance.info(), instance.problem());
        if self.json {
            return Ok(to_json(&info));
        }
        let nodes = if problem.has_map() { "nodes".to_owned() } else { problem.words.nodes() };
        let rows = [
            ("name", Some(info.name)),
            ("read as", info.reading),
            ("problem", Some(info.problem.to_owned())),
            (&nodes, Some(info.nodes.to_string())),
            ("capacity", info.capacity.map(|capacity| capacity.to_string())),
            ("total demand", info.total_demand.map(|demand| demand.to_string())),
            ("diameter", info.diameter.map(|bound| bound.to_string())),
            ("hubs", info.hubs.map(|hubs| hubs.to_string())),
            ("rounding", problem.has_map().then(|| info.rounding.to_string())),
            (
                "best known",
                info.best_known.map(|best| format!("{} ({})", problem.show_cost(best.cost), best.name)),
            ),
        ];
        let warnings = info.warnings.into_iter().map(|warning| ("warning", Some(warning)));
        Ok(rows
            .into_iter()
            .chain(warnings)
            .filter_map(|(key, value)| Some(format!("{key:<13} {}\n", value?)))
            .collect())
    }
}
