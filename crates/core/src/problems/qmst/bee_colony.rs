//! The artificial bee colony, with trees drawn by roulette.

use super::{
    constructions::{EFFORT, KRUSKAL, initialiser},
    model::Qmst,
};
use crate::{
    methods::trees::population::bee_colony::{self, Sizes},
    model::{Param, SmallExample, SolverGroup, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "bee-colony",
    name: "Artificial bee colony",
    summary: "Each bee holds a tree, and tries to improve it by cutting a random edge and borrowing a better one from another bee. Onlookers then give more tries to the better trees, and a bee that is stuck starts afresh.",
    citation: "Sundar and Singh (2010), as outlined in Steitz (2012), section 5.6, without their final local search. The move and the default sizes are our own.",
    params: &[
        Param::integer("population", "Bees", 50, [2, 1_000])
            .help("How many bees hold a tree. There are as many onlookers."),
        Param::integer("limit", "Patience", 150, [1, 100_000])
            .help("A tree that has not improved in so many tries is given up."),
    ],
    small: Some(SmallExample { example: "breadboard", settings: "population=5 limit=8" }),
    pseudocode: &[
        line("give each bee a tree, by roulette", &["seeded", "tree-made"]),
        line("for each generation:", &["renewed"]),
        line("  for each bee, then each onlooker:", &["bee-tried"]),
        line("    a bee that is stuck starts afresh", &["bee-scouted"]),
        line("    an onlooker picks a bee by roulette", &["onlooker-drew"]),
        line("    cut a random edge of the bee's tree", &["tree-cut"]),
        line("    price another bee's edges across the cut", &["rejoins-priced"]),
        line("    take the best if the cost falls", &["tree-rejoined"]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 5.0,
    start: |setup| {
        let qmst = setup.instance.model::<Qmst>();
        let sizes = Sizes { bees: setup.settings.count("population"), limit: setup.settings.count("limit") };
        Ok(bee_colony::start(qmst.empty_tree(), initialiser("roulette", &qmst), sizes, setup.seed))
    },
    ..KRUSKAL
};
