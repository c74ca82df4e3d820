//! The source keeps to the floor plan of `docs/architecture.md`.

use branchline_core::catalogue::PROBLEMS;
use std::{collections::BTreeSet, fs, path::Path};

/// From the ground up. A module uses only those before it, so no loop of imports can cross two of them.
const FLOORS: &[&str] = &[
    "limits",
    "error",
    "formula",
    "json",
    "order",
    "random",
    "statistics",
    "graph",
    "model",
    "run",
    "methods",
    "formats",
    "problems",
    "catalogue",
    "link",
    "library",
    "experiment",
    "exercise",
];

/// A problem, and the one that it extends.
const EXTENSIONS: &[[&str; 2]] = &[["fsm", "cvrp"], ["vrptw", "cvrp"]];

/// Methods that the catalogue adds to a type of a lower floor, and that therefore need no import.
const LOOK_UPS_BY_NAME: &[&str] = &["Instance::new(", "Instance::generate(", "instance.with("];

struct Source {
    /// The path of its module, such as `["run", "driver"]`.
    module: Vec<String>,
    /// Without comments.
    code: String,
}

impl Source {
    fn new(module: &[&str], text: &str) -> Self {
        let lines: Vec<_> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        Self { module: module.iter().map(|&name| name.to_owned()).collect(), code: lines.join("\n") }
    }

    fn name(&self) -> String {
        self.module.join("::")
    }

    fn problem(&self) -> Option<&str> {
        problem_of(&self.module)
    }

    /// Every path that starts with `crate` or `super`, from the crate's root.
    fn paths(&self) -> Vec<Vec<String>> {
        let tokens = tokens(&self.code);
        let mut paths = Vec::new();
        for (place, token) in tokens.iter().enumerate() {
            let is_start = tokens.get(place + 1) == Some(&"::") && (place == 0 || tokens[place - 1] != "::");
            if is_start && ["crate", "super"].contains(token) {
                expand(&mut &tokens[place..], self.module.clone(), &mut paths);
            }
        }
        paths
    }
}

fn problem_of(path: &[String]) -> Option<&str> {
    path.get(1).map(String::as_str).filter(|&folder| path[0] == "problems" && folder != "common")
}

/// Names, `::`, and any other character by itself.
fn tokens(mut code: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(first) = code.chars().next() {
        let name = code.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(code.len());
        let length = if code.starts_with("::") { 2 } else { name.max(first.len_utf8()) };
        tokens.extend((!first.is_whitespace()).then(|| &code[..length]));
        code = &code[length..];
    }
    tokens
}

/// Reads a path or a tree of them, such as `a::{b, c::d}`.
fn expand(tokens: &mut &[&str], mut path: Vec<String>, paths: &mut Vec<Vec<String>>) {
    match *tokens.split_off_first().unwrap() {
        "{" => {
            while tokens[0] != "}" {
                expand(tokens, path.clone(), paths);
                while ![",", "}"].contains(&tokens[0]) {
                    tokens.split_off_first();
                }
                *tokens = tokens.strip_prefix(&[","]).unwrap_or(tokens);
            }
            tokens.split_off_first();
            return;
        }
        "crate" => path.clear(),
        "super" => _ = path.pop(),
        name => path.push(name.to_owned()),
    }
    match tokens.strip_prefix(&["::"]) {
        Some(rest) => {
            *tokens = rest;
            expand(tokens, path, paths);
        }
        None => paths.push(path),
    }
}

fn read_folder(folder: &Path, module: &[&str], extension: &str) -> Vec<Source> {
    let mut sources = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.file_stem().unwrap().to_str().unwrap();
        let inner = [module, &[name]].concat();
        if path.is_dir() {
            sources.extend(read_folder(&path, &inner, extension));
        } else if path.extension().is_some_and(|found| found == extension) && inner != ["lib"] {
            sources.push(Source::new(
                if name == "mod" { module } else { &inner },
                &fs::read_to_string(&path).unwrap(),
            ));
        }
    }
    sources
}

fn read(folder: &str, extension: &str) -> Vec<Source> {
    read_folder(&Path::new(env!("CARGO_MANIFEST_DIR")).join(folder), &[], extension)
}

fn faults(source: &Source) -> Vec<String> {
    let floor = |module: &str| FLOORS.iter().position(|&floor| floor == module);
    let Some(own) = floor(&source.module[0]) else {
        return vec![format!("{} is on no floor", source.name())];
    };
    let is_allowed = |path: &Vec<String>| {
        // What the crate's root re-exports is on no floor, and would hide where it comes from.
        let is_below = floor(&path[0]).is_some_and(|used| used <= own);
        let may_know = |other| match source.problem() {
            Some(problem) => problem == other || EXTENSIONS.contains(&[problem, other]),
            None => source.module[0] == "catalogue",
        };
        is_below && problem_of(path).is_none_or(may_know)
    };
    let imports = source.paths().into_iter().filter(|path| !is_allowed(path)).map(|path| path.join("::"));
    let look_ups =
        LOOK_UPS_BY_NAME.iter().filter(|&call| Some(own) < floor("catalogue") && source.code.contains(call));
    imports
        .chain(look_ups.map(ToString::to_string))
        .map(|used| format!("{} uses {used}", source.name()))
        .collect()
}

#[test]
fn a_floor_uses_only_those_below_it() {
    let sources = read("src", "rs");
    assert!(sources.len() > 200);
    let faults: BTreeSet<_> = sources.iter().flat_map(faults).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_breach_of_the_floor_plan_is_found_however_it_is_written() {
    let breaches = [
        (&["model", "scene"], "use crate::{graph::{a, b as c}, run::{Solver}};", "run::Solver"),
        (&["run", "driver"], "fn f() { crate::catalogue::problem(id) }", "catalogue::problem"),
        (&["run", "driver"], "use super::super::methods::*;", "methods::*"),
        (&["run", "driver"], "use crate::Link;", "Link"),
        (&["run", "driver"], "Instance::new(document)", "Instance::new("),
        (&["problems", "tsp"], "use super::cmst;", "problems::cmst"),
        (&["problems", "common"], "use crate::problems::tsp::PROBLEM;", "problems::tsp::PROBLEM"),
    ];
    for (module, code, used) in breaches {
        assert_eq!(faults(&Source::new(module, code)), [format!("{} uses {used}", module.join("::"))]);
    }
}

/// A reader may say which problem a file holds. What is ruled out is to compare with an id.
#[test]
fn no_shared_code_branches_on_a_problems_id() {
    let mut sources = read("src", "rs");
    sources.retain(|source| source.problem().is_none() && source.module[0] != "catalogue");
    sources.extend(
        [read("../cli/src", "rs"), read("../bindings/src", "rs"), read("../../www/src", "ts")]
            .into_iter()
            .flatten(),
    );
    let comparisons = ["== ", "!= ", "== Some(", "case ", "contains(&", "includes(", "eq_ignore_ascii_case("];
    let mut faults = Vec::new();
    for problem in PROBLEMS {
        let id = format!("\"{}\"", problem.id);
        let before = comparisons.map(|comparison| format!("{comparison}{id}"));
        let after =
            [" =>", " |", " ==", "].contains", "].includes"].map(|comparison| format!("{id}{comparison}"));
        for source in &sources {
            let found = before.iter().chain(&after).filter(|&pattern| source.code.contains(pattern));
            faults.extend(found.map(|pattern| format!("{} has {pattern}", source.name())));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
