//! The fleet size and mix problem with fixed costs.

mod best;
mod checker;
mod examples;
mod files;
mod fleet_routes;
mod generator;
mod golden_savings;
mod model;
mod searches;
mod validation;

use crate::{
    error::Result,
    methods::savings,
    model::{
        Document, Drawing, Feature, Format, Ground, Instance, MissingEdges, PageSpec, ProblemSpec, Rules,
        SAVINGS, Solution, Words,
    },
    problems::common::{completion, depot_generator, drawing, printing},
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "fsm",
    name: "Fleet size and mix",
    summary: "Vehicle routing with a choice of vehicles. Each type has a capacity and a fixed cost, and any number \
              of each may be used. Fixed costs and distance together are to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "depot", node: "customer", group: "route" },
    page: PageSpec {
        families: &["tuning", "genetic", "annealing", "ruinAndRecreate"],
        features: &[Feature::VehicleTypes],
        ..PageSpec::ROUTES
    },
    flags: &["vehicles", "routes"],
    solvers: &[
        &searches::SWEEP,
        &golden_savings::SOLVER,
        &searches::MASTER_SLAVE,
        &searches::MULTISTART,
        &best::SOLVER,
    ],
    generator: &depot_generator::params(crate::limits::NODES),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    prepare: validation::prepare,
    require: validation::require,
    identity,
    ground: Ground::Directed,
    missing_edges: MissingEdges::CHARGED_ONCE,
    formats: &[Format { turn: 70, read: files::read_prins }, Format { turn: 71, read: files::read_taillard }],
    ..Rules::new(generator::generate, checker::check, draw, complete, print)
};

fn identity(document: &Document) -> Vec<f64> {
    let types = document.vehicles.iter().flat_map(|vehicle| [vehicle.capacity, vehicle.fixed_cost]);
    document
        .demands
        .iter()
        .copied()
        .chain([document.depot as f64])
        .chain(types)
        .chain(document.route_limit)
        .collect()
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::routes(instance, solution);
    if let Solution::Fleet { vehicles, .. } = solution {
        drawing.groups.iter_mut().zip(vehicles).for_each(|(group, &vehicle)| group.vehicle = Some(vehicle));
    }
    drawing
}

fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let Document { vehicles, demands, .. } = instance.document();
    Ok((savings::VehicleTypes::new(vehicles).solution(completion::routes(instance, edges)?, demands), 0))
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let mut lines = printing::routes(instance, solution);
    if let Solution::Fleet { vehicles, .. } = solution {
        let types = vehicles.iter().filter_map(|&vehicle| instance.document().vehicles.get(vehicle));
        for (line, vehicle) in lines.iter_mut().zip(types) {
            *line += &format!("  (vehicle of {})", vehicle.capacity);
        }
    }
    lines
}
