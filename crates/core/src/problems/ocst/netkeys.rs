//! A genetic algorithm on network random keys (Steitz 2012, section 2.2.2).

use super::{constructions::BASE, evolutionary::EFFORT, traffic};
use crate::{
    methods::trees::{
        encodings::netkeys::{self, NetKeys},
        population::generational,
    },
    model::{Param, SmallExample, SolverGroup, SolverSpec},
};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "netkey-ga",
    name: "NetKey GA",
    summary: "Gives every edge a number, its key, and evolves the keys. They stand for the tree that is built from the edges with the lowest keys. It knows nothing of lengths or directions, so it favours no kind of tree.",
    params: &[Param::integer("population", "Population", 100, [4, 1_000])
        .help("How many strings of keys live at a time.")],
    small: Some(SmallExample { example: "county", settings: "population=8" }),
    pseudocode: netkeys::PSEUDOCODE,
    max_nodes: 150,
    randomised: true,
    effort: EFFORT,
    group: SolverGroup::Metaheuristic,
    pace: 5.0,
    start: |setup| {
        let empty = traffic::empty_tree(&setup.instance.model()).erased();
        let encoding = Arc::new(NetKeys(Arc::clone(&empty.graph)));
        Ok(generational::start(empty, encoding, setup.settings.count("population"), setup.seed))
    },
    ..BASE
};
