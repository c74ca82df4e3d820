//! What a document must have to be a fleet mix problem.

use super::generator::types_around;
use crate::{
    error::{Error, Result},
    limits,
    model::{Document, Instance, VehicleType},
    problems::common::demands,
};

const MOST_TYPES: usize = 26;

pub fn prepare(document: &mut Document) -> Result<Vec<String>> {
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
    demands::check_fleet(document, document.largest_vehicle().unwrap_or(f64::INFINITY))?;
    demands::check_reach(document)?;
    Ok(warnings)
}

pub fn require(instance: &Instance) -> Result<()> {
    if instance.document().vehicles.is_empty() { demands::require_capacity(instance) } else { Ok(()) }
}
