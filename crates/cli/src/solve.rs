//! `solve` and `link`.

use crate::{
    args::{Reading, Solving},
    helpers::finish_on_all_cores,
    input, seconds,
};
use anyhow::{Result, bail};
use branchline_core::{Instance, Link, Outcome, Run, Sense, to_json, write_geojson, write_gpx, write_sol};
use clap::Args;
use rayon::prelude::*;
use std::{
    path::{Path, PathBuf},
    sync::Mutex,
};

/// Where `npm start` serves.
pub const PAGE: &str = "http://localhost:5173/";

#[derive(Args)]
pub struct Solve {
    #[arg(value_name = "FILE|LINK")]
    source: PathBuf,
    /// Also write the result: in that form if the name ends in .sol, .geojson or .gpx, else as JSON
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
    /// Print each step as a line of JSON before the result
    #[arg(long)]
    steps: bool,
    /// Print the steps within a step as --steps does; 12.3 is the third step within step 12
    #[arg(long, value_name = "STEP", value_parser = parse_place, conflicts_with = "steps")]
    inside: Option<Place>,
    #[command(flatten)]
    solving: Solving,
    #[command(flatten)]
    reading: Reading,
}

/// A step, and a path within it.
#[derive(Clone)]
struct Place {
    step: u64,
    path: Vec<u64>,
}

fn parse_place(text: &str) -> Result<Place, &'static str> {
    let numbers: Option<Vec<u64>> =
        text.split('.').map(|number| number.parse().ok().filter(|&number| number > 0)).collect();
    match numbers.as_deref() {
        Some(&[step, ref path @ ..]) => Ok(Place { step, path: path.to_vec() }),
        _ => Err("give numbers from 1, joined by dots, such as 12.3"),
    }
}

fn print_inside(run: &mut Run, Place { step, path }: &Place) -> Result<()> {
    if !run.any(|next| next.index == *step) {
        bail!("The run has only {} steps. --steps lists them.", run.steps());
    }
    let instance = run.instance().clone();
    let mut inside = run.inside(path)?.peekable();
    if inside.peek().is_none() {
        bail!("That step has no steps within it. Choose one that is printed with \"opens\":true.");
    }
    inside.try_for_each(|inner| crate::print(&instance.step_as_json(&inner)))
}

impl Solve {
    pub fn run(self) -> Result<String> {
        let link = open_for(&self.source, &self.reading, &self.solving)?;
        let mut run = Run::start(&link.instance, &link.options, seconds)?;
        if let Some(forecast) = run.forecast() {
            let shared = Mutex::new(forecast.clone());
            let own = || shared.lock().map(|forecast| forecast.clone()).ok();
            (0..forecast.count()).into_par_iter().for_each_init(own, |forecast, index| {
                forecast.as_mut().map(|forecast| forecast.work_out(index));
            });
        }
        if self.steps {
            run.try_for_each(|step| crate::print(&link.instance.step_as_json(&step)))?;
        }
        if let Some(place) = &self.inside {
            print_inside(&mut run, place)?;
        }
        finish_on_all_cores(&mut run);
        let outcome = run.finish()?;
        // Printed first, so that a bad path for --out does not lose the result.
        crate::print(&if self.json { to_json(&outcome) } else { report(&link.instance, &outcome) })?;
        if let Some(path) = &self.out {
            input::write_file(path, &result_file(path, &link.instance, &outcome)?)?;
        }
        Ok(String::new())
    }
}

fn result_file(path: &Path, instance: &Instance, outcome: &Outcome) -> branchline_core::Result<String> {
    match path.extension().and_then(|ending| ending.to_str()).map(str::to_ascii_lowercase).as_deref() {
        Some("sol") => write_sol(instance, &outcome.solution),
        Some("geojson") => write_geojson(instance, &outcome.solution),
        Some("gpx") => write_gpx(instance, &outcome.solution),
        _ => Ok(to_json(outcome) + "\n"),
    }
}

