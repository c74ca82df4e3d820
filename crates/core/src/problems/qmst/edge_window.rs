//! A genetic algorithm on edge windows.

use super::{
    constructions::{EFFORT, KRUSKAL},
    model::Qmst,
};
use crate::{
    methods::trees::{
        encodings::edge_window::{self, EdgeWindow},
        population::generational,
    },
    model::{Param, SmallExample, SolverGroup, SolverSpec},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "edge-window-ea",
    name: "Edge-window EA",
    summary: "Evolves strings of nodes. Any two neighbours in a string are an edge, and the shortest of those make its tree. Crossover walks from node to node along the parents' edges, and mutation swaps two places.",
    citation: "Soak, Corne and Ahn (2006), as outlined in Steitz (2012), section 5.6. The details of the operators, and the repair by shortest edges, are our own.",
    params: &[
        Param::integer("population", "Population", 100, [4, 1_000]).help("How many strings live at a time.")
    ],
    small: Some(SmallExample { example: "breadboard", settings: "population=8" }),
    pseudocode: edge_window::PSEUDOCODE,
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 5.0,
    start: |setup| {
        let qmst = setup.instance.model::<Qmst>();
        let encoding = Arc::new(EdgeWindow::new(&qmst.graph));
        Ok(generational::start(qmst.empty_tree(), encoding, setup.settings.count("population"), setup.seed))
    },
    ..KRUSKAL
};
