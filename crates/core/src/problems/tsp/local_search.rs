//! Local search on a tour, by 2-opt, Or-opt and 3-opt.

use super::model::Tsp;
use crate::{
    error::{Error, Result},
    methods::route_search::{
        Plan, descent,
        neighbourhood::{Neighbourhood, OR_OPT, TWO_OPT},
        start::{self, Start},
    },
    model::{Handles, Param, Setup, SmallExample, Solution, SolverSpec, Stepper},
    random::Random,
};

/// Here a tour has over 40 million 3-opt moves.
const THREE_OPT_NODES: usize = 400;
const STARTS: &[&str] = &[
    "clarke-wright",
    "nearest-neighbour",
    "insertion",
    "greedy-edge",
    "double-tree",
    "christofides",
    "random",
];

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Exchanges two or three edges of the tour for others, as long as that shortens it. It ends in a local optimum. An \
              evaluation prices the moves of one city.",
    citation: "2-opt: Croes (1958), Operations Research 6(6). 3-opt: Lin (1965), Bell System Technical Journal 44(10). Or-opt: Or \
               (1976), thesis, Northwestern University.",
    params: &[
        Param::choice(start::KEY, "Start from", "nearest-neighbour", STARTS)
            .help("What makes the first tour, unless one is given."),
        descent::IMPROVEMENT,
        TWO_OPT,
        OR_OPT,
        Param::switch("three-opt", "3-opt", false)
            .help("Cuts three edges, and joins the paths in any other way, which includes 2-opt. For up to 400 cities."),
    ],
    small: Some(SmallExample { example: "postmarks", settings: "start=random" }),
    randomised: true,
    max_nodes: 5_000,
    handles: Handles::DIRECTIONS,
    families: &["localSearch", "tourConstruction", "treeTours"],
    ..descent::spec(start)
};

fn start(setup: &Setup) -> Result<Box<dyn Stepper>> {
    let (tsp, settings) = (setup.instance.model::<Tsp>(), setup.settings);
    let [two_opt, or_opt, three_opt] = [TWO_OPT.key, OR_OPT.key, "three-opt"].map(|key| settings.is_on(key));
    if three_opt && tsp.cities() > THREE_OPT_NODES {
        return Err(Error::new(
            format!("3-opt takes at most {THREE_OPT_NODES} cities, and this instance has {}.", tsp.cities()),
            "Switch three-opt off, or choose the solver best.",
        ));
    }
    let first = if setup.from.is_none() && settings.text(start::KEY) == "random" {
        let mut tour = Vec::from_iter(0..tsp.cities());
        Random::new(setup.seed).shuffle(&mut tour);
        Start::Given(Solution::Tour { tour }, "A random order")
    } else {
        Start::of(setup)?
    };
    let neighbourhood = Neighbourhood::on_a_tour(two_opt, or_opt, three_opt);
    Ok(descent::start(
        Plan::for_tour(tsp.savings_network()),
        neighbourhood,
        first,
        descent::takes_first(settings),
    ))
}
