//! The capacitated vehicle routing problem.

mod checker;
pub(crate) mod clarke_wright;

use crate::{
    catalogue::{ProblemSpec, Rules, Words},
    error::{Error, Result, brief},
    instance::Document,
    savings::{self, generator},
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "cvrp",
    name: "Vehicle routing",
    summary: "Identical vehicles leave one depot and serve every customer once. No vehicle may carry more than \
              its capacity. The total distance is to be as small as possible.",
    words: Words { depot: "depot", node: "customer", group: "route" },
    flags: &["capacity"],
    solvers: &[&clarke_wright::SOLVER],
    generator: generator::PARAMS,
    rules: Rules {
        generate: generator::generate,
        prepare,
        require: savings::require_capacity,
        identity,
        check: checker::check,
        draw: savings::draw_routes,
        relax: None,
    },
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let warnings = savings::fill_demands(document);
    savings::check_demands(document, document.capacity.unwrap_or(f64::INFINITY))?;
    check_reach(document)?;
    Ok(warnings)
}

/// Every customer must be within the route limit when served alone.
pub(crate) fn check_reach(document: &Document) -> Result<()> {
    let Some(limit) = document.route_limit else { return Ok(()) };
    let alone = |node| 2.0 * document.distance(document.depot, node) + document.service_time(node);
    match document.customers().find(|&node| alone(node) > limit) {
        None => Ok(()),
        Some(node) => Err(Error::new(
            format!(
                "Serving node {} alone takes {}, above the route limit of {limit}.",
                document.label(node),
                brief(alone(node))
            ),
            "Raise the limit, or move the node closer to the depot.",
        )),
    }
}

fn identity(document: &Document) -> Vec<f64> {
    let mut numbers = savings::demand_identity(document);
    if let Some(limit) = document.route_limit {
        numbers.push(limit);
        numbers.extend(document.customers().map(|node| document.service_time(node)));
    }
    numbers
}
