//! The steady-state EA with crossovers that know weight and orientation (Steitz 2012, chapter 2).

use super::{
    constructions::{BASE, initialiser, start_param},
    orientation::{ALPHA, BETA, Orientation},
    traffic,
};
use crate::{
    error::Result,
    methods::trees::{
        Rating,
        crossover::{Crossover, Selection},
        population::steady_state::{self, Breeding, Mutation},
    },
    model::{Effort, Param, Setup, SmallExample, SolverGroup, SolverSpec, Stepper, line},
};
use std::sync::Arc;

/// The thesis's table 2.3.
pub const EFFORT: Effort = Effort::ByNodes {
    points: &[[0, 3_000], [20, 3_000], [25, 5_000], [50, 20_000], [75, 40_000], [100, 80_000]],
};

const SELECTION: Param =
    Param::choice("selection", "Pick edges by", "tournament", &["random", "tournament", "greedy"])
        .help("How the child's next edge is picked from its parents': at random, as the better of two, or as the best of all. Short edges that point at the centre are best.");
const POPULATION: Param = Param::integer("population", "Population", 200, [2, 1_000])
    .help("How many trees live at a time.")
    .advanced();
const MUTATION: Param = Param::number("mutation", "Mutation", 1.0, [0.0, 5.0], 0.1)
    .help("About how many edges of a child are exchanged at random.")
    .advanced();
const SEEDED: Param = Param::choice("seeded", "Start so", "one", &["one", "all"])
    .help("How many of the first trees come from the construction in `start`. The others are random.")
    .wording(&[["one", "one tree"], ["all", "every tree"]])
    .advanced();

pub static EDGE_SET: SolverSpec = SolverSpec {
    id: "edge-set-ea",
    name: "Edge-set EA",
    summary: "Evolves a population of trees. A child is built from its parents' edges, preferring those that are short and point at the centre.",
    params: &[
        Param::choice("crossover", "Crossover", "edge-set", &["edge-set", "path-merging"])
            .help("Takes single edges from the parents, or whole paths."),
        SELECTION.idle_under("crossover", "path-merging"),
        ALPHA,
        BETA,
        start_param("random"),
        POPULATION,
        MUTATION,
        Param::switch("common", "Keep common edges", true)
            .help("Edges that both parents have go into the child first.")
            .idle_under("crossover", "path-merging")
            .advanced(),
        SEEDED,
    ],
    small: Some(SmallExample { example: "county", settings: "population=8" }),
    pseudocode: steady_state::EDGE_SET_PSEUDOCODE,
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 2.0,
    start: |setup| {
        start(setup, |rating| match setup.settings.text("crossover").as_str() {
            "path-merging" => Crossover::PathMerging(rating),
            _ => Crossover::EdgeSet {
                selection: selection(setup, rating),
                keeps_common: setup.settings.is_on("common"),
            },
        })
    },
    ..BASE
};

pub static NETDIR: SolverSpec = SolverSpec {
    id: "netdir-ea",
    name: "NetDir EA",
    summary: "Evolves a population of trees. The nodes are split in two; a child takes one parent's edges within each half, and is completed from the parents' other edges.",
    params: &[SELECTION, ALPHA, BETA, start_param("random"), POPULATION, MUTATION, SEEDED],
    small: Some(SmallExample { example: "county", settings: "population=8" }),
    pseudocode: &steady_state::pseudocode(line(
        "  split the nodes; each parent fills a half",
        &["halves-kept"],
    )),
    start: |setup| {
        start(setup, |rating| Crossover::NetDir { selection: selection(setup, rating), twin: None })
    },
    ..EDGE_SET
};

fn selection(setup: &Setup, rating: Arc<dyn Rating>) -> Selection {
    Selection::named(&setup.settings.text("selection"), rating)
}

fn start(setup: &Setup, crossover: impl FnOnce(Arc<dyn Rating>) -> Crossover) -> Result<Box<dyn Stepper>> {
    let nodes = setup.instance.nodes();
    let breeding = Breeding {
        size: setup.settings.count("population"),
        crossover: crossover(Orientation::of(setup).tabulated()),
        mutation: Mutation { tries: nodes - 1, chance: setup.settings.number("mutation") / nodes as f64 },
        seeding: initialiser(setup),
        seeds_all: setup.settings.text("seeded") == "all",
    };
    Ok(steady_state::start(traffic::empty_tree(&setup.instance.model()).erased(), breeding, setup.seed))
}
