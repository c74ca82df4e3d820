//! The memetic algorithm of Fischer and Merz (2007).

mod algorithm;
mod exhaustive;
mod recombination;

use super::{
    constructions::{BASE, start_param},
    edge_exchange::SAMPLE,
};
use crate::{
    methods::annealing,
    model::{Effort, Param, SmallExample, SolverGroup, SolverSpec, line},
};

pub static BEST: SolverSpec = SolverSpec {
    summary: "The memetic algorithm with its usual settings, which restarts for as long as it is given.",
    citation: SOLVER.citation,
    small: Some(SmallExample { example: "boroughs", settings: "" }),
    pseudocode: SOLVER.pseudocode,
    max_nodes: SOLVER.max_nodes,
    effort: SOLVER.effort,
    group: SolverGroup::Metaheuristic,
    pace: SOLVER.pace,
    params: &[],
    ..annealing::best(0, |setup| annealing::with_defaults(&SOLVER, setup))
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "memetic",
    name: "Memetic algorithm",
    summary: "A small population of trees, in which every child is improved by edge exchange. When the population stops improving, its best tree is kept aside and a new one is started.",
    citation: "Fischer and Merz (2007), in Hybrid Metaheuristics, LNCS 4771.",
    params: &[
        Param::choice("recombination", "Recombination", "tree-building", &["tree-building", "exhaustive", "path-merging", "replacement"])
            .help("Rebuilds around the common edges, searches the parents' edges, takes paths from them in turn, or copies the better parent."),
        start_param("AM-R"),
        Param::integer("population", "Population", 8, [2, 100]).help("How many trees live at a time."),
        SAMPLE.advanced(),
        Param::switch("restart", "Restart", true).help("Starts anew on convergence, instead of stopping.").advanced(),
    ],
    small: Some(SmallExample { example: "county", settings: "population=4 start=random" }),
    pseudocode: &[
        line("build a population of trees", &["seeded", "tree-made"]),
        line("until the budget is spent:", &[]),
        line("  for each tree:", &["crossed"]),
        line("    draw a partner for it", &["trees-paired"]),
        line("    recombine the two into a child", &["trees-recombined", "common-kept", "path-inherited", "combination-found"]),
        line("    improve it by edge exchange", &["exchanged", "tree-cut", "rejoins-priced", "tree-rejoined", "tree-polished"]),
        line("  fill the next generation by duels", &["renewed", "duel-fought"]),
        line("  if it has converged: start anew", &["restarted"]),
        line("return the best tree", &["finished"]),
    ],
    max_nodes: 500,
    randomised: true,
    effort: Effort::ByNodes { points: &[[0, 1_000], [50, 100_000], [100, 400_000], [500, 400_000]] },
    group: SolverGroup::Metaheuristic,
    pace: 2.0,
    start: |setup| Ok(algorithm::start(setup)),
    ..BASE
};
