//! The public benchmarks, from the folder that `BRANCHLINE_DATA` names.

use branchline_core::{Instance, ReadOptions, read};
use std::{
    fs,
    io::Write,
    path::{Path, PathBuf},
};

pub const CVRP_SETS: [&str; 7] =
    ["cvrp-A", "cvrp-B", "cvrp-P", "cvrp-E", "cvrp-CMT", "cvrp-X", "cvrp-belgium"];

/// Says that the caller is skipped if there is no data.
pub fn folder() -> Option<PathBuf> {
    let folder = std::env::var_os("BRANCHLINE_DATA").filter(|folder| !folder.is_empty()).map(PathBuf::from);
    if folder.is_none() {
        // Written directly, because the test runner hides what `eprintln!` prints.
        let test = std::thread::current().name().unwrap_or_default().to_owned();
        std::io::stderr()
            .write_all(format!("skipped {test}: BRANCHLINE_DATA is not set\n").as_bytes())
            .unwrap();
    }
    folder
}

/// The fields of each row under the header.
pub fn rows(csv: &Path) -> Vec<Vec<String>> {
    fs::read_to_string(csv)
        .unwrap()
        .lines()
        .skip(1)
        .map(|row| row.split(',').map(str::to_owned).collect())
        .collect()
}

pub fn open(path: &Path, options: &ReadOptions) -> Instance {
    read(&fs::read(path).unwrap(), options).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

pub struct Benchmark {
    pub name: String,
    pub path: PathBuf,
    pub options: ReadOptions,
    pub cost: f64,
    #[allow(dead_code, reason = "only the example that builds the table reads it")]
    pub optimal: bool,
    /// The published rounding, where the table names one of ours.
    pub rounding: Option<branchline_core::Rounding>,
}

impl Benchmark {
    pub fn open(&self) -> Instance {
        open(&self.path, &self.options)
    }
}

/// `extension` may list several, with spaces between.
pub fn routing(data: &Path, set: &str, extension: &str) -> Vec<Benchmark> {
    routing_in(data.join("routing").join(set), extension)
}

/// The asymmetric tours, if the folder has them.
pub fn atsp(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("routing-extra/atsp");
    if folder.exists() { routing_in(folder, "atsp") } else { Vec::new() }
}

/// Belgium's larger instances, likewise.
pub fn large_routing(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("routing-extra/belgium");
    if folder.exists() { routing_in(folder, "vrp") } else { Vec::new() }
}

/// Gehring and Homberger's instances with time windows, likewise.
pub fn large_windows(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("routing-extra/homberger");
    if folder.exists() { routing_in(folder, "vrp") } else { Vec::new() }
}

fn routing_in(folder: PathBuf, extension: &str) -> Vec<Benchmark> {
    let file = |name: &str| {
        let paths = extension.split(' ').map(|extension| folder.join(format!("{name}.{extension}")));
        paths.reduce(|first, next| if first.exists() { first } else { next }).unwrap()
    };
    let benchmark = |row: Vec<String>| Benchmark {
        path: file(&row[0]),
        options: ReadOptions::default(),
        cost: row[1].parse().unwrap(),
        optimal: row[2] == "yes",
        rounding: row[3].parse().ok(),
        name: row[0].clone(),
    };
    // linhp318 is lin318 with a fixed edge, and its value is that of a path.
    rows(&folder.join("best-known.csv"))
        .into_iter()
        .filter(|row| row[0] != "linhp318")
        .map(benchmark)
        .collect()
}

pub fn cmst(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("trees/cmst");
    let benchmark = |row: Vec<String>| {
        let mut options = ReadOptions::default();
        options.capacity = row[1].trim_start_matches("Q=").parse().ok();
        options.pick = Some(row[0].as_str().into());
        let file = match &row[0][..4] {
            "tc12" | "te12" | "tc16" | "te16" => format!("capmstnew/{}.dat", row[0]),
            start if start.starts_with("cm") => "capmst2.txt".to_owned(),
            _ => "capmst1.txt".to_owned(),
        };
        let (cost, optimal) = (row[2].parse().unwrap(), row[3] == "yes");
        Benchmark { name: row[0].clone(), path: folder.join(file), options, cost, optimal, rounding: None }
    };
    ["best-known.csv", "computed-n40.csv"]
        .iter()
        .flat_map(|table| rows(&folder.join(table)))
        .map(benchmark)
        .collect()
}

/// `ocst`, `qmst` or `bdmst`.
pub fn trees(data: &Path, problem: &str) -> Vec<Benchmark> {
    let folder = data.join("trees").join(problem);
    let benchmark = |row: Vec<String>| {
        let mut options = ReadOptions::default();
        options.diameter = row[1].trim_start_matches("D=").parse().ok();
        let file =
            row[0].split_once('-').filter(|_| problem == "bdmst").map_or(row[0].as_str(), |(file, _)| file);
        options.pick = (problem == "bdmst").then(|| row[0].as_str().into());
        let (path, cost) = (folder.join(format!("{file}.txt")), row[2].parse().unwrap());
        Benchmark { name: row[0].clone(), path, options, cost, optimal: row[3] == "yes", rounding: None }
    };
    rows(&folder.join("best-known.csv")).into_iter().map(benchmark).collect()
}

/// `phub`, `steiner` or `ufl`.
pub fn networks(data: &Path, set: &str, ending: &str) -> Vec<Benchmark> {
    let folder = data.join("trees").join(set);
    let benchmark = |row: Vec<String>| {
        let mut options = ReadOptions::default();
        options.hubs = row[1].trim_start_matches("p=").parse().ok();
        let (path, cost) = (folder.join(format!("{}{ending}", row[0])), row[2].parse().unwrap());
        Benchmark { name: row[0].clone(), path, options, cost, optimal: row[3] == "yes", rounding: None }
    };
    rows(&folder.join("best-known.csv")).into_iter().map(benchmark).collect()
}

/// Their values are in a table of the problem's own.
pub fn subsequences(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("proceedings/lcs");
    let benchmark = |row: Vec<String>| {
        let mut paths = ["bb", "random", "rat", "virus"].iter().map(|set| folder.join(set).join(&row[0]));
        let (path, cost) = (paths.find(|path| path.exists()).unwrap(), row[2].parse().unwrap());
        let options = ReadOptions::default();
        Benchmark { name: row[0].clone(), path, options, cost, optimal: false, rounding: None }
    };
    rows(&folder.join("best-known.csv")).into_iter().map(benchmark).collect()
}

/// Every benchmark that has a best known value.
pub fn all(data: &Path) -> Vec<Benchmark> {
    let cvrp = CVRP_SETS.iter().flat_map(|set| routing(data, set, "vrp"));
    cvrp.chain(large_routing(data))
        .chain(routing(data, "fsm", "txt"))
        .chain(routing(data, "tsplib", "tsp"))
        .chain(atsp(data))
        .chain(routing(data, "sdvrp", "sd cri txt"))
        .chain(routing(data, "solomon", "txt"))
        .chain(large_windows(data))
        .chain(
            [("phub", ""), ("steiner", ".stp"), ("ufl", ".txt")]
                .iter()
                .flat_map(|(set, ending)| networks(data, set, ending)),
        )
        .chain(cmst(data))
        .chain(["ocst", "qmst", "bdmst"].iter().flat_map(|problem| trees(data, problem)))
        .collect()
}

/// PSPLIB's and Patterson's projects.
pub fn projects(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("proceedings/rcpsp");
    let benchmark = |row: Vec<String>| {
        let set = ["j30", "j60", "j90", "j120"].into_iter().find(|set| row[0].starts_with(set));
        let file =
            set.map_or_else(|| format!("patterson/{}.rcp", row[0]), |set| format!("{set}/{}.sm", row[0]));
        let (path, cost, options) = (folder.join(file), row[2].parse().unwrap(), ReadOptions::default());
        Benchmark { name: row[0].clone(), path, options, cost, optimal: row[3] == "yes", rounding: None }
    };
    rows(&folder.join("best-known.csv")).into_iter().map(benchmark).collect()
}

/// Taillard's instances, each for the flowtime and then for the makespan.
pub fn flow_shops(data: &Path) -> Vec<Benchmark> {
    let folder = data.join("proceedings/flowshop");
    let benchmark = |row: Vec<String>| {
        let mut options = ReadOptions::default();
        options.variant = (row[1] == "makespan").then(|| row[1].clone());
        let (path, cost) = (folder.join(format!("{}.txt", row[0])), row[2].parse().unwrap());
        Benchmark { name: row[0].clone(), path, options, cost, optimal: row[3] == "yes", rounding: None }
    };
    rows(&folder.join("best-known.csv")).into_iter().map(benchmark).collect()
}
