//! Vehicle routing with time windows.

mod checker;
mod cwdth;
mod examples;
mod relocation;
mod solomon;

use crate::{
    error::{Error, Result, brief},
    graph::Rounding,
    methods::{
        annealing, savings,
        trips::{Roads, Strings, Trip, length_of},
    },
    model::{
        Call, Document, Drawing, Fallback, Figure, Format, Ground, Instance, NodeColumn, NodeField, PageSpec,
        Param, ProblemSpec, ROUTES, Rules, Settings, Solution, SolverSpec, Words, check_limit,
    },
    problems::{
        common::{completion, demands, depot_generator, drawing, printing},
        cvrp,
    },
    random::Random,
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
    solvers: &[&cwdth::SOLVER, &relocation::ITERATED, &relocation::ANNEALING, &BEST],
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
    ..Rules::new(generate, checker::check, draw, complete, printing::routes)
};

static BEST: SolverSpec = SolverSpec {
    summary: "Takes a few strings of neighbouring customers out of their routes, and puts each back where it costs least \
              and is in time. It minimises the distance alone. A worse solution is sometimes kept, less often as the \
              temperature falls.",
    citation: "Christiaens and Vanden Berghe (2020), Transportation Science 54(2).",
    pseudocode: &annealing::pseudocode("  remove nearby strings; reinsert each customer"),
    max_nodes: MAX_NODES,
    handles: crate::model::Handles::ALL,
    ..annealing::best(200_000, |setup| {
        let roads = Roads::new(setup.instance, false);
        let first = roads.solution(&cwdth::build(&roads, 0.9));
        Ok(annealing::start_at(first, "One pass of CWDTH", setup, Strings::new(roads)))
    })
};

const OBJECTIVE: Param = Param::choice("objective", "Objective", "product", &["product", "distance", "vehicles"]).help(
    "Which solution counts as better: by vehicles × distance as in the paper, by distance, or by vehicles and then distance. \
     The cost that is reported is the distance.",
);

#[derive(Clone, Copy)]
enum Objective {
    Product,
    Distance,
    Vehicles,
}

impl Objective {
    fn of(settings: &Settings) -> Self {
        match settings.text("objective").as_str() {
            "product" => Self::Product,
            "distance" => Self::Distance,
            _ => Self::Vehicles,
        }
    }

    /// `scale` is any positive length, best one near the distance.
    fn value(self, vehicles: usize, distance: f64, scale: f64) -> f64 {
        match self {
            Self::Product => vehicles as f64 * distance,
            Self::Distance => distance,
            // The second term stays below 1, so it only settles ties.
            Self::Vehicles => vehicles as f64 + distance / (distance + scale),
        }
    }

    fn of_trips(self, trips: &[Trip], roads: &Roads) -> f64 {
        self.value(trips.len(), length_of(trips), roads.reach)
    }
}

/// Every window can be met by a vehicle that goes there alone.
fn generate(settings: &Settings) -> Document {
    const SERVICE: f64 = 10.0;
    let mut document = depot_generator::generate(settings);
    let stops = (document.nodes() as f64 / settings.number("groups")).ceil();
    let day = 300.0 + (stops * (SERVICE + 80.0 / (document.nodes() as f64).sqrt())).round();
    let mut random = Random::new(settings.number("seed") as u64 + 1);
    let window = |node| {
        let way = document.distance(0, node).ceil() + 1.0;
        let (middle, half) = (
            random.between(way, day - way - SERVICE),
            day * settings.number("window") * random.between(0.25, 0.75),
        );
        if node == 0 {
            [0.0, day]
        } else {
            [(middle - half).max(0.0).floor(), (middle + half).min(day - way - SERVICE).ceil()]
        }
    };
    document.windows = (0..document.nodes()).map(window).collect();
    document.service_times =
        (0..document.nodes()).map(|node| if node == 0 { 0.0 } else { SERVICE }).collect();
    document
}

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
        let ([ready, due], arrival) =
            (document.window(node), opens + document.distance(document.depot, node));
        let back = arrival.max(ready) + document.service_time(node) + document.distance(node, document.depot);
        let fault = match () {
            () if arrival > due * savings::SLACK => {
                format!("reaches it at {}, after its window closes at {due}", brief(arrival))
            }
            () if back > closes * savings::SLACK => {
                format!("is back at {}, after the depot closes at {closes}", brief(back))
            }
            () => continue,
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
    let (roads, mut routes) = (Roads::new(instance, false), completion::routes(instance, edges)?);
    for route in &mut routes {
        let merit = |stops: Vec<&usize>| {
            let trip = roads.trip(stops.into_iter().map(|&node| (node, 0.0)).collect());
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
