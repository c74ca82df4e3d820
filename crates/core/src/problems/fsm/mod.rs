//! The fleet size and mix problem with fixed costs.

mod checker;
mod fleet;
mod solvers;

use crate::{
    catalogue::{Ground, ProblemSpec, Rules, SAVINGS, Settings, Words},
    error::{Error, Result},
    instance::{Document, Instance, VehicleType},
    limits,
    methods::savings::{self, generator},
    run::Drawing,
    solution::Solution,
};

const MOST_TYPES: usize = 26;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "fsm",
    name: "Fleet size and mix",
    summary: "Vehicle routing with a choice of vehicles. Each type has a capacity and a fixed cost, and any number \
              of each may be used. Fixed costs and distance together are to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "depot", node: "customer", group: "route" },
    flags: &[],
    solvers: &[
        &solvers::SWEEP,
        &solvers::SINGLE,
        &solvers::MASTER_SLAVE,
        &solvers::MULTISTART,
        &solvers::BEST,
    ],
    generator: generator::PARAMS,
    rules: Rules {
        ground: Ground::Symmetric,
        generate,
        prepare,
        require,
        identity,
        check: checker::check,
        draw,
        complete,
        relax: None,
    },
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
    let mut document = generator::generate(settings);
    document.vehicles = types_around(document.capacity.unwrap_or(1.0), &document);
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let mut warnings = savings::fill_demands(document);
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
    savings::check_demands(document, document.largest_vehicle().unwrap_or(f64::INFINITY))?;
    savings::check_reach(document)?;
    Ok(warnings)
}

fn require(instance: &Instance) -> Result<()> {
    if instance.document().vehicles.is_empty() { savings::require_capacity(instance) } else { Ok(()) }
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
    let mut drawing = savings::draw_routes(instance, solution);
    if let Solution::Fleet { vehicles, .. } = solution {
        drawing.groups.iter_mut().zip(vehicles).for_each(|(group, &vehicle)| group.vehicle = Some(vehicle));
    }
    drawing
}

fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let Document { vehicles, demands, .. } = instance.document();
    Ok((savings::Garage::new(vehicles).solution(crate::sketch::routes(instance, edges)?, demands), 0))
}
