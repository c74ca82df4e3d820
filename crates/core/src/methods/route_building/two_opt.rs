//! 2-opt on a single route, for a construction that wants its stops in a good order.

use crate::{
    methods::{
        route_search::{Plan, descent, neighbourhood::Neighbourhood, start::Start},
        savings::{DurationLimit, Network},
        trips::ProblemData,
    },
    model::{Solution, Stepper},
};
use std::sync::Arc;

/// A descent by first improvement, which ignores the load. `origin` names what has made the route.
pub fn descent_on(data: &ProblemData, stops: Vec<usize>, origin: &'static str) -> Box<dyn Stepper> {
    let unloaded =
        Network::new(data.distances.clone(), data.depot, vec![0.0; data.demands.len()], f64::INFINITY);
    let plan =
        Plan::for_routes(Arc::new(Network { customers: stops.clone(), ..unloaded }), DurationLimit::none());
    let start = Start::Given(Solution::Routes { routes: vec![stops] }, origin);
    descent::start(plan, Neighbourhood::on_a_tour(true, false, false), start, true)
}

pub fn stops_of(descent: &dyn Stepper) -> Vec<usize> {
    descent.solution().routes().unwrap_or_default().concat()
}
