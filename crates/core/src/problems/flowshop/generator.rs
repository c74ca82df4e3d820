//! Shops whose times are drawn uniformly, as Taillard's are.

use super::{MOST_JOBS, MOST_MACHINES, document_of};
use crate::{
    model::{Document, Param, Settings, subjects::Shop},
    problems::common::depot_generator::SEED,
    random::Random,
};

pub const PARAMS: &[Param] = &[
    Param::integer("jobs", "Jobs", 20, [1, MOST_JOBS as u32]).help("How many there are."),
    Param::integer("machines", "Machines", 5, [1, MOST_MACHINES as u32]).help("Every job passes them all."),
    Param::integer("longest", "Longest time", 99, [1, 10_000]).help("Of a job on a machine."),
    Param::choice("variant", "Objective", "flowtime", &["flowtime", "makespan"])
        .help("The sum of the jobs' ends, or the last."),
    Param::choice("trade", "Trade", "any", &["any", "printing", "washing"])
        .help("It names the machines.")
        .advanced(),
    SEED,
];

pub fn generate(settings: &Settings) -> Document {
    let (mut random, machines) = (Random::new(settings.number("seed") as u64), settings.count("machines"));
    let mut time = || 1 + random.below(settings.count("longest"));
    let times = (0..settings.count("jobs")).map(|_| (0..machines).map(|_| time()).collect()).collect();
    let names: &[&str] = match settings.text("trade").as_str() {
        "printing" => &["Plates", "Print", "Fold", "Bind", "Trim"],
        "washing" => &["Wash", "Dry", "Polish"],
        _ => &[],
    };
    let machines = names.get(..machines).unwrap_or_default().iter().map(|&name| name.to_owned()).collect();
    document_of(Shop { times, machines, makespan: settings.text("variant") == "makespan" }, "Random shop")
}
