//! The fleet size and mix problem with fixed costs.

mod checker;
mod examples;
mod files;
mod fleet;
mod solvers;

use crate::{
    error::{Error, Result},
    limits,
    methods::savings,
    model::{
        Document, Drawing, Format, Instance, ProblemSpec, Rules, SAVINGS, Settings, Solution, VehicleType,
        Words,
    },
    problems::common::{completion, demands, depot_generator, drawing, printing},
};

const MOST_TYPES: usize = 26;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "fsm",
    name: "Fleet size and mix",
    summary: "Vehicle routing with a choice of vehicles. Each type has a capacity and a fixed cost, and any number \
              of each may be used. Fixed costs and distance together are to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "depot", node: "customer", group: "route" },
    solvers: &[
        &solvers::SWEEP,
        &solvers::SINGLE,
        &solvers::MASTER_SLAVE,
        &solvers::MULTISTART,
        &solvers::BEST,
    ],
    generator: depot_generator::PARAMS,
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    prepare,
    require,
    identity,
    formats: &[Format { turn: 70, read: files::read_prins }, Format { turn: 71, read: files::read_taillard }],
    ..Rules::new(generate, checker::check, draw, complete, print)
};

/// Three sizes around a capacity, the smallest cheapest for what it carries.
fn types_around(capacity: f64, document: &Document) -> Vec<VehicleType> {
    let reach: f64 = document.customers().map(|node| document.distance(document.depot, node)).sum();
    let trip = 2.0 * reach / document.customers().count().max(1) as f64;
    let sizes = [(0.5, 0.5), (1.0, 1.4), (1.5, 2.5)];
    let kind = |(size, price): (f64, f64)| VehicleType {
        capacity: (size * capacity).ceil(),
        fixed_cost: (price * trip).round(),
    };
    sizes.map(kind).to_vec()
}

fn generate(settings: &Settings) -> Document {
    let mut document = depot_generator::generate(settings);
    document.vehicles = types_around(document.capacity.unwrap_or(1.0), &document);
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let mut warnings = demands::fill_demands(document);
    if let Some(capacity) = document.capacity.filter(|_| document.vehicles.is_empty()) {
        document.vehicles = types_around(capacity, document);
        warnings.push(format!(
            "The instance has no vehicle types, so three were made up around its capacity of {capacity}."
        ));
    }
    if document.vehicles.len() > MOST_TYPES {
        return Err(Error::new(
            format!("There are {} vehicle types.", document.vehicles.len()),
            format!("Give at most {MOST_TYPES}."),
        ));
    }
    for (index, VehicleType { capacity, fixed_cost }) in document.vehicles.iter().enumerate() {
        if !(*capacity > 0.0 && *fixed_cost >= 0.0 && capacity.max(*fixed_cost) <= limits::MAGNITUDE) {
            return Err(Error::new(
                format!(
                    "Vehicle type {} has a capacity of {capacity} and a fixed cost of {fixed_cost}.",
                    index + 1
                ),
                format!(
                    "Give a capacity above 0 and a cost of 0 or more, both at most {}.",
                    limits::MAGNITUDE
                ),
            ));
        }
    }
    demands::check_demands(document, document.largest_vehicle().unwrap_or(f64::INFINITY), "")?;
    demands::check_reach(document)?;
    Ok(warnings)
}

fn require(instance: &Instance) -> Result<()> {
    if instance.document().vehicles.is_empty() { demands::require_capacity(instance) } else { Ok(()) }
}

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
    Ok((savings::Garage::new(vehicles).solution(completion::routes(instance, edges)?, demands), 0))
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
