//! Random instances.

use crate::{
    model::{Document, Settings},
    problems::common::depot_generator,
    random::Random,
};

/// Every window can be met by a vehicle that goes there alone.
pub fn generate(settings: &Settings) -> Document {
    const SERVICE: f64 = 10.0;
    let mut document = depot_generator::generate(settings);
    let stops = (document.nodes() as f64 / settings.number("groups")).ceil();
    let day = 300.0 + (stops * (SERVICE + 80.0 / (document.nodes() as f64).sqrt())).round();
    let mut random = Random::new(settings.number("seed") as u64 + 1);
    let window = |node| {
        let way = document.distance(0, node).ceil() + 1.0;
        let middle = random.between(way, day - way - SERVICE);
        let half = day * settings.number("window") * random.between(0.25, 0.75);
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
