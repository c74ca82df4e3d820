//! The steady-state EA with a biased crossover (Steitz 2012, section 5.5).

use super::{
    constructions::{EFFORT, KRUSKAL, START, sprout},
    costs::{Costs, bias},
};
use crate::{
    methods::trees::{
        crossover::{Crossover, Selection},
        evolution::{self, Breeding},
    },
    model::{Param, SolverSpec},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-set-ea",
    name: "Edge-set EA",
    summary: "Evolves a population of trees. A child has its parents' common edges, and is completed from their others, preferring cheap ones. It then has one edge exchanged.",
    params: &[
        Param::choice("selection", "Pick edges by", "greedy", &["random", "tournament", "greedy"])
            .help("At random, as the better of two, or the best of all."),
        bias(
            &["weight", "normalised", "dynamic"],
            "The edge's own cost, its normalised potential cost, or its cost with the child so far.",
        ),
        START,
        Param::integer("population", "Population", 100, [2, 1_000])
            .help("How many trees live at a time.")
            .advanced(),
    ],
    pseudocode: evolution::PSEUDOCODE,
    randomised: true,
    effort: EFFORT,
    pace: 2.0,
    start: |setup| {
        let (costs, settings) = (Costs::new(setup.instance), setup.settings);
        let selection = Selection::named(&settings.text("selection"), costs.rating(&settings.text("cost")));
        let breeding = Breeding {
            size: settings.count("population"),
            crossover: Crossover::EdgeSet { selection, keeps_common: true },
            mutation: (1, 1.0),
            seeding: sprout(&settings.text("start"), &costs),
        };
        Ok(evolution::start(costs.model(), breeding, setup.seed))
    },
    ..KRUSKAL
};
