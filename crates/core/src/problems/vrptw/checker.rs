use crate::{
    model::{Document, Instance, Solution, Verdict},
    problems::common::checking::{self, exceeds},
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Some(routes) = solution.routes() else {
        return Verdict::malformed("A solution to a routing problem is a list of routes.");
    };
    let document = instance.document();
    if let Some(violation) = document.unknown_node(routes.iter().flatten().copied()) {
        return Verdict::malformed(violation);
    }
    let unlimited = document.route_limit.map(|_| Document { route_limit: None, ..document.clone() });
    let capacity = document.capacity.unwrap_or(f64::INFINITY);
    let mut verdict = checking::routes(unlimited.as_ref().unwrap_or(document), routes, |_| capacity);
    for (route, number) in routes.iter().zip(1..) {
        let (mut at, mut clock) = (document.depot, document.window(document.depot)[0]);
        for &node in route.iter().chain([&document.depot]) {
            let [ready, due] = document.window(node);
            clock += document.travel_time(at, node);
            if exceeds(clock, due) {
                let label = document.label(node);
                verdict.blame(
                    &[node],
                    format!(
                        "Route {number} reaches node {label} at {}, after its window closes at {}.",
                        document.timing.show_late(clock),
                        document.timing.show(due)
                    ),
                );
            }
            (at, clock) = (node, clock.max(ready) + document.service_time(node));
        }
    }
    verdict
}
