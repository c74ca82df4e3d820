//! Local search and tabu search on routes.

use super::model::{Cvrp, TEXTBOOK_NODES};
use crate::{
    methods::route_search::{
        Plan, descent,
        neighbourhood::{Neighbourhood, OR_OPT, RELOCATE, SWAP, TWO_OPT, TWO_OPT_STAR},
        start::{self, Start},
        tabu,
    },
    model::{Effort, Handles, Param, Setup, SmallExample, SolverGroup, SolverSpec, line},
};

const fn start_param(default: &'static str) -> Param {
    const CONSTRUCTIONS: &[&str] =
        &["clarke-wright", "sequential-savings", "nearest-neighbour", "sweep", "insertion", "route-first"];
    Param::choice(start::KEY, "Start from", default, CONSTRUCTIONS)
        .help("The construction that makes the first solution, unless one is given.")
}

fn plan(setup: &Setup) -> Plan {
    let model = setup.instance.model::<Cvrp>();
    Plan::for_routes(model.network.clone(), model.limit.clone())
}

pub static DESCENT: SolverSpec = SolverSpec {
    summary: "Makes one small change after another, within a route or between two, as long as one shortens the routes and keeps to \
              the limits. It ends in a local optimum. An evaluation prices the moves of one customer.",
    citation: "2-opt: Croes (1958), Operations Research 6(6). Or-opt: Or (1976), thesis, Northwestern University. 2-opt*: Potvin and \
               Rousseau (1995), Journal of the Operational Research Society 46(12).",
    params: &[
        start_param("nearest-neighbour"),
        descent::IMPROVEMENT,
        TWO_OPT,
        OR_OPT,
        RELOCATE,
        SWAP,
        TWO_OPT_STAR,
    ],
    small: Some(SmallExample { example: "cake-shop", settings: "" }),
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["localSearch", "routeConstruction"],
    ..descent::spec(|setup| {
        let neighbourhood = Neighbourhood::on_routes(setup.settings);
        Ok(descent::start(
            plan(setup),
            neighbourhood,
            Start::of(setup)?,
            descent::takes_first(setup.settings),
        ))
    })
};

pub static TABU: SolverSpec = SolverSpec {
    id: "tabu-search",
    name: "Tabu search",
    summary: "Always makes the best move that is allowed, even if it lengthens the routes. The edges that a move removes are tabu for \
              a while, so that it cannot slide straight back, unless that gives a new best solution. An evaluation prices the \
              moves of one customer.",
    citation: "Glover (1989), ORSA Journal on Computing 1(3), on the moves of local-search.",
    params: &[
        start_param("clarke-wright"),
        Param::integer("tenure", "Tenure", 20, [0, 200])
            .help("For how many iterations a removed edge may not come back. With too few, the search goes round in circles."),
        Param::integer("iterations", "Iterations", 500, [1, 1_000_000]).help("How many moves it makes."),
        TWO_OPT.advanced(),
        OR_OPT.advanced(),
        RELOCATE.advanced(),
        SWAP.advanced(),
        TWO_OPT_STAR.advanced(),
    ],
    pseudocode: &[
        line("start from a solution", &["search-begun"]),
        line("for each iteration:", &[]),
        line("  price the moves of every customer", &["moves-priced"]),
        line("  make the best that is not tabu, or gives a new best", &["tabu-move-made", "no-move-allowed"]),
        line("  make the edges that it removes tabu", &["tabu-move-made"]),
        line("return the best solution", &["finished"]),
    ],
    effort: Effort::Search,
    group: SolverGroup::Metaheuristic,
    takes_solution: true,
    pace: 3.0,
    small: Some(SmallExample { example: "cake-shop", settings: "tenure=5 iterations=40" }),
    max_nodes: TEXTBOOK_NODES,
    handles: Handles::ALL,
    families: &["localSearch", "routeConstruction"],
    ..SolverSpec::construction(|setup| {
        let [tenure, iterations] = ["tenure", "iterations"].map(|key| setup.settings.count(key) as u64);
        Ok(tabu::start(plan(setup), Neighbourhood::on_routes(setup.settings), Start::of(setup)?, tenure, iterations))
    })
};
