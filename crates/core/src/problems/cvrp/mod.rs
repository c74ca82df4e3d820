//! The capacitated vehicle routing problem.

pub(crate) mod best;
mod checker;
pub(crate) mod clarke_wright;
mod exact;
mod examples;
mod heuristic;
mod insertion;
mod local_search;
pub(crate) mod model;
mod nearest_neighbour;
mod route_first;
mod searches;
mod sequential_savings;
mod sweep;

use crate::{
    error::Result,
    model::{
        Document, Ground, Instance, MissingEdges, PageSpec, ProblemSpec, Rules, SAVINGS, Solution, Words,
    },
    problems::common::{completion, demands, depot_generator, drawing, printing},
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "cvrp",
    name: "Vehicle routing",
    summary: "Identical vehicles leave one depot and serve every customer once. No vehicle may carry more than \
              its capacity. The total distance is to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "depot", node: "customer", group: "route" },
    page: PageSpec {
        families: &["tuning", "genetic", "annealing", "ruinAndRecreate"],
        prover: Some(exact::SOLVER.id),
        ..PageSpec::ROUTES
    },
    flags: &["capacity", "vehicles", "routes"],
    solvers: &[
        &clarke_wright::SOLVER,
        &sequential_savings::SOLVER,
        &nearest_neighbour::SOLVER,
        &sweep::SOLVER,
        &insertion::SOLVER,
        &route_first::SOLVER,
        &local_search::DESCENT,
        &local_search::TABU,
        &searches::GRID,
        &searches::TUNED,
        &searches::QUEEN_MOTHER,
        &searches::MASTER_SLAVE,
        &searches::MULTISTART,
        &exact::SOLVER,
        &best::SOLVER,
    ],
    improver: "local-search",
    generator: depot_generator::PARAMS,
    tsplib: Some(".vrp"),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    max_nodes: crate::limits::LARGE_NODES,
    prepare,
    require: demands::require_capacity,
    identity,
    ground: Ground::Directed,
    missing_edges: MissingEdges::CHARGED_ONCE,

    ..Rules::new(depot_generator::generate, checker::check, drawing::routes, complete, printing::routes)
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let warnings = demands::fill_demands(document);
    demands::check_demands(
        document,
        document.capacity.unwrap_or(f64::INFINITY),
        " The problem sdvrp, with split deliveries, allows it.",
    )?;
    demands::check_fleet(document, document.capacity.unwrap_or(f64::INFINITY))?;
    demands::check_reach(document)?;
    Ok(warnings)
}

fn identity(document: &Document) -> Vec<f64> {
    let mut numbers = demands::demand_identity(document);
    if let Some(limit) = document.route_limit {
        numbers.push(limit);
        numbers.extend(document.customers().map(|node| document.service_time(node)));
    }
    numbers
}

fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    Ok((Solution::Routes { routes: completion::routes(instance, edges)? }, 0))
}
