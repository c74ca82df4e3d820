//! The resource-constrained project scheduling problem.

mod best;
mod checker;
mod crossover;
mod enumeration;
mod examples;
mod generator;
mod model;
mod psplib;
mod reinsertion;
mod remove_and_reinsert;
mod schedule;
mod serial;
mod shift;
mod table;
mod tabu_search;
mod validation;

use crate::{
    model::{
        Document, Format, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Solution, Words, subjects::Project,
    },
    problems::common::printing::line,
};

const MOST_ACTIVITIES: usize = 500;
const CITATION: &str = "Pesek, Schaerf and Žerovnik (2007), Hybrid Metaheuristics, pages 57-68.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "rcpsp",
    name: "Project scheduling",
    summary: "Give each activity a start, so that the project ends early. An activity waits for its predecessors, and those that run together must not overdraw a resource.",
    family: OTHERS,
    words: Words { depot: "", node: "activity", group: "" },
    cost_word: "makespan",
    solvers: &[&serial::SOLVER, &remove_and_reinsert::SOLVER, &tabu_search::SOLVER, &best::SOLVER],
    generator: generator::PARAMS,
    page: PageSpec { families: &["projects"], picture: Some("project"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: include_str!("best-known.tsv"),
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity,
    formats: &[
        Format { turn: 11, read: psplib::read_single_mode },
        Format { turn: 55, read: psplib::read_patterson },
        Format { turn: 56, read: table::read },
    ],
    ..Rules::without_map(generator::generate, validation::prepare, checker::check, print, table::write)
};

fn project(document: &Document) -> &Project {
    static NONE: Project = Project {
        durations: Vec::new(),
        predecessors: Vec::new(),
        demands: Vec::new(),
        capacities: Vec::new(),
        resources: Vec::new(),
    };
    document.project.as_ref().unwrap_or(&NONE)
}

fn document_of(project: Project, name: &str) -> Document {
    Document { project: Some(project), first_id: 1, ..Document::new("rcpsp", name) }
}

fn resource_name(project: &Project, resource: usize) -> String {
    project.resources.get(resource).cloned().unwrap_or_else(|| format!("R{}", resource + 1))
}

fn identity(document: &Document) -> Vec<f64> {
    let Project { durations, predecessors, demands, capacities, .. } = project(document);
    let lists = [durations, capacities].into_iter().chain(predecessors).chain(demands);
    lists.flat_map(|list| list.iter().map(|&number| number as f64).chain([-1.0])).collect()
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Starts { starts } = solution else { return Vec::new() };
    let document = instance.document();
    let row = |(activity, (start, &duration)): (usize, (&Option<usize>, &usize))| {
        let span = start.map(|start| format!("{start} to {}", start.saturating_add(duration)));
        line(&document.label(activity), span.as_deref().unwrap_or("no start"))
    };
    starts.iter().zip(&project(document).durations).enumerate().map(row).collect()
}
