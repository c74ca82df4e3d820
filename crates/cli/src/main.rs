//! Branchline for terminals and batch runs.

mod args;
mod bench;
mod check;
mod download;
mod experiment;
mod fetch;
mod generate;
mod helpers;
mod info;
mod input;
mod list;
mod mark;
mod solve;
mod tune;

use branchline_core::show_cost;
use clap::{Parser, Subcommand};
use std::{io::Write, process::ExitCode};

/// Routing and spanning-tree heuristics, on the same engine as the page.
#[derive(Parser)]
#[command(version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Solve an instance file, or replay a link
    Solve(solve::Solve),
    /// Describe an instance
    Info(info::Info),
    /// Recompute a solution's feasibility and cost
    Check(check::Check),
    /// Make a link that opens a run in the page
    Link(solve::MakeLink),
    /// Write a seeded random instance or a bundled example
    Generate(generate::Generate),
    /// List the problems, their solvers and the parameters
    List(list::List),
    /// Learn parameters on a set of instances: vectors for savings-tuned, or the controls of steiner-heuristic
    Tune(tune::Tune),
    /// Rerun the papers' tables
    Bench(bench::Bench),
    /// Run an experiment or a tuning, from the file or link that the page makes
    Experiment(experiment::RunExperiment),
    /// Mark the answers to an exercise that was made in the page
    Mark(mark::Mark),
    /// Download public benchmark sets into a data folder
    Fetch(fetch::Fetch),
}

fn main() -> ExitCode {
    let result = match Cli::parse().command {
        Command::Solve(command) => command.run(),
        Command::Info(command) => command.run(),
        Command::Check(command) => command.run(),
        Command::Link(command) => command.run(),
        Command::Generate(command) => command.run(),
        Command::List(command) => command.run(),
        Command::Tune(command) => command.run(),
        Command::Bench(command) => command.run(),
        Command::Experiment(command) => command.run(),
        Command::Mark(command) => command.run(),
        Command::Fetch(command) => command.run(),
    };
    match result.and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {}", input::describe(&error));
            ExitCode::FAILURE
        }
    }
}

/// Unlike `println!`, this does not panic when the reader of a pipe has left.
fn print(text: &str) -> anyhow::Result<()> {
    if text.is_empty() {
        return Ok(());
    }
    match writeln!(std::io::stdout(), "{}", text.trim_end()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// The engine's clock.
fn seconds() -> f64 {
    static START: std::sync::OnceLock<std::time::Instant> = std::sync::OnceLock::new();
    START.get_or_init(std::time::Instant::now).elapsed().as_secs_f64()
}
