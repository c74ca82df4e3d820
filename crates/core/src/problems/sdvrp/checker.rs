use crate::{
    error::brief,
    model::{Document, Instance, Solution, Verdict},
    problems::common::checking::{self, exceeds},
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let document = instance.document();
    let capacity = document.capacity.unwrap_or(f64::INFINITY);
    let (routes, amounts) = match solution {
        Solution::Split { routes, amounts }
            if routes.iter().map(Vec::len).eq(amounts.iter().map(Vec::len)) =>
        {
            (routes, amounts)
        }
        Solution::Routes { routes } => {
            let unlimited = Document { route_limit: None, ..document.clone() };
            return checking::routes(&unlimited, routes, |_| capacity);
        }
        _ => {
            return Verdict::malformed(
                "A solution is a list of routes, and for each the amounts at its stops.",
            );
        }
    };
    if let Some(violation) = document.unknown_node(routes.iter().flatten().copied()) {
        return Verdict::malformed(violation);
    }
    let (mut verdict, mut received) = (Verdict::new(0.0, Vec::new()), vec![None; document.nodes()]);
    for ((route, amounts), number) in routes.iter().zip(amounts).zip(1..) {
        verdict.cost += checking::round_trip(document, document.depot, route);
        let load = amounts.iter().sum();
        if exceeds(load, capacity) {
            verdict.blame(
                route,
                format!("Route {number} carries {}, above the capacity of {capacity}.", brief(load)),
            );
        }
        for (&node, &amount) in route.iter().zip(amounts) {
            *received[node].get_or_insert(0.0) += amount;
            if amount < 0.0 || node == document.depot {
                verdict.blame(
                    &[node],
                    format!("Route {number} may not deliver {amount} to node {}.", document.label(node)),
                );
            }
        }
    }
    for node in document.customers() {
        let (label, demand) = (document.label(node), document.demands[node]);
        match received[node] {
            None => verdict.blame(&[node], format!("Node {label} is not visited.")),
            Some(amount) if (amount - demand).abs() > 1e-9 * demand.max(capacity.min(1e6 * demand)) => {
                verdict.blame(
                    &[node],
                    format!("Node {label} gets {}, but its demand is {demand}.", brief(amount)),
                )
            }
            Some(_) => {}
        }
    }
    verdict
}
