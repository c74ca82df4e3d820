//! The optimal communication spanning tree problem.

mod branch_and_bound;
mod checker;
mod constructions;
mod edge_exchange;
mod evolutionary;
mod examples;
mod files;
mod local_search;
mod memetic;
mod model;
mod netkeys;
mod orientation;
mod traffic;
mod tree_improvement;

use crate::{
    error::Result,
    model::{
        Document, Drawing, Format, Instance, MissingEdges, PageSpec, Param, Pattern, PatternKind,
        ProblemSpec, Rules, Settings, Solution, TREES, Words, check_limit,
    },
    problems::common::{completion, depot_generator::SEED, drawing, printing, tree_generator},
};

/// Traffic is kept for each pair of nodes.
const MAX_NODES: usize = 1_000;
const CITATION: &str = "Steitz (2012), chapters 2 to 4.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "ocst",
    name: "Communication tree",
    summary: "Every pair of nodes exchanges some traffic, along its one path in a spanning tree. The sum of \
              traffic times path length is to be as small as possible.",
    family: TREES,
    words: Words { depot: "", node: "node", group: "tree" },
    page: PageSpec {
        families: &["trees", "treeAnalysis"],
        prover: Some(branch_and_bound::SOLVER.id),
        ..PageSpec::TREE
    },
    solvers: &[
        &constructions::centre_oriented::SOLVER,
        &constructions::MST,
        &constructions::star::SOLVER,
        &constructions::RANDOM,
        &constructions::ORIENTED_GREEDY,
        &constructions::ahuja_murty::SOLVER,
        &local_search::PLAIN,
        &local_search::GUIDED,
        &edge_exchange::SOLVER,
        &evolutionary::EDGE_SET,
        &evolutionary::NETDIR,
        &netkeys::SOLVER,
        &memetic::SOLVER,
        &branch_and_bound::SOLVER,
        &memetic::BEST,
    ],
    generator: &[
        tree_generator::nodes(25, MAX_NODES),
        tree_generator::LAYOUT,
        Param::choice("demands", "Traffic", "uniform", &["uniform", "zipf"])
            .help("Between 0 and 10, or from 1 to 10 by Zipf's law."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    missing_edges: MissingEdges::Charged(traffic_range),
    prepare,
    identity,
    formats: &[Format { turn: 100, read: files::read_communication }],
    ..Rules::new(generate, checker::check, draw, completion::tree, printing::edges)
};

fn generate(settings: &Settings) -> Document {
    let kind = if settings.text("demands") == "zipf" { PatternKind::Zipf } else { PatternKind::Uniform };
    let traffic = Pattern { kind, seed: settings.number("seed") as u32, scale: 10.0 };
    Document { traffic: Some(traffic), ..tree_generator::generate(settings, 10.0) }
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    check_limit("ocst", document.nodes(), MAX_NODES)?;
    let mut warnings = document.unused(&["demands", "capacity", "edges"]);
    if document.requirements.is_empty() && document.traffic.is_none() {
        warnings.push("The instance has no traffic, so every pair of nodes exchanges 1.".to_owned());
    }
    Ok(warnings)
}

/// About the least traffic that an edge carries, unless it carries none, and the most.
fn traffic_range(document: &Document) -> [f64; 2] {
    let nodes = 0..document.nodes();
    let totals: Vec<f64> =
        nodes.clone().map(|a| nodes.clone().map(|b| document.requirement(a, b)).sum()).collect();
    let least = totals.iter().copied().filter(|&total| total > 0.0).fold(f64::INFINITY, f64::min);
    [least, totals.iter().sum::<f64>() / 2.0]
}

fn identity(document: &Document) -> Vec<f64> {
    document.requirements.concat()
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::tree(instance, solution);
    let ocst = instance.model::<model::Ocst>();
    drawing.flows = traffic::flows(&ocst, &drawing.edges);
    let carried =
        drawing.edges.iter().zip(&drawing.flows).map(|(&[a, b], flow)| flow * instance.distances().get(a, b));
    drawing.partial_cost = Some(carried.sum::<f64>() + 0.0);
    if let Some(geometry) = &ocst.geometry {
        drawing.shades = drawing.edges.iter().map(|&edge| geometry.angle(edge) / 90.0).collect();
        drawing.legend =
            "Width is traffic. Blue edges point at the centre (+), and orange ones run around it.";
        drawing.centre = Some(geometry.centre);
    } else {
        drawing.legend = "Width is traffic.";
    }
    drawing
}
