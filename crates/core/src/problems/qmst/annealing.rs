//! Simulated annealing with a biased choice of the edge to insert (Steitz 2012, sections 5.3.1 and 5.4).

use super::{
    constructions::{EFFORT, KRUSKAL, START, initialiser},
    model::Qmst,
    rating::{Basis, EdgeCost, basis_param},
};
use crate::{
    methods::trees::local_search::{self, Annealing},
    model::{Param, SmallExample, SolverGroup, SolverSpec, line},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "annealing",
    name: "Simulated annealing",
    summary: "Exchanges one edge at a time. The edge to insert wins a tournament by its cost. A worse tree is sometimes accepted, less often as the temperature falls.",
    params: &[
        basis_param(
            &["random", "weight", "normalised", "dynamic"],
            "Not at all; by their own cost; with their intercosts in an average tree; or with their intercosts in the current tree.",
        ),
        START,
        Param::integer("tournament", "Tournament size", 20, [1, 500])
            .help("How many edges compete to be inserted.")
            .advanced(),
        Param::number("cooling", "Cooling", 0.99, [0.9, 1.0], 0.001)
            .help("The temperature is multiplied by this at each evaluation.")
            .advanced(),
    ],
    small: Some(SmallExample { example: "breadboard", settings: "tournament=3" }),
    pseudocode: &[
        line("set the temperature T from random trees", &["trees-sampled"]),
        line("build a first tree", &["started", "added"]),
        line("until the budget is spent:", &[]),
        line("  insert the best of some random edges", &["cycle-closed"]),
        line("  delete a random edge of its cycle", &["cycle-broken"]),
        line("  keep that with chance exp(−change / T)", &["exchanged", "exchange-tried"]),
        line("  lower the temperature T", &["exchange-tried"]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 4.0,
    start: |setup| {
        let qmst = setup.instance.model::<Qmst>();
        let settings = setup.settings;
        let basis = settings.text("cost");
        let tournament_size = if basis == "random" { 1 } else { settings.count("tournament") };
        let rating = Arc::new(EdgeCost::new(&qmst, Basis::named(&basis)));
        let strategy = Annealing::new(rating, tournament_size, settings.number("cooling"));
        let initialiser = initialiser(&settings.text("start"), &qmst);
        Ok(local_search::start(qmst.empty_tree(), strategy, initialiser, setup.seed))
    },
    ..KRUSKAL
};
