//! The paper's four searches. They are one algorithm with more and more of its parts in use.

use super::{drawing::Drawing, model::Sequences, pheromone::Pheromone, searches};
use crate::model::{Effort, Param, Setup, SmallExample, SolverGroup, SolverSpec, Start, Stepper, line};

const WIDTH: Param =
    Param::integer("width", "Beam width α", 10, [1, 200]).help("How many prefixes are kept.");
const FACTOR: Param = Param::integer("mu", "Draws for each place μ", 0, [0, 10])
    .help("With 0: 2 for two letters, 3 for up to four, and otherwise 5.");

pub static MULTISTART: SolverSpec = SolverSpec {
    id: "multistart",
    name: "Random restarts",
    summary: "Builds one subsequence after another from letters drawn by their greedy rank, and gives one up once its bound cannot beat the best.",
    params: &[Param::integer("width", "Built at once α", 1, [1, 200])
        .help("1 is the paper's MS-SC, and 10 its MS-PSC.")],
    pseudocode: &[
        line("repeat, from the empty prefix:", &[]),
        line("  for each length:", &[]),
        line("    list the children: one letter more", &["beam-extended"]),
        line("    draw α of them, by their greedy ranks", &["prefix-drawn"]),
        line("    go on with those whose bound beats the best", &["beam-advanced"]),
        line("  note the longest", &["beam-ended"]),
        line("return the best", &["finished"]),
    ],
    ..search("", |setup| Ok(start(setup, 1, None)))
};

pub static PROBABILISTIC_BEAM: SolverSpec = SolverSpec {
    id: "probabilistic-beam",
    name: "Probabilistic beam search",
    summary: "Draws more children than the beam holds, and keeps those with the highest bound: MS-PBS.",
    params: &[WIDTH, FACTOR],
    pseudocode: &[
        line("repeat, from the empty prefix:", &[]),
        line("  for each length:", &[]),
        line("    list the children: one letter more", &["beam-extended"]),
        line("    draw μ·α of them, by their greedy ranks", &["prefix-drawn"]),
        line("    keep the α with the highest bound", &["beam-advanced"]),
        line("  note the longest", &["beam-ended"]),
        line("return the best", &["finished"]),
    ],
    ..search("width=2 mu=2", |setup| Ok(start(setup, factor(setup), None)))
};

pub static BEAM_ACO: SolverSpec = SolverSpec {
    id: "beam-aco",
    name: "Beam-ACO",
    summary: "Probabilistic beam search that learns: pheromone under the letters of good solutions guides the next draws.",
    params: &[WIDTH, FACTOR],
    pseudocode: &[
        line("repeat, from the empty prefix:", &[]),
        line("  for each length:", &[]),
        line("    list the children: one letter more", &["beam-extended"]),
        line("    draw μ·α of them, by pheromone and ranks", &["prefix-drawn"]),
        line("    keep the α with the highest bound", &["beam-advanced"]),
        line("  note the longest", &["beam-ended"]),
        line("  update the pheromone; reset it once converged twice", &["letters-marked"]),
        line("return the best", &["finished"]),
    ],
    ..search("width=2 mu=2", |setup| {
        Ok(start(setup, factor(setup), Some(Pheromone::new(&setup.instance.model::<Sequences>()))))
    })
};

pub const fn search(settings: &'static str, start: Start) -> SolverSpec {
    SolverSpec {
        citation: super::CITATION,
        max_nodes: super::MOST_STRINGS,
        randomised: true,
        effort: Effort::Budget { evaluations: 500_000 },
        group: SolverGroup::Metaheuristic,
        pace: 2.0,
        small: Some(SmallExample { example: "three-strings", settings }),
        ..SolverSpec::construction(start)
    }
}

/// The paper says only that μ goes by the alphabet.
fn factor(setup: &Setup) -> usize {
    match (setup.settings.count("mu"), setup.instance.model::<Sequences>().alphabet.len()) {
        (0, ..=2) => 2,
        (0, ..=4) => 3,
        (0, _) => 5,
        (given, _) => given,
    }
}

fn start(setup: &Setup, factor: usize, pheromone: Option<Pheromone>) -> Box<dyn Stepper> {
    searches::start(setup, Drawing::new(setup.settings.count("width"), factor, setup.seed, pheromone))
}
