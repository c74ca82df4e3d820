use crate::{
    model::{Instance, Solution, Verdict},
    problems::common::checking,
};

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let Some(routes) = solution.routes() else {
        return Verdict::malformed("A solution to a routing problem is a list of routes.");
    };
    let document = instance.document();
    checking::routes(document, routes, |_| document.capacity.unwrap_or(f64::INFINITY))
}
