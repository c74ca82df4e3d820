//! Vehicle routing with time windows.

mod best;
mod checker;
mod cwdth;
mod examples;
mod generator;
mod model;
mod objective;
mod relocation;
mod search;
mod shake;
mod solomon;

use crate::{
    error::{Error, Result, brief},
    graph::Rounding,
    methods::{savings, trips::Trip},
    model::{
        Call, Document, Drawing, Fallback, Figure, Format, Ground, Instance, NodeColumn, NodeField, PageSpec,
        Param, ProblemSpec, ROUTES, Rules, Solution, Words, check_limit,
    },
    problems::{
        common::{completion, demands, depot_generator, drawing, printing},
        cvrp,
    },
};

const MAX_NODES: usize = 2_001;
const CITATION: &str = "Carić, Fosin, Galić, Gold and Reinholz (2007), in Hybrid Metaheuristics, LNCS 4771.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "vrptw",
    name: "Time windows",
    summary: "Vehicle routing in which service must start within each customer's window. A vehicle that comes early waits, \
              and travel takes as long as its distance. The cost is the total distance, with any number of vehicles.",
    family: ROUTES,
    words: Words { depot: "depot", node: "customer", group: "route" },
    page: PageSpec {
        columns: &[
            NodeColumn::new("Ready", NodeField::Ready),
            NodeColumn::new("Due", NodeField::Due),
            NodeColumn::new("Service", NodeField::Service),
        ],
        ..PageSpec::ROUTES
    },
    flags: &["capacity", "vehicles", "routes", "speed", "times"],
    solvers: &[&cwdth::SOLVER, &relocation::ITERATED, &relocation::ANNEALING, &best::SOLVER],
    generator: &{
        let [nodes, layout, depot, demands, groups, seed] = depot_generator::params(MAX_NODES);
        let width = Param::number("window", "Window", 0.2, [0.01, 1.0], 0.01)
            .help("A window's usual share of the day.");
        [nodes, layout, depot, demands, groups, width, seed]
    },
    tsplib: Some(".vrp"),
    fallback: Some(Fallback { problem: &cvrp::PROBLEM, adapt: without_tenths }),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    ground: Ground::Directed,
    prepare,
    identity: |document| {
        [demands::demand_identity(document), document.windows.concat(), document.service_times.clone()]
            .concat()
    },
    formats: &[Format { turn: 30, read: solomon::read }],
    has_windows: true,
    ..Rules::new(generator::generate, checker::check, draw, complete, printing::routes)
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    check_limit("vrptw", document.nodes(), MAX_NODES)?;
    let mut warnings = document.unused(&["route limit"]);
    if document.capacity.is_some() || !document.demands.is_empty() {
        warnings.extend(demands::fill_demands(document));
    }
    document.demands.resize(document.nodes(), 0.0);
    demands::check_demands(document, document.capacity.unwrap_or(f64::INFINITY), "")?;
    warnings.extend(
        document
            .windows
            .is_empty()
            .then(|| "The instance has no time windows, so any time will do.".to_owned()),
    );
    let [opens, closes] = document.window(document.depot);
    for node in document.customers() {
        let [ready, due] = document.window(node);
        let arrival = opens + document.distance(document.depot, node);
        let back = arrival.max(ready) + document.service_time(node) + document.distance(node, document.depot);
        let fault = if arrival > due * savings::SLACK {
            format!("reaches it at {}, after its window closes at {due}", brief(arrival))
        } else if back > closes * savings::SLACK {
            format!("is back at {}, after the depot closes at {closes}", brief(back))
        } else {
            continue;
        };
        return Err(Error::new(
            format!("A vehicle that serves only node {} {fault}.", document.label(node)),
            "Widen the window, or move the node closer to the depot.",
        ));
    }
    Ok(warnings)
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let (document, mut drawing) = (instance.document(), drawing::routes(instance, solution));
    for route in solution.routes().unwrap_or_default() {
        let (mut last, mut time) = (document.depot, document.window(document.depot)[0]);
        let call = |&node: &usize| {
            let arrival = time + document.distance(std::mem::replace(&mut last, node), node);
            let start = arrival.max(document.window(node)[0]);
            time = start + if node == document.depot { 0.0 } else { document.service_time(node) };
            Call { node, arrival, start, end: time }
        };
        drawing.schedule.push(route.iter().chain([&document.depot]).map(call).collect());
    }
    let value = drawing.schedule.iter().flatten().fold(0.0, |sum, call| sum + call.start - call.arrival);
    drawing.figures.push(Figure { name: "waiting", value });
    drawing
}

/// A chain is driven the other way if only that is in time.
fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let data = &instance.model::<model::Vrptw>().data;
    let mut routes = completion::routes(instance, edges)?;
    for route in &mut routes {
        let merit = |stops: Vec<&usize>| {
            let trip = Trip::new(data, stops.into_iter().map(|&node| data.full_visit(node)).collect());
            (trip.is_late, trip.length)
        };
        if merit(route.iter().rev().collect()) < merit(route.iter().collect()) {
            route.reverse();
        }
    }
    Ok((Solution::Routes { routes }, 0))
}

/// Tenths are the convention of the time window benchmarks alone.
fn without_tenths(document: &mut Document) {
    if document.rounding == Rounding::Tenths {
        document.rounding = Rounding::default();
    }
}
