//! The bounded-diameter minimum spanning tree problem.

mod best;
mod centred;
mod checker;
mod drawing;
mod estein;
mod examples;
mod levels;
mod model;
mod ottc;
mod roots;
mod savings_tree;
mod solvers;

use crate::{
    error::{Error, Result},
    limits,
    model::{
        Document, Format, Instance, MissingEdges, PageSpec, Param, ProblemSpec, ReadOptions, Relaxation,
        Rules, Settings, TREES, Words,
    },
    problems::common::{
        completion,
        depot_generator::{LAYOUT, SEED},
        printing, tree_generator,
    },
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "bdmst",
    name: "Bounded-diameter tree",
    summary: "A spanning tree in which no path has more than D edges. Its length is to be as small as possible.",
    family: TREES,
    words: Words { depot: "", node: "node", group: "tree" },
    page: PageSpec { families: &["trees", "annealing", "treeAnalysis"], ..PageSpec::TREE },
    flags: &["diameter"],
    solvers: &[&solvers::NSTC, &solvers::STC, &solvers::CBTC, &solvers::RTC, &solvers::OTTC, &best::SOLVER],
    generator: &[
        tree_generator::nodes(100, limits::NODES),
        LAYOUT,
        Param::integer("diameter", "Diameter", 10, [2, limits::NODES as u32])
            .help("The most edges on a path."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    missing_edges: MissingEdges::CHARGED_ONCE,
    prepare,
    require,
    identity: |document| vec![document.diameter.unwrap_or(0.0)],
    relax: Some(Relaxation::minimum_spanning_tree),
    formats: &[Format { turn: 80, read: estein::read }],
    apply_flags,
    ..Rules::new(generate, checker::check, drawing::draw, completion::tree, printing::edges)
};

fn generate(settings: &Settings) -> Document {
    Document { diameter: Some(settings.number("diameter")), ..tree_generator::generate(settings, 1.0) }
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    match document
        .diameter
        .filter(|bound| !(*bound >= 2.0 && bound.fract() == 0.0 && *bound <= limits::MAGNITUDE))
    {
        None => Ok(document.unused(&["demands", "capacity", "traffic", "edges"])),
        Some(bound) => Err(Error::new(
            format!("The bound on the diameter is {bound}."),
            "Give a whole number of at least 2: even a star has paths of two edges.",
        )),
    }
}

fn require(instance: &Instance) -> Result<()> {
    let missing = Error::new(
        "The file gives no bound on the diameter.",
        "Give the most edges that a path may have, 2 or more.",
    );
    instance
        .document()
        .diameter
        .map(drop)
        .ok_or_else(|| missing.asking("diameter", ["5", "10", "15", "20"].map(String::from).into()))
}

fn apply_flags(document: &mut Document, options: &ReadOptions) -> Result<()> {
    document.diameter = options.diameter.or(document.diameter);
    Ok(())
}
