//! Ruin and recreate, from one pass of CWDTH.

use super::{MAX_NODES, cwdth, model::Vrptw};
use crate::{
    methods::{annealing, trips::RuinAndRecreate},
    model::{Handles, Lens, SmallExample, SolverSpec, line},
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes, and puts each back where it costs least \
              and is in time. It minimises the distance alone. A worse solution is sometimes kept, less often as the \
              temperature falls.",
    citation: "Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode_around![
        line("    lift a few strings of customers that lie close", &["strings-lifted"]),
        line("    put each where it costs least and is in time", &["delivery-placed"]),
    ],
    small: Some(SmallExample { example: "house-calls", settings: "" }),
    max_nodes: MAX_NODES,
    handles: Handles::ALL,
    ..annealing::best(200_000, |setup| {
        let data = setup.instance.model::<Vrptw>().data.clone();
        let moves = RuinAndRecreate::new(data.clone());
        let first = move |lens: &mut Lens| data.solution(&cwdth::build(&data, 0.9, lens));
        Ok(annealing::start_at(first, "One pass of CWDTH", setup, moves))
    })
};
