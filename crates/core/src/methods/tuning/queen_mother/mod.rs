//! Learns parameter vectors on an analysis set (Battarra, Golden and Vigo 2006, section 3; Battarra
//! and others 2012, section 3.1).

mod algorithm;
mod crossover;

pub use algorithm::start;

use super::{and_savings, grid};
use crate::model::{Effort, Param, SolverGroup, SolverSpec, Start, line};

pub const fn params(population: u32, stagnation: &'static str, tolerance: f64) -> [Param; 7] {
    [
        Param::integer("population", "Population", population, [3, 200])
            .help("How many vectors live at a time."),
        Param::choice("stagnation", "On stagnation", stagnation, &["stop", "refresh"]).help(
            "When the population no longer improves: stop, or replace its worse half by random vectors.",
        ),
        Param::number("mutation", "Mutation", 0.2, [0.0, 1.0], 0.05)
            .help("The probability that a child's parameter is drawn anew.")
            .advanced(),
        Param::integer("patience", "Patience", 35, [1, 10_000])
            .help(
                "After so many generations without a better mean fitness, the population counts as stagnant.",
            )
            .advanced(),
        Param::integer("picks", "Vectors to pick", 5, [1, 50])
            .help("How many vectors are learnt.")
            .advanced(),
        Param::number("tolerance", "Tolerance", tolerance, [0.0, 2.0], 0.05)
            .help("How much less fit than the best a picked vector may be, as a share.")
            .advanced(),
        crate::methods::savings::FORMULA,
    ]
}

pub const fn spec(start: Start) -> SolverSpec {
    SolverSpec {
        id: "queen-mother",
        name: "Queen-mother GA",
        summary: "Breeds settings of the savings formula's parameters, called vectors, that do well on a whole set of instances. The fittest, the queen, has a child with every other. At the end it picks a few that are fit and far apart, for tuned savings to start from.",
        citation: "Battarra, Golden and Vigo (2006), section 3, and Battarra, Öncan, Altınel, Golden, Vigo and Phillips (2012), section 3.1.",
        pseudocode: const {
            &[
                line("draw a population of vectors", &["vector-drawn"]),
                line("repeat:", &[]),
                line("  for each vector but the queen:", &["vector-rated"]),
                line("    cross it with the queen; mutate the child", &["vector-bred"]),
                line("    run savings with the child on each instance", and_savings!("vector-run")),
                line("    sum its gaps into its fitness", &["fitness-summed"]),
                line("  keep the fittest of parents and children", &["bred"]),
                line("  if stagnant: stop, or redraw the worse half", &["refreshed"]),
                line("pick the fittest, and fit ones far from it", &["finished"]),
            ]
        },
        max_nodes: grid::MAX_NODES,
        randomised: true,
        takes_companions: true,
        effort: Effort::Budget { evaluations: 20_000 },
        group: SolverGroup::Metaheuristic,
        pace: 3.0,
        ..SolverSpec::construction(start)
    }
}
