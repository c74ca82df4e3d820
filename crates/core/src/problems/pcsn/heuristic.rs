//! The construction by itself, one path a step.

use super::{CITATION, builder::Builder, controls, model::Pcsn};
use crate::{
    model::{Observer, Progress, SmallExample, Solution, SolverSpec, line},
    random::Random,
    run::Solver,
};
use std::sync::Arc;

pub const ID: &str = "steiner-heuristic";

pub static SOLVER: SolverSpec = SolverSpec {
    id: ID,
    name: "Steiner heuristic",
    summary: "Joins the customers by a Steiner tree, gives the vital ones a second path, and then removes what costs more \
              than it brings. The seed matters only for the controls that ask for chance.",
    citation: CITATION,
    params: controls::PARAMS,
    pseudocode: &[
        line("choose the customers", &["chose"]),
        line("join them by short paths into a tree", &["linked"]),
        line("for each vital customer with one path:", &[]),
        line("  add the cheapest that avoids the first", &["doubled"]),
        line("prune the branches that do not pay", &["pruned"]),
        line("cut open each chain of a ring, if that pays", &["opened"]),
        line("return the network", &["finished"]),
    ],
    max_nodes: super::MAX_NODES,
    randomised: true,
    small: Some(SmallExample { example: "yard", settings: "" }),
    ..SolverSpec::construction(|setup| {
        let pcsn = setup.instance.model::<Pcsn>();
        let mut random = Random::new(setup.seed);
        let builder =
            Builder::new(&pcsn, controls::decode(&pcsn, &controls::of(setup.settings), &mut random));
        Ok(Construction { pcsn, builder, random, has_begun: false }.boxed())
    })
};

#[derive(Clone)]
struct Construction {
    pcsn: Arc<Pcsn>,
    builder: Builder,
    random: Random,
    has_begun: bool,
}

impl Solver for Construction {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !std::mem::replace(&mut self.has_begun, true) {
            observer.step(|| self.builder.choice());
        } else if let Some(piece) = self.builder.advance(&mut self.random) {
            observer.step(|| self.builder.fact(piece));
        }
        Progress::until(self.builder.is_done())
    }

    fn evaluations(&self) -> u64 {
        self.builder.is_done().into()
    }

    fn cost(&self) -> f64 {
        self.pcsn.cost(&self.builder.used)
    }

    fn solution(&self) -> Solution {
        self.pcsn.solution(&self.builder.used)
    }
}
