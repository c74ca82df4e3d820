//! The entries of the paper's two searches. Both move one customer at a time to another route, and differ in what they go on from.

use super::{CITATION, objective::OBJECTIVE, search::Search};
use crate::{
    model::{Effort, Handles, Line, Param, SmallExample, SolverGroup, SolverSpec, Start, line},
    run::Solver,
};

const ITERATIONS: Param = Param::integer("iterations", "Iterations", 4_000, [1, 1_000_000])
    .help("Each has some random moves and a descent.");

const fn drain(default: f64) -> Param {
    Param::number("drain", "Draining", default, [0.0, 1.0], 0.01)
        .help("The share of iterations whose random moves try to empty the shortest route.")
}

const fn pseudocode(acceptance: &'static str) -> [Line; 7] {
    [
        line("build a solution by CWDTH", &["weighted", "next-customer"]),
        line("descend: price every move of one customer to another route", &["relocations-priced"]),
        line("  and make the best, while that gains", &["relocated"]),
        line("repeat:", &["trial-made"]),
        line("  shake by a few random moves, and descend", &["shake-begun", "kicked"]),
        line(acceptance, &["iterated", "trial-judged"]),
        line("return the best solution", &["finished"]),
    ]
}

const fn entry(start: Start) -> SolverSpec {
    SolverSpec {
        citation: CITATION,
        max_nodes: super::MAX_NODES,
        randomised: true,
        effort: Effort::Search,
        group: SolverGroup::Metaheuristic,
        pace: 5.0,
        small: Some(SmallExample { example: "house-calls", settings: "iterations=200" }),
        handles: Handles::ALL,
        ..SolverSpec::construction(start)
    }
}

pub static ITERATED: SolverSpec = SolverSpec {
    id: "iterated-local-search",
    name: "Iterated local search",
    summary: "Moves single customers between routes until no move gains. It then disturbs the best solution by a few random \
              moves and descends again, and keeps the result only if it is a new best.",
    params: &[OBJECTIVE, drain(0.0), ITERATIONS],
    pseudocode: &pseudocode("  go back to the best, unless this is better"),
    ..entry(|setup| Ok(Search::new(setup, None).boxed()))
};

pub static ANNEALING: SolverSpec = SolverSpec {
    id: "annealing",
    name: "Simulated annealing",
    summary: "Disturbs and descends as the iterated local search does, but may go on from a worse solution: the more \
              likely, the nearer that is to the best and the higher the temperature.",
    params: &[
        OBJECTIVE,
        Param::number("temperature", "Temperature", 0.1, [0.001, 5.0], 0.01).help(
            "At first, a solution this share above the best is kept with chance 1/e. It falls to a tenth.",
        ),
        drain(0.05),
        ITERATIONS,
    ],
    pseudocode: &pseudocode("  if it is worse, keep it with chance exp(−excess over the best / T)"),
    ..entry(|setup| Ok(Search::new(setup, Some(setup.settings.number("temperature"))).boxed()))
};
