//! Ruin and recreate, from one pass of CWDTH.

use super::{MAX_NODES, cwdth, model::Vrptw};
use crate::{
    methods::{
        annealing,
        ruin_and_recreate::routes::{Context, RouteMoves},
    },
    model::{Lens, SmallExample, SolverSpec},
    problems::cvrp,
};

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes, and puts each back where it costs least \
              and is in time. Now and then it exchanges the ends of two routes. It minimises the distance alone. A worse \
              solution is sometimes kept, less often as the temperature falls.",
    small: Some(SmallExample { example: "house-calls", settings: "" }),
    max_nodes: MAX_NODES,
    revision: 2,
    start: |setup| {
        let data = setup.instance.model::<Vrptw>().data.clone();
        let moves = RouteMoves::new(Context::with_windows(&data));
        let first = move |lens: &mut Lens| data.solution(&cwdth::build(&data, 0.9, lens));
        Ok(annealing::start_at(first, "One pass of CWDTH", setup, moves))
    },
    ..cvrp::best::ENTRY
};
