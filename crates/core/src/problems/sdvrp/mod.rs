//! Vehicle routing with split deliveries.

mod best;
mod checker;
mod dimacs;
mod examples;
mod memetic;
mod model;
mod sweep;

use crate::{
    error::{Error, Result},
    methods::savings,
    model::{
        Document, Drawing, Figure, Format, Instance, PageSpec, ProblemSpec, ROUTES, Rules, Settings, Slice,
        Solution, Words, check_limit,
    },
    problems::common::{completion, demands, depot_generator, drawing, printing},
};

const MAX_NODES: usize = 3_001;
const MOST_TRIPS: f64 = 5_000.0;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "sdvrp",
    name: "Split deliveries",
    summary: "Vehicle routing in which several vehicles may share a customer's demand, which may exceed the capacity. \
              The total distance is to be as small as possible.",
    family: ROUTES,
    words: Words { depot: "depot", node: "customer", group: "route" },
    page: PageSpec {
        families: &["splitDeliveries", "annealing", "ruinAndRecreate", "timeWindows"],
        build_hint: Some("A vehicle follows your chain until it is empty, and the next goes on from there."),
        ..PageSpec::ROUTES
    },
    flags: &["capacity"],
    solvers: &[&memetic::SOLVER, &sweep::SOLVER, &best::SOLVER],
    generator: &depot_generator::params(MAX_NODES),
    tsplib: Some(".vrp"),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    prepare,
    require: demands::require_capacity,
    identity: demands::demand_identity,
    formats: &[Format { turn: 110, read: dimacs::read }],
    ..Rules::new(generate, checker::check, draw, complete, print)
};

/// The vehicles have almost no room to spare, so that splitting pays.
fn generate(settings: &Settings) -> Document {
    let document = depot_generator::generate(settings);
    let share = document.demands.iter().sum::<f64>() / settings.number("groups");
    Document { capacity: Some(share.ceil()), ..document }
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    check_limit("sdvrp", document.nodes(), MAX_NODES)?;
    if document.fleet.open || document.fleet.limit.is_some() {
        return Err(Error::new(
            "The problem sdvrp has neither open routes nor a limit on vehicles.",
            "Read the instance with --routes closed --vehicles free, or as cvrp.",
        ));
    }
    let warnings = [demands::fill_demands(document), document.unused(&["route limit"])].concat();
    let trips = (document.demands.iter().sum::<f64>() / document.capacity.unwrap_or(f64::INFINITY)).ceil();
    if trips > MOST_TRIPS {
        return Err(Error::new(
            format!("The demands fill {trips} vehicles."),
            format!("Raise the capacity, so that {MOST_TRIPS} are enough."),
        ));
    }
    Ok(warnings)
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::routes(instance, solution);
    let Solution::Split { routes, amounts } = solution else { return drawing };
    let mut visits = vec![0; instance.nodes()];
    routes.iter().flatten().for_each(|&node| visits[node] += 1);
    for (group, (route, amounts)) in routes.iter().zip(amounts).enumerate() {
        drawing.groups[group].load = amounts.iter().sum();
        drawing.owners.extend(savings::legs(instance.document().depot, route).iter().map(|_| group));
        let shared = route.iter().zip(amounts).filter(|&(&node, _)| visits[node] > 1);
        drawing.slices.extend(shared.map(|(&node, &amount)| Slice { node, group, amount }));
    }
    let value = visits.iter().filter(|&&count| count > 1).count() as f64;
    drawing.figures.push(Figure { name: "split customers", value });
    drawing.legend = "A pie is a customer that several routes share.";
    drawing
}

/// A vehicle follows each chain until it is empty, and the next one goes on from there.
fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let data = &instance.model::<model::Sdvrp>().data;
    let chains = completion::routes(instance, edges)?;
    let trips: Vec<_> = chains.iter().flat_map(|chain| sweep::fill(data, chain)).collect();
    Ok((data.solution(&trips), 0))
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let mut lines = printing::routes(instance, solution);
    if let Solution::Split { amounts, .. } = solution {
        for (line, amounts) in lines.iter_mut().zip(amounts) {
            let amounts: Vec<_> = amounts.iter().map(|&amount| printing::show_cost(amount)).collect();
            *line += &format!("  (amounts {})", amounts.join(" "));
        }
    }
    lines
}
