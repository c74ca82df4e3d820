//! Random instances, and vehicle types for an instance that has only a capacity.

use crate::{
    model::{Document, Settings, VehicleType},
    problems::common::depot_generator,
};

/// Three sizes around a capacity, the smallest cheapest for what it carries.
pub fn types_around(capacity: f64, document: &Document) -> Vec<VehicleType> {
    let ways = document.customers().map(|node| document.distance(document.depot, node));
    let ways = ways.filter(|&way| way != Document::NO_EDGE);
    let trip = 2.0 * ways.clone().sum::<f64>() / ways.count().max(1) as f64;
    let sizes = [(0.5, 0.5), (1.0, 1.4), (1.5, 2.5)];
    let kind = |(size, price): (f64, f64)| VehicleType {
        capacity: (size * capacity).ceil(),
        fixed_cost: (price * trip).round(),
    };
    sizes.map(kind).to_vec()
}

pub fn generate(settings: &Settings) -> Document {
    let mut document = depot_generator::generate(settings);
    document.vehicles = types_around(document.capacity.unwrap_or(1.0), &document);
    document
}
