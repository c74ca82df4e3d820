//! Kruskal's algorithm and roulette, by potential or dynamic cost (Steitz 2012, section 5.3).

use super::{
    MAX_NODES,
    model::Qmst,
    rating::{Basis, EdgeCost, WORDING, basis_param},
};
use crate::{
    error::Result,
    methods::trees::{
        Builder, Construction, Initialiser, Lengths,
        kruskal::{Kruskal, Pick},
    },
    model::{Effort, Param, Setup, SolverSpec, Stepper, line},
};
use std::sync::Arc;

/// 200 evaluations a node.
pub const EFFORT: Effort = Effort::ByNodes { points: &[[0, 0], [100, 20_000]] };

pub const START: Param = Param::choice(
    "start",
    "Start from",
    "random",
    &["random", "mst", "roulette", "potential", "normalised", "dynamic"],
)
.help("The construction that gives the first tree: the last three are Kruskal's algorithm with that cost.")
.wording(WORDING);

pub static KRUSKAL: SolverSpec = SolverSpec {
    id: "kruskal",
    name: "Kruskal with intercosts",
    summary: "Always adds the cheapest edge that closes no cycle, where an edge's cost includes some of its intercosts.",
    citation: "Steitz (2012), chapter 5.",
    params: &[basis_param(
        &["potential", "normalised", "dynamic"],
        "The intercosts with all edges, those scaled down to one tree's worth, or those with the edges chosen so far.",
    )],
    pseudocode: &[
        line("from no edges, until there is a tree:", &[]),
        line("  add the cheapest edge that closes no cycle", &["added"]),
        line("  if dynamic: charge the others for it", &["added"]),
        line("return the tree", &["finished"]),
    ],
    max_nodes: MAX_NODES,
    ..SolverSpec::construction(|setup| grow(setup, &setup.settings.text("cost")))
};

pub static ROULETTE: SolverSpec = SolverSpec {
    id: "roulette",
    name: "Roulette by potential cost",
    summary: "Grows a tree by drawing each next edge by roulette: the lower its potential cost, which counts its intercosts with all edges, the greater its chance. Those costs are nearly all alike, so it does little better than chance.",
    citation: "Sundar and Singh (2010), as described in Steitz (2012), section 5.3.",
    params: &[],
    pseudocode: &[
        line("from a random node, until there is a tree:", &[]),
        line("  draw an edge that leaves the tree", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    start: |setup| grow(setup, "roulette"),
    ..KRUSKAL
};

fn grow(setup: &Setup, name: &str) -> Result<Box<dyn Stepper>> {
    let qmst = setup.instance.model::<Qmst>();
    Ok(Construction::start(builder(name, &qmst), qmst.empty_tree(), setup.seed))
}

/// By a value of the parameter `start`.
pub fn initialiser(name: &str, qmst: &Arc<Qmst>) -> Initialiser {
    if name == "random" { Initialiser::random() } else { Initialiser::from(builder(name, qmst)) }
}

fn builder(name: &str, qmst: &Arc<Qmst>) -> Box<dyn Builder> {
    let graph = &qmst.graph;
    match name {
        "mst" => Kruskal::boxed(graph, Lengths(Arc::clone(graph)), Pick::Lowest),
        "roulette" => Kruskal::boxed(graph, EdgeCost::new(qmst, Basis::Potential), Pick::Roulette),
        _ => Kruskal::boxed(graph, EdgeCost::new(qmst, Basis::named(name)), Pick::Lowest),
    }
}
