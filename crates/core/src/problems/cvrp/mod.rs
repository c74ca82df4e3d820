//! The capacitated vehicle routing problem.

pub(crate) mod best;
mod checker;
pub(crate) mod clarke_wright;
mod heuristic;
mod searches;

use crate::{
    catalogue::{Ground, ProblemSpec, Rules, SAVINGS, Words},
    error::Result,
    instance::Document,
    methods::savings::{self, generator},
    sketch,
    solution::Solution,
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "cvrp",
    name: "Vehicle routing",
    summary: "Identical vehicles leave one depot and serve every customer once. No vehicle may carry more than \
              its capacity. The total distance is to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "depot", node: "customer", group: "route" },
    flags: &["capacity"],
    solvers: &[
        &clarke_wright::SOLVER,
        &searches::GRID,
        &searches::TUNED,
        &searches::QUEEN_MOTHER,
        &searches::MASTER_SLAVE,
        &searches::MULTISTART,
        &best::SOLVER,
    ],
    generator: generator::PARAMS,
    rules: Rules {
        ground: Ground::Symmetric,
        generate: generator::generate,
        prepare,
        require: savings::require_capacity,
        identity,
        check: checker::check,
        draw: savings::draw_routes,
        complete: |instance, edges| Ok((Solution::Routes { routes: sketch::routes(instance, edges)? }, 0)),
        relax: None,
    },
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let warnings = savings::fill_demands(document);
    savings::check_demands(document, document.capacity.unwrap_or(f64::INFINITY))?;
    savings::check_reach(document)?;
    Ok(warnings)
}

fn identity(document: &Document) -> Vec<f64> {
    let mut numbers = savings::demand_identity(document);
    if let Some(limit) = document.route_limit {
        numbers.push(limit);
        numbers.extend(document.customers().map(|node| document.service_time(node)));
    }
    numbers
}
