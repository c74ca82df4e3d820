//! The permutation flow shop problem, for the total flowtime or the makespan.

mod beam_search;
mod benchmarks;
mod best;
mod checker;
mod clustering_search;
mod clusters;
mod descent;
mod examples;
mod generator;
mod iterated_greedy;
mod model;
mod neh;
mod path_relinking;
mod population;
mod sequence;
mod table;

use crate::{
    error::{Error, Result, quoted},
    model::{
        Document, Format, Instance, OTHERS, PageSpec, ProblemSpec, ReadOptions, Rules, Solution, Words,
        subjects::Shop,
    },
    problems::common::printing::{labels, line},
};

const MOST_JOBS: usize = 800;
const MOST_MACHINES: usize = 60;
/// So that every end fits into 31 bits.
const LONGEST_TIME: usize = 1_000_000;
const CITATION: &str = "Ribeiro Filho, Nagano and Lorena (2007), Hybrid Metaheuristics, pages 69-81.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "flowshop",
    name: "Flow shop",
    summary: "Every job passes the same machines, and none overtakes another. Order them so that the sum of their ends, or the last end, is least.",
    family: OTHERS,
    words: Words { depot: "", node: "job", group: "" },
    cost_word: "total flowtime",
    flags: &["variant"],
    solvers: &[
        &neh::SOLVER,
        &clustering_search::SOLVER,
        &iterated_greedy::SOLVER,
        &beam_search::SOLVER,
        &best::SOLVER,
    ],
    generator: generator::PARAMS,
    page: PageSpec { families: &["flowShops"], picture: Some("shop"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: include_str!("best-known.tsv"),
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity,
    apply_flags,
    formats: &[
        Format { turn: 12, read: benchmarks::read_collection },
        Format { turn: 57, read: benchmarks::read_counted },
        Format { turn: 58, read: table::read },
    ],
    ..Rules::without_map(generator::generate, prepare, checker::check, print, table::write)
};

fn shop(document: &Document) -> &Shop {
    static NONE: Shop = Shop { times: Vec::new(), machines: Vec::new(), makespan: false };
    document.shop.as_ref().unwrap_or(&NONE)
}

fn document_of(shop: Shop, name: &str) -> Document {
    Document { shop: Some(shop), first_id: 1, ..Document::new("flowshop", name) }
}

fn check_size(jobs: usize, machines: usize) -> Result<()> {
    if !(1..=MOST_JOBS).contains(&jobs) || !(1..=MOST_MACHINES).contains(&machines) {
        return Err(Error::new(
            format!("The shop has {jobs} jobs and {machines} machines."),
            format!("Give 1 to {MOST_JOBS} jobs and 1 to {MOST_MACHINES} machines."),
        ));
    }
    Ok(())
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let Shop { times, machines: names, .. } = document.shop.as_ref().ok_or_else(|| document.unfit())?;
    let machines = if names.is_empty() { times.first().map_or(0, Vec::len) } else { names.len() };
    check_size(times.len(), machines)?;
    let is_unsound = |row: &Vec<usize>| row.len() != machines || row.iter().any(|&time| time > LONGEST_TIME);
    match times.iter().position(is_unsound) {
        None => Ok(Vec::new()),
        Some(job) => Err(Error::new(
            format!("Job {} has too few, too many or too long times.", quoted(&document.label(job))),
            format!("Give it a time from 0 to {LONGEST_TIME} for each of the {machines} machines."),
        )),
    }
}

fn is_makespan(objective: &str) -> Result<bool> {
    match objective.to_lowercase().as_str() {
        "makespan" => Ok(true),
        "flowtime" | "total flowtime" => Ok(false),
        _ => Err(Error::new(
            format!("A flow shop has no objective {}.", quoted(objective)),
            "Choose flowtime or makespan.",
        )),
    }
}

fn apply_flags(document: &mut Document, options: &ReadOptions) -> Result<()> {
    if let (Some(shop), Some(variant)) = (&mut document.shop, &options.variant) {
        shop.makespan = is_makespan(variant)?;
    }
    Ok(())
}

fn identity(document: &Document) -> Vec<f64> {
    let Shop { times, makespan, .. } = shop(document);
    let rows = times.iter().flat_map(|row| row.iter().map(|&time| time as f64).chain([-1.0]));
    rows.chain([f64::from(*makespan)]).collect()
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Order { order } = solution else { return Vec::new() };
    let objective = if shop(instance.document()).makespan { "makespan" } else { "total flowtime" };
    vec![line("objective", objective), line("order", &labels(instance.document(), order, " "))]
}
