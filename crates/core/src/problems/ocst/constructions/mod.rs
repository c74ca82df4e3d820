//! The constructions, and the choice of one to start a search from.

pub mod ahuja_murty;
pub mod centre_oriented;
pub mod star;

use super::{
    CITATION, MAX_NODES,
    model::Ocst,
    orientation::{ALPHA, BETA, Orientation},
    traffic,
};
use crate::{
    error::Result,
    methods::trees::{
        Builder, Construction, Initialiser, Lengths, RandomTree,
        kruskal::{Kruskal, Pick},
    },
    model::{Line, Param, Params, Setup, SolverSpec, Stepper, line, params_of},
};
use ahuja_murty::AhujaMurty;
use centre_oriented::CentreOriented;
use star::Star;
use std::sync::Arc;

const STARTS: &[&str] = &["random", "mst", "star", "oriented-greedy", "COH-R", "COH-C", "AM-R", "AM-C"];

pub const fn start_param(default: &'static str) -> Param {
    Param::choice("start", "Start from", default, STARTS)
        .help("How the first tree is built. COH is the centre-oriented construction and AM is Ahuja and Murty's; \
               -R begins at a random node, and -C at the centre.")
        .wording(&[
            ["mst", "shortest tree"],
            ["oriented-greedy", "oriented greedy"],
            ["COH-R", "centre-oriented, from any node"],
            ["COH-C", "centre-oriented, from the centre"],
            ["AM-R", "Ahuja-Murty, from any node"],
            ["AM-C", "Ahuja-Murty, from the centre"],
        ])
}

const FIRST_NODE: Param = Param::choice("from", "First node", "centre", &["centre", "random"])
    .help("The node nearest the centre, or a random one.");

/// Where a tree begins to grow.
#[derive(Clone, Copy, PartialEq)]
pub enum FirstNode {
    Central,
    Random,
}

impl FirstNode {
    fn of(setup: &Setup) -> Self {
        if setup.settings.text("from") == "random" { Self::Random } else { Self::Central }
    }
}

const KRUSKAL: &[Line] = &[
    line("from no edges, until there is a tree:", &[]),
    line("  add the best edge that closes no cycle", &["added"]),
    line("return the tree", &["finished"]),
];

pub const BASE: SolverSpec = SolverSpec {
    citation: CITATION,
    max_nodes: MAX_NODES,
    ..SolverSpec::construction(|setup| grow(setup, minimum_spanning_tree))
};

pub static MST: SolverSpec = SolverSpec {
    id: "mst",
    name: "Minimum spanning tree",
    summary: "Kruskal's algorithm. It ignores the traffic, yet good communication trees share many of its edges.",
    pseudocode: KRUSKAL,
    ..BASE
};

pub static RANDOM: SolverSpec = SolverSpec {
    id: "random-tree",
    name: "Random tree",
    summary: "Reads a random list of nodes, a Prüfer number, as a tree, which makes every tree equally likely. It shows how bad chance is.",
    pseudocode: &[
        line("for each of n − 2 random nodes, then the last:", &[]),
        line("  join it to the lowest leaf left", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    start: |setup| grow(setup, |ocst| RandomTree::boxed(&ocst.graph)),
    ..BASE
};

pub static ORIENTED_GREEDY: SolverSpec = SolverSpec {
    id: "oriented-greedy",
    name: "Oriented greedy",
    summary: "Kruskal's algorithm with a weight that favours edges which are short and point at the centre.",
    params: &[ALPHA, BETA],
    pseudocode: KRUSKAL,
    start: |setup| grow(setup, |ocst| Kruskal::boxed(&ocst.graph, Orientation::of(setup), Pick::Lowest)),
    ..BASE
};

/// `COH-R`, `AM-C` and the like.
fn first_node_alias(method: &str, name: &str) -> Option<Params> {
    match name.to_ascii_uppercase().strip_prefix(method)? {
        "-R" => Some(params_of("from=random")),
        "-C" => Some(Params::new()),
        _ => None,
    }
}

/// Runs a construction as a solver.
fn grow(setup: &Setup, builder: impl FnOnce(&Arc<Ocst>) -> Box<dyn Builder>) -> Result<Box<dyn Stepper>> {
    let ocst = setup.instance.model();
    Ok(Construction::start(builder(&ocst), traffic::empty_tree(&ocst).erased(), setup.seed))
}

fn minimum_spanning_tree(ocst: &Arc<Ocst>) -> Box<dyn Builder> {
    Kruskal::boxed(&ocst.graph, Lengths(Arc::clone(&ocst.graph)), Pick::Lowest)
}

/// The construction that the parameter `start` names.
pub fn initialiser(setup: &Setup) -> Initialiser {
    let ocst = &setup.instance.model::<Ocst>();
    Initialiser::from(match setup.settings.text("start").as_str() {
        "mst" => minimum_spanning_tree(ocst),
        "oriented-greedy" => Kruskal::boxed(&ocst.graph, Orientation::usual(ocst), Pick::Lowest),
        "star" => Star::boxed(ocst),
        "COH-R" => CentreOriented::boxed(ocst, Orientation::usual(ocst), FirstNode::Random),
        "COH-C" => CentreOriented::boxed(ocst, Orientation::usual(ocst), FirstNode::Central),
        "AM-R" => Box::new(AhujaMurty::new(ocst, FirstNode::Random)),
        "AM-C" => Box::new(AhujaMurty::new(ocst, FirstNode::Central)),
        _ => return Initialiser::random(),
    })
}
