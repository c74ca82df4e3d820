//! Vehicle routing with time windows.

mod best;
mod checker;
mod cwdth;
mod examples;
mod generator;
mod insertion;
mod model;
mod objective;
mod reach;
mod relocation;
mod search;
mod shake;
mod solomon;
mod timetable;

use crate::{
    error::Result,
    graph::Rounding,
    methods::trips::Trip,
    model::{
        Document, Fallback, Format, Ground, Instance, NodeColumn, NodeField, PageSpec, Param, ProblemSpec,
        ROUTES, Rules, Solution, Words, check_limit,
    },
    problems::{
        common::{completion, demands, depot_generator},
        cvrp,
    },
};

const MAX_NODES: usize = 2_001;
const CITATION: &str = "Carić, Fosin, Galić, Gold and Reinholz (2007), in Hybrid Metaheuristics, LNCS 4771.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "vrptw",
    name: "Time windows",
    summary: "Vehicle routing in which service must start within each customer's window. A vehicle that comes early waits, \
              and travel takes as long as its distance unless a speed or travel times are given. The cost is the total distance.",
    family: ROUTES,
    words: Words { depot: "depot", node: "customer", group: "route" },
    page: PageSpec {
        families: &["timeWindows", "annealing", "ruinAndRecreate"],
        columns: &[
            NodeColumn::new("Ready", NodeField::Ready),
            NodeColumn::new("Due", NodeField::Due),
            NodeColumn::new("Service", NodeField::Service),
        ],
        ..PageSpec::ROUTES
    },
    flags: &["capacity", "vehicles", "routes", "speed", "times"],
    solvers: &[
        &cwdth::SOLVER,
        &insertion::SOLVER,
        &relocation::ITERATED,
        &relocation::ANNEALING,
        &best::SOLVER,
    ],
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
    ..Rules::new(generator::generate, checker::check, timetable::draw, complete, timetable::print)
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
    demands::check_fleet(document, document.capacity.unwrap_or(f64::INFINITY))?;
    reach::check(document)?;
    warnings.extend(reach::doubt_about_units(document));
    Ok(warnings)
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
