//! Ruin and recreate, from one pass of CWDTH.

use super::{MAX_NODES, cwdth, model::Vrptw};
use crate::{
    methods::{annealing, trips::RuinAndRecreate},
    model::SolverSpec,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes, and puts each back where it costs least \
              and is in time. It minimises the distance alone. A worse solution is sometimes kept, less often as the \
              temperature falls.",
    citation: "Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode("  remove nearby strings; reinsert each customer"),
    max_nodes: MAX_NODES,
    handles: crate::model::Handles::ALL,
    ..annealing::best(200_000, |setup| {
        let data = setup.instance.model::<Vrptw>().data.clone();
        let first = data.solution(&cwdth::build(&data, 0.9));
        Ok(annealing::start_at(first, "One pass of CWDTH", setup, RuinAndRecreate::new(data)))
    })
};
