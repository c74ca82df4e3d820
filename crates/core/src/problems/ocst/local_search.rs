//! Local search, and guided local search (Steitz 2012, chapter 4).

use super::{
    circle::with_circle,
    constructions::{BASE, sprout, start_param},
    orientation::Orientation,
    traffic,
};
use crate::{
    methods::trees::{
        Model, Rating,
        wander::{self, Decision, Descent, Guide, Proposal},
    },
    model::{Effort, Layer, Param, Params, SolverSpec, facts::TreeFact, line, params_of},
    order::{self, is_better},
    random::Random,
};

/// Without penalties, so that the search ends in a true local optimum.
const FINAL_EVALUATIONS: u64 = 500;

/// The thesis's table 4.1, joined by straight lines and continued.
const EFFORT: Effort = Effort::ByNodes {
    points: &[[0, 1_000], [10, 2_000], [15, 3_000], [25, 5_000], [50, 10_000], [75, 20_000], [100, 40_000]],
};

pub static PLAIN: SolverSpec = SolverSpec {
    id: "local-search",
    name: "Local search",
    summary: "Inserts a random edge, deletes a random one from the cycle that this closes, and keeps the change if it lowers the cost.",
    params: &[start_param("random")],
    pseudocode: &[
        line("build a first tree", &["started"]),
        line("until the budget is spent:", &[]),
        line("  insert a random edge; delete one of its cycle", &[]),
        line("  keep the exchange if the cost falls", &["exchanged"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    pace: 6.0,
    start: |setup| {
        let walker = traffic::walker(setup.instance);
        let sprout = sprout(setup, &walker);
        Ok(wander::start(walker.erased(), Descent, sprout, setup.seed))
    },
    ..BASE
};

pub static GUIDED: SolverSpec = SolverSpec {
    id: "guided-local-search",
    name: "Guided local search",
    summary: "Local search that does not stay stuck. At a local optimum it puts a penalty on the tree's most suspect edge, which makes other trees look better. The last 500 evaluations of the thesis's budget ignore the penalties; a longer run repeats that cycle.",
    params: &[
        Param::choice("feature", "Suspect edges by", "both", &["weight", "orientation", "both"])
            .help("The feature cost: GLS-w, GLS-o or GLS-ow."),
        Param::number("strength", "Penalty strength", 0.3, [0.0, 1.0], 0.05)
            .help("A penalty is this share of an edge's mean cost in the first local optimum."),
        start_param("random"),
        Param::integer("patience", "Patience", 100, [1, 1_000_000])
            .help("So many failures in a row count as a local optimum.")
            .advanced(),
    ],
    pseudocode: &[
        line("build a first tree", &["started"]),
        line("until the budget is spent:", &[]),
        line("  try a random exchange of edges", &[]),
        line("  keep it if cost plus penalties falls", &["exchanged"]),
        line("  if stuck: penalise the most suspect edge", &["penalised"]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    pace: 10.0,
    alias,
    start: |setup| {
        let (walker, settings) = (traffic::walker(setup.instance), setup.settings);
        let alpha = match settings.text("feature").as_str() {
            "weight" => 1.0,
            "orientation" => 0.0,
            _ => 0.7,
        };
        let orientation = Orientation::new(setup.instance, &walker.graph, alpha, 0.3);
        let guide = Penalties {
            feature: orientation.rating(),
            counts: vec![0; walker.graph.edges.len()],
            price: None,
            strength: settings.number("strength"),
            patience: settings.count("patience") as u64,
            cycle: EFFORT.evaluations(walker.graph.nodes).unwrap_or(u64::MAX),
        };
        let sprout = sprout(setup, &walker);
        Ok(with_circle(wander::start(walker.erased(), guide, sprout, setup.seed), orientation.circle()))
    },
    ..BASE
};

fn alias(name: &str) -> Option<Params> {
    let features = [("GLS-w", "feature=weight"), ("GLS-o", "feature=orientation"), ("GLS-ow", "")];
    features
        .iter()
        .find(|(known, _)| known.eq_ignore_ascii_case(name))
        .map(|(_, settings)| params_of(settings))
}

#[derive(Clone)]
struct Penalties {
    feature: Rating,
    /// By edge.
    counts: Vec<u32>,
    /// The thesis's λ, which the first local optimum sets.
    price: Option<f64>,
    strength: f64,
    patience: u64,
    cycle: u64,
}

impl Guide for Penalties {
    fn decide(&mut self, model: &Model, proposal: &Proposal, _: &mut Random) -> Decision {
        let Model { graph, tree, cost, .. } = model;
        let count = |edge| f64::from(self.counts[graph.index(edge)]);
        let is_guided = (proposal.evaluations - 1) % self.cycle < self.cycle - FINAL_EVALUATIONS;
        let penalty = self
            .price
            .filter(|_| is_guided)
            .map(|price| price * (count(proposal.inserted) - count(proposal.deleted)));
        if is_better(cost + proposal.change + penalty.unwrap_or(0.0), *cost) {
            return proposal.taken(None, penalty);
        }
        if !is_guided || proposal.tried < self.patience {
            return Decision::Refuse;
        }
        let utility = |edge| (self.feature)(edge, &[]) / (1.0 + count(edge));
        let worst = tree.edges[order::lowest(tree.edges.iter().map(|&edge| -utility(edge)))];
        let edges: Vec<_> =
            tree.edges.iter().copied().filter(|&edge| utility(edge) == utility(worst)).collect();
        edges.iter().for_each(|&edge| self.counts[graph.index(edge)] += 1);
        self.price.get_or_insert(self.strength * cost / tree.edges.len() as f64);
        let (feature_cost, penalty) = ((self.feature)(worst, &[]), self.counts[graph.index(worst)]);
        Decision::Tell(TreeFact::Penalised { edges, feature_cost, penalty, tried: proposal.tried })
    }

    fn layer(&self, model: &Model) -> Option<Layer> {
        let most = self.counts.iter().max()?.max(&3);
        let penalised = model.graph.edges.iter().zip(&self.counts).filter(|(_, count)| **count > 0);
        let (edges, weights) = penalised.map(|(&edge, &count)| (edge, count as f32 / *most as f32)).unzip();
        Some(Layer { role: "penalty", edges, weights })
    }
}
