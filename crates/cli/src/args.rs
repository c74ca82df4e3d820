//! The flags that several commands share.

use anyhow::Context;
use branchline_core::{Instance, Params, ReadOptions, Rounding, RunOptions, Value, read_solution};
use clap::Args;
use std::path::PathBuf;

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading")]
pub struct Reading {
    /// Read the file as this problem instead of its own
    #[arg(long, value_name = "P")]
    problem: Option<String>,
    /// Choose in a file of many instances, by name or counting from 1
    #[arg(long, value_name = "NAME|N")]
    pick: Option<String>,
    /// Give or replace the capacity
    #[arg(long, value_name = "Q", allow_negative_numbers = true)]
    capacity: Option<f64>,
    /// Give or replace the bound on a tree's diameter
    #[arg(long, value_name = "D", allow_negative_numbers = true)]
    diameter: Option<f64>,
    /// Give or replace the number of hubs
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    hubs: Option<f64>,
    /// Give or replace the price of flow between hubs
    #[arg(long, value_name = "α", allow_negative_numbers = true)]
    discount: Option<f64>,
    /// Of hub location: median or super-peer. Of a flow shop: flowtime or makespan
    #[arg(long, value_name = "V")]
    variant: Option<String>,
    /// A facility file in OR-Library's form, to go with an STP graph
    #[arg(long, value_name = "FILE", value_parser = read_text)]
    facilities: Option<String>,
    /// The most routes: a number, `file` for the file's own, or `free`
    #[arg(long, value_name = "N|file", allow_negative_numbers = true)]
    vehicles: Option<String>,
    /// Whether a route returns to the depot or ends at its last stop
    #[arg(long, value_name = "closed|open")]
    routes: Option<String>,
    /// The distance that a vehicle covers in an hour
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    speed: Option<f64>,
    /// A matrix of travel times, in the unit of the windows; in minutes for clock times
    #[arg(long, value_name = "FILE", value_parser = read_table)]
    times: Option<String>,
    /// A second table, with the demands, windows, places or distances that the first lacks
    #[arg(long, value_name = "FILE", value_parser = read_table)]
    join: Option<String>,
    /// What a 0 between two nodes of a matrix is
    #[arg(long, value_name = "missing|distance")]
    zeros: Option<String>,
    /// What a table's columns hold, such as label,x,y,demand
    #[arg(long, value_name = "LIST", allow_hyphen_values = true)]
    columns: Option<String>,
    /// A table's decimal sign: point or comma
    #[arg(long, value_name = "SIGN")]
    decimal: Option<String>,
    /// The depot's label, or X,Y to add one
    #[arg(long, value_name = "LABEL|X,Y", allow_hyphen_values = true)]
    depot: Option<String>,
    /// How distances are rounded: exact, nint, ceil or tenths
    #[arg(long, value_name = "R")]
    rounding: Option<Rounding>,
}

impl Reading {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.problem = self.problem.clone();
        options.pick = self.pick.as_deref().map(Value::from);
        options.capacity = self.capacity;
        options.diameter = self.diameter;
        (options.hubs, options.discount) = (self.hubs, self.discount);
        (options.variant, options.facilities) = (self.variant.clone(), self.facilities.clone());
        options.vehicles = self.vehicles.as_deref().map(Value::from);
        options.routes = self.routes.clone();
        options.speed = self.speed;
        options.times = self.times.clone();
        options.join = self.join.clone();
        options.zeros = self.zeros.clone();
        options.columns = self.columns.clone();
        options.decimal = self.decimal.clone();
        options.depot = self.depot.as_deref().map(Value::from);
        options.rounding = self.rounding;
        options
    }
}

#[derive(Args)]
#[command(next_help_heading = "Solving")]
pub struct Solving {
    /// The solver; `branchline list` names them [default: the problem's first]
    #[arg(long, value_name = "ID")]
    solver: Option<String>,
    /// Set one of the solver's parameters; may be repeated. @FILE reads the value from a file
    #[arg(long, value_name = "KEY=VALUE", value_parser = parse_setting)]
    set: Vec<(String, Value)>,
    /// The seed of a randomised solver [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Stop after this many seconds
    #[arg(long, value_name = "S", conflicts_with = "evaluations")]
    seconds: Option<f64>,
    /// Stop after this many evaluations
    #[arg(long, value_name = "N")]
    evaluations: Option<u64>,
    /// Start from this solution: a .sol or .tour file, or the JSON from `solve`. The solver is then `best` by default
    #[arg(long, value_name = "FILE")]
    from: Option<PathBuf>,
}

impl Solving {
    /// The flags laid over a link's options. Another solver starts from its own defaults.
    pub fn over(&self, mut options: RunOptions, instance: &Instance) -> anyhow::Result<RunOptions> {
        if self.solver.is_some() && self.solver != options.solver {
            (options.solver, options.params, options.evaluations) =
                (self.solver.clone(), Params::new(), None);
            (options.companions, options.from) = (Vec::new(), None);
        }
        options.params.extend(self.set.iter().cloned());
        options.seed = self.seed.or(options.seed);
        if self.seconds.is_some() || self.evaluations.is_some() {
            (options.seconds, options.evaluations) = (self.seconds, self.evaluations);
        }
        if let Some(path) = &self.from {
            let file = read_solution(&crate::input::read_bytes(path)?, instance)
                .with_context(|| path.display().to_string())?;
            options.from = Some(file.solution);
            options.solver.get_or_insert_with(|| "best".to_owned());
        }
        Ok(options)
    }
}

pub fn parse_setting(setting: &str) -> Result<(String, Value), String> {
    let (key, value) = setting.split_once('=').ok_or("write it as KEY=VALUE, such as lambda=1.4")?;
    let value = match value.strip_prefix('@') {
        Some(path) => read_text(path)?,
        None => value.to_owned(),
    };
    Ok((key.trim().to_owned(), value.trim().into()))
}

fn read_text(path: &str) -> Result<String, String> {
    std::fs::read_to_string(path).map_err(|error| format!("cannot read {path}: {error}"))
}

/// In any encoding, or as a workbook.
fn read_table(path: &str) -> Result<String, String> {
    let bytes = crate::input::read_bytes(path.as_ref()).map_err(|error| error.to_string())?;
    branchline_core::read_text(&bytes).map_err(|error| error.to_string())
}
