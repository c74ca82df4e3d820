//! A (μ, λ) evolution strategy that tunes the heuristic's controls, for one instance or for a set.

mod fitness;
mod individual;
mod strategy;

use super::CITATION;
use crate::{
    model::{Effort, Param, SmallExample, SolverGroup, SolverSpec, line},
    run::boxed_tuner,
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "evolution-strategy",
    name: "Evolution strategy",
    summary: "Tunes the Steiner heuristic's eight controls, for this instance or for a whole set. Each individual is a \
              setting, and carries the size of its own mutations. Some settings leave choices to chance, so each is \
              rated by several runs. The defaults are tried first, so the result is never worse than theirs.",
    citation: CITATION,
    params: &[
        Param::integer("parents", "μ · parents", 15, [1, 100]).help("So many of the fittest children breed."),
        Param::integer("children", "λ · children", 100, [1, 1_000]).help("How many settings a generation has."),
        Param::integer("repeats", "Runs of a child", 10, [1, 100])
            .help("On a single instance, a child is rated by the mean cost of so many runs. Each is one evaluation."),
        Param::integer("tries", "Runs on each of a set", 2, [1, 100])
            .help("With further instances, a child is rated by the best of so many runs on each.")
            .advanced(),
    ],
    pseudocode: &[
        line("start with the default controls, and random ones", &["controls-drawn"]),
        line("for each of a generation's λ children:", &["offspring-built"]),
        line("  cross the controls of two parents", &["controls-crossed"]),
        line("  mutate them", &["controls-mutated"]),
        line(
            "  run the Steiner heuristic with them, several times",
            &["controls-run", "chose", "linked", "doubled", "pruned", "opened"],
        ),
        line("  rate the child by those runs", &["controls-rated"]),
        line("the fittest μ replace the parents; repeat", &["adapted", "adapted-to-set", "parents-selected"]),
        line("return the best network", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    effort: Effort::Budget { evaluations: 10_000 },
    group: SolverGroup::Metaheuristic,
    pace: 2.0,
    revision: 2,
    takes_companions: true,
    small: Some(SmallExample { example: "plant", settings: "parents=3 children=8 repeats=2" }),
    ..SolverSpec::construction(|setup| Ok(boxed_tuner(strategy::Strategy::new(setup))))
};
