//! The steady-state EA with a biased crossover (Steitz 2012, section 5.5).

use super::{
    constructions::{EFFORT, KRUSKAL, START, initialiser},
    model::Qmst,
    rating::{Basis, EdgeCost, basis_param},
};
use crate::{
    methods::trees::{
        crossover::{Crossover, Selection},
        population::steady_state::{self, Breeding, Mutation},
    },
    model::{Param, SmallExample, SolverGroup, SolverSpec},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-set-ea",
    name: "Edge-set EA",
    summary: "Evolves a population of trees. A child has its parents' common edges, and is completed from their others, preferring cheap ones. It then has one edge exchanged.",
    params: &[
        Param::choice("selection", "Pick edges by", "greedy", &["random", "tournament", "greedy"])
            .help("At random, as the better of two, or the best of all."),
        basis_param(
            &["weight", "normalised", "dynamic"],
            "By their own cost; with their intercosts in an average tree; or with their intercosts in the child so far.",
        ),
        START,
        Param::integer("population", "Population", 100, [2, 1_000])
            .help("How many trees live at a time.")
            .advanced(),
    ],
    small: Some(SmallExample { example: "breadboard", settings: "population=10" }),
    pseudocode: steady_state::EDGE_SET_PSEUDOCODE,
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 2.0,
    start: |setup| {
        let qmst = setup.instance.model::<Qmst>();
        let settings = setup.settings;
        let rating = Arc::new(EdgeCost::new(&qmst, Basis::named(&settings.text("cost"))));
        let selection = Selection::named(&settings.text("selection"), rating);
        let breeding = Breeding {
            size: settings.count("population"),
            crossover: Crossover::EdgeSet { selection, keeps_common: true },
            mutation: Mutation { tries: 1, chance: 1.0 },
            seeding: initialiser(&settings.text("start"), &qmst),
            seeds_all: false,
        };
        Ok(steady_state::start(qmst.empty_tree(), breeding, setup.seed))
    },
    ..KRUSKAL
};