fn open_for(source: &Path, reading: &Reading, solving: &Solving) -> Result<Link> {
    let mut link = input::open(source, reading)?;
    link.options = solving.over(link.options, &link.instance)?;
    link.instance = link.instance.suited_to(link.options.solver.as_deref());
    input::warn_about(&link);
    Ok(link)
}

fn report(instance: &Instance, outcome: &Outcome) -> String {
    let (document, problem) = (instance.document(), instance.problem());
    let show_cost = |cost| problem.show_cost(cost);
    let (distances, cost_word) = match problem {
        problem if problem.has_map() => (format!(", {} distances", document.rounding), "cost"),
        problem => (String::new(), problem.cost_word),
    };
    let mut lines = vec![
        format!("{} ({}{distances}), by {}", document.name, outcome.problem, outcome.solver),
        format!("{cost_word:<12} {}", show_cost(outcome.cost)),
    ];
    if let Some(best) = instance.best_known() {
        let fleet = best.routes.map(|routes| format!(" with exactly {routes} routes")).unwrap_or_default();
        lines.push(format!(
            "best known   {}{fleet} (gap {:+.*}%)",
            show_cost(best.cost),
            problem.decimals.map_or(2, |decimals| decimals - 2),
            best.gap(outcome.cost)
        ));
    }
    if problem.is_puzzle {
        lines.push(format!("result       {}", if outcome.cost == 0.0 { "solved" } else { "not solved" }));
    } else if outcome.optimal {
        let side = if problem.sense == Sense::Maximise { "upper" } else { "lower" };
        lines.push(format!("{side} bound  {} (proven optimal)", show_cost(outcome.cost)));
    } else if let Some(bound) = outcome.lower_bound {
        // Rounded up, so that the claim stays true.
        let gap = (1e4 * (outcome.cost / bound - 1.0)).ceil() / 100.0;
        let claim =
            if gap.is_finite() { format!(" (at most {gap:.2}% above the optimum)") } else { String::new() };
        lines.push(format!("lower bound  {}{claim}", show_cost(bound)));
    } else if let Some(bound) = instance.relaxation() {
        lines.push(format!("lower bound  {} ({})", show_cost(bound.cost), bound.name));
    }
    lines.push(format!("evaluations  {}", outcome.evaluations));
    lines.extend(instance.print(&outcome.solution));
    lines.join("\n")
}

#[derive(Args)]
pub struct MakeLink {
    #[arg(value_name = "FILE|LINK")]
    source: PathBuf,
    /// The address of the page; the default is that of `npm start`
    #[arg(long, value_name = "URL", env = "BRANCHLINE_URL", default_value = PAGE)]
    base: String,
    /// Open at this step
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32))]
    step: Option<u32>,
    /// Open at a step within a step, such as 12.3
    #[arg(long, value_name = "STEP", value_parser = parse_place, conflicts_with = "step")]
    inside: Option<Place>,
    /// Also write the link to a file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print {"link": ...}
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    solving: Solving,
    #[command(flatten)]
    reading: Reading,
}

impl MakeLink {
    pub fn run(self) -> Result<String> {
        let mut link = open_for(&self.source, &self.reading, &self.solving)?;
        let mut run = Run::start(&link.instance, &link.options, seconds)?;
        // Only running can tell how many evaluations the seconds pay for.
        if link.options.seconds.is_some() {
            finish_on_all_cores(&mut run);
            run.finish()?;
        }
        link.options = run.replay_options();
        if let Some(place) =
            self.inside.or(self.step.map(|step| Place { step: step.into(), path: Vec::new() }))
        {
            link.step = place.step.min(branchline_core::limits::WHOLE_NUMBER);
            link.inside = place.path;
        }
        let address = format!("{}#{}", self.base.split('#').next().unwrap_or_default(), link.to_fragment()?);
        if let Some(path) = &self.out {
            input::write_file(path, &format!("{address}\n"))?;
        }
        Ok(if self.json { serde_json::json!({ "link": address }).to_string() } else { address })
    }
}
