use crate::{args::parse_setting, input};
use anyhow::Result;
use branchline_core::{Instance, Params, ReadOptions, Value, example, to_json, write_tsplib};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
pub struct Generate {
    /// The problem [default: cvrp]
    #[arg(value_name = "PROBLEM", conflicts_with = "problem")]
    named: Option<String>,
    /// The same as PROBLEM
    #[arg(long, value_name = "P")]
    problem: Option<String>,
    /// Write this bundled example instead; `branchline list` names them
    #[arg(long, value_name = "ID", conflicts_with_all = ["named", "problem", "nodes", "layout", "depot", "demands", "seed", "set"])]
    example: Option<String>,
    /// How many nodes, the depot included
    #[arg(long, value_name = "N")]
    nodes: Option<String>,
    /// uniform, clustered, grid, rings, sunflower or spiral
    #[arg(long)]
    layout: Option<String>,
    /// central, corner or random
    #[arg(long)]
    depot: Option<String>,
    /// unit or random
    #[arg(long)]
    demands: Option<String>,
    /// The same seed gives the same instance
    #[arg(long, value_name = "N")]
    seed: Option<String>,
    /// Set any of the generator's parameters; `branchline list PROBLEM` names them
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_setting)]
    set: Vec<(String, Value)>,
    /// Replace the capacity that the generator chose
    #[arg(long, value_name = "Q")]
    capacity: Option<f64>,
    /// Replace the bound on the diameter
    #[arg(long, value_name = "D")]
    diameter: Option<f64>,
    /// Write to a file instead of printing; as a table if the name ends in .csv
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Write Branchline's JSON instead of TSPLIB, as for a name that ends in .json or a problem that TSPLIB lacks
    #[arg(long)]
    json: bool,
}

impl Generate {
    pub fn run(self) -> Result<String> {
        let flags = [
            ("nodes", self.nodes),
            ("layout", self.layout),
            ("depot", self.depot),
            ("demands", self.demands),
            ("seed", self.seed),
        ];
        let flags = flags.into_iter().filter_map(|(key, value)| Some((key.to_owned(), Value::Text(value?))));
        let params: Params = flags.chain(self.set).collect();
        let instance = match &self.example {
            Some(id) => example(id)?,
            None => Instance::generate(
                self.named.or(self.problem).as_deref().unwrap_or(branchline_core::catalogue::PROBLEMS[0].id),
                &params,
            )?,
        };
        let mut options = ReadOptions::default();
        options.capacity = self.capacity;
        options.diameter = self.diameter;
        let instance = instance.with(&options)?;

        let wants_json =
            self.json || self.out.as_ref().is_some_and(|path| input::has_extension(path, "json"));
        let tsplib = write_tsplib(&instance).ok().filter(|_| !wants_json);
        let text = match self.out.as_ref().is_some_and(|path| input::has_extension(path, "csv")) {
            true => branchline_core::write_table(&instance)?,
            false => tsplib.unwrap_or_else(|| to_json(instance.document()) + "\n"),
        };
        match &self.out {
            Some(path) => input::write_file(path, &text).map(|()| String::new()),
            None => Ok(text),
        }
    }
}
