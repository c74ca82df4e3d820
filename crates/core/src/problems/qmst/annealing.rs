//! Simulated annealing with a biased choice of the edge to insert (Steitz 2012, sections 5.3.1 and 5.4).

use super::{
    constructions::{EFFORT, KRUSKAL, START, sprout},
    costs::{Costs, bias},
};
use crate::{
    methods::trees::{
        Edge, Model, Rating, random_tree,
        wander::{self, Decision, Guide, Proposal},
    },
    model::{Param, SolverSpec, line},
    random::Random,
};

/// The first temperature is a tenth of the standard deviation of so many random trees' costs.
const SAMPLES: usize = 1_000;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "annealing",
    name: "Simulated annealing",
    summary: "Exchanges one edge at a time. The edge to insert wins a tournament by its cost. A worse tree is sometimes accepted, less often as the temperature falls.",
    params: &[
        bias(
            &["random", "weight", "normalised", "dynamic"],
            "No rating, the edge's own cost, its normalised potential cost, or its cost with the current tree.",
        ),
        START,
        Param::integer("tournament", "Tournament size", 20, [1, 500])
            .help("How many edges compete to be inserted.")
            .advanced(),
        Param::number("cooling", "Cooling", 0.99, [0.9, 1.0], 0.001)
            .help("The temperature is multiplied by this at each evaluation.")
            .advanced(),
    ],
    pseudocode: &[
        line("build a first tree; set the temperature", &["started"]),
        line("until the budget is spent:", &[]),
        line("  insert the best of some random edges", &[]),
        line("  delete a random edge of its cycle", &[]),
        line("  keep that with chance exp(−change / T)", &["exchanged"]),
        line("  lower the temperature T", &[]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    pace: 4.0,
    start: |setup| {
        let (costs, settings) = (Costs::new(setup.instance), setup.settings);
        let name = settings.text("cost");
        let rivals = if name == "random" { 1 } else { settings.count("tournament") };
        let guide = Annealing {
            rating: costs.rating(&name),
            rivals,
            cooling: settings.number("cooling"),
            samples: Vec::new(),
            temperature: None,
        };
        Ok(wander::start(costs.model(), guide, sprout(&settings.text("start"), &costs), setup.seed))
    },
    ..KRUSKAL
};

#[derive(Clone)]
struct Annealing {
    rating: Rating,
    rivals: usize,
    cooling: f64,
    samples: Vec<f64>,
    temperature: Option<f64>,
}

impl Guide for Annealing {
    fn prepare(&mut self, model: &mut Model, random: &mut Random) -> bool {
        if self.temperature.is_none() {
            self.samples.push(model.load(&random_tree(&model.graph, random)));
        }
        if self.samples.len() == SAMPLES {
            let mean = self.samples.iter().sum::<f64>() / SAMPLES as f64;
            let squares: f64 = self.samples.drain(..).map(|cost| (cost - mean) * (cost - mean)).sum();
            self.temperature = Some(0.1 * (squares / SAMPLES as f64).sqrt());
        }
        self.temperature.is_some()
    }

    fn propose(&mut self, model: &Model, random: &mut Random) -> Option<Edge> {
        let rivals = (0..self.rivals).filter_map(|_| model.graph.random_spare(&model.tree, random));
        let rated = rivals
            .map(|edge| (if self.rivals > 1 { (self.rating)(edge, &model.tree.edges) } else { 0.0 }, edge));
        rated.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, edge)| edge)
    }

    fn decide(&mut self, _: &Model, proposal: &Proposal, random: &mut Random) -> Decision {
        let temperature = self.temperature.unwrap_or(0.0);
        self.temperature = Some((temperature * self.cooling).max(1e-100));
        let is_taken = proposal.change < 0.0 || random.chance(libm::exp(-proposal.change / temperature));
        if is_taken { proposal.taken(Some(temperature), None) } else { Decision::Refuse }
    }
}
