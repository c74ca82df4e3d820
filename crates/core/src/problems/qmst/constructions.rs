//! Kruskal's algorithm and roulette, by potential or dynamic cost (Steitz 2012, section 5.3).

use super::{
    MAX_NODES,
    costs::{Costs, bias},
};
use crate::{
    error::Result,
    methods::trees::{
        Builder, Edge, Grower, Sprout,
        kruskal::{Kruskal, Lengths, Pick, Scores},
    },
    model::{Effort, Param, Setup, SolverSpec, Stepper, facts::Rule, line},
};

/// 200 evaluations a node.
pub const EFFORT: Effort = Effort::ByNodes { points: &[[0, 0], [100, 20_000]] };

pub const START: Param = Param::choice(
    "start",
    "Start from",
    "random",
    &["random", "mst", "roulette", "potential", "normalised", "dynamic"],
)
.help("The construction that gives the first tree: the last three are Kruskal's algorithm with that cost.");

pub static KRUSKAL: SolverSpec = SolverSpec {
    id: "kruskal",
    name: "Kruskal with intercosts",
    summary: "Always adds the cheapest edge that closes no cycle, where an edge's cost includes some of its intercosts.",
    citation: "Steitz (2012), chapter 5.",
    params: &[bias(
        &["potential", "normalised", "dynamic"],
        "The intercosts with all edges, those scaled down to one tree's worth, or those with the edges chosen so far.",
    )],
    pseudocode: &[
        line("start with no edges", &[]),
        line("until there is a tree:", &[]),
        line("  add the cheapest edge that closes no cycle", &["added"]),
        line("  if dynamic: charge the others for it", &[]),
        line("return the tree", &["finished"]),
    ],
    max_nodes: MAX_NODES,
    ..SolverSpec::construction(|setup| grow(setup, &setup.settings.text("cost")))
};

pub static ROULETTE: SolverSpec = SolverSpec {
    id: "roulette",
    name: "Roulette by potential cost",
    summary: "Grows a tree by drawing each next edge with a chance inverse to its potential cost. Those costs are nearly all alike, so it does little better than chance.",
    citation: "Sundar and Singh (2010), as described in Steitz (2012), section 5.3.",
    params: &[],
    pseudocode: &[
        line("start at a random node", &[]),
        line("until there is a tree:", &[]),
        line("  draw an edge that leaves the tree", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    start: |setup| grow(setup, "roulette"),
    ..KRUSKAL
};

fn grow(setup: &Setup, name: &str) -> Result<Box<dyn Stepper>> {
    let costs = Costs::new(setup.instance);
    Ok(Grower::start(builder(name, &costs), costs.model(), setup.seed))
}

pub fn sprout(name: &str, costs: &Costs) -> Sprout {
    Sprout::new((name != "random").then(|| builder(name, costs)))
}

fn builder(name: &str, costs: &Costs) -> Box<dyn Builder> {
    let scored = |basis, pick| Kruskal::boxed(&costs.graph, Intercosts { costs: costs.clone(), basis }, pick);
    match name {
        "mst" => Kruskal::boxed(&costs.graph, Lengths(costs.graph.clone()), Pick::Lowest),
        "roulette" => scored("potential", Pick::Roulette),
        "potential" => scored("potential", Pick::Lowest),
        "normalised" => scored("normalised", Pick::Lowest),
        _ => scored("dynamic", Pick::Lowest),
    }
}

struct Intercosts {
    costs: Costs,
    basis: &'static str,
}

impl Scores for Intercosts {
    fn initial(&self, edge: Edge) -> f64 {
        self.costs.own(edge)
            + if self.basis == "dynamic" {
                0.0
            } else {
                self.costs.potential(edge, self.basis == "normalised")
            }
    }

    fn update(&self, edge: Edge, added: Edge) -> f64 {
        if self.basis == "dynamic" { self.costs.with(edge, &[added]) } else { 0.0 }
    }

    fn rule(&self, edge: Edge, score: f64, chance: Option<f64>) -> Rule {
        let own = self.costs.own(edge);
        Rule::Intercost { basis: self.basis, own, others: score - own, chance }
    }
}
