//! The prize-collecting Steiner network problem, in which some customers need two paths to the root.

mod best;
mod builder;
mod checker;
mod controls;
mod drawing;
mod evolution;
mod examples;
mod heuristic;
mod model;
mod network;
mod pruning;
mod ring_cut;
mod rings;
mod second_path;
mod steiner_tree;
mod steinlib;

use crate::{
    error::Result,
    limits::STREET_NODES as MAX_NODES,
    model::{
        Document, Format, Ground, Instance, NETWORKS, NodeColumn, NodeField, NodeKind, PageSpec, Param,
        ProblemSpec, Rules, Settings, Solution, Words, check_limit,
    },
    problems::common::{
        depot_generator::{LAYOUT, SEED},
        networks::{self, identity, scatter_around_root, spacing},
        printing, tree_generator,
    },
};

const CITATION: &str = "Chimani, Kandyba and Preuss (2007), in Hybrid Metaheuristics, LNCS 4771.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "pcsn",
    name: "Prize-collecting network",
    summary: "A network grows from the root along a graph's edges, and each customer in it brings a prize. A vital customer \
              may be in it only with two paths to the root that share no node. The edges' cost and the prizes that are \
              left out are to be as small as possible together.",
    family: NETWORKS,
    words: Words { depot: "root", node: "node", group: "network" },
    page: PageSpec {
        families: &["networks", "annealing"],
        kinds: &[NodeKind::Junction, NodeKind::Customer, NodeKind::Vital],
        columns: &[
            NodeColumn::new("Prize", NodeField::Prize).only_for(&[NodeKind::Customer, NodeKind::Vital])
        ],
        dot_size: NodeField::Prize,
        build_hint: Some("Follow the grey edges from the root."),
        ..PageSpec::USUAL
    },
    solvers: &[&heuristic::SOLVER, &evolution::SOLVER, &best::SOLVER],
    generator: &[
        tree_generator::nodes(70, MAX_NODES),
        LAYOUT,
        Param::number("vital", "Vital customers", 0.25, [0.0, 1.0], 0.05)
            .help("The share that needs two paths."),
        Param::number("prizes", "Prizes", 1.5, [0.1, 10.0], 0.1)
            .help("Their mean, in usual edges. A vital customer's is twice that."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    ground: Ground::Streets,
    prepare,
    identity,
    formats: &[Format { turn: 10, read: steinlib::read }],
    has_edge: networks::has_street,
    fits_table: false,
    allows_cycles: true,
    draw_as_checked: Some(drawing::draw_as_checked),
    ..Rules::new(generate, checker::check, drawing::draw, complete, printing::edges)
};

fn generate(settings: &Settings) -> Document {
    let (mut document, mut random) = scatter_around_root(settings);
    let usual = settings.number("prizes") * 90.0 / (document.nodes() as f64).sqrt();
    for node in 0..document.nodes() {
        let (kind, worth) = if node == 0 || random.chance(0.45) {
            (NodeKind::Junction, 0.0)
        } else if random.chance(settings.number("vital")) {
            (NodeKind::Vital, 2.0)
        } else {
            (NodeKind::Customer, 1.0)
        };
        document.kinds.push(kind);
        document.prizes.push((10.0 * worth * usual * random.between(0.2, 1.8)).round() / 10.0);
    }
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let nodes = document.nodes();
    check_limit("pcsn", nodes, MAX_NODES)?;
    let mut warnings = document.unused(&["demands", "capacity", "traffic"]);
    document.kinds.resize(nodes, NodeKind::Customer);
    if document.prizes.is_empty() {
        let prize = spacing(document);
        document.prizes =
            document.kinds.iter().map(|kind| if kind.is_customer() { prize } else { 0.0 }).collect();
        warnings.push(format!("The instance has no prizes, so each customer's is about {prize:.2}."));
    }
    Ok(warnings)
}

fn complete(_: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    Ok((Solution::Tree { edges: edges.to_vec() }, 0))
}
