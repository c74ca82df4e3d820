//! Seeded point patterns in the unit square.

use crate::random::Random;
use std::f64::consts::TAU;

pub const LAYOUTS: &[&str] = &["uniform", "clustered", "grid", "rings", "sunflower", "spiral"];

/// `count` points in one of [`LAYOUTS`]. The regular ones keep `free`, the depot's place, empty.
pub fn scatter(layout: &str, count: usize, free: Option<[f64; 2]>, random: &mut Random) -> Vec<[f64; 2]> {
    match layout {
        "clustered" => clustered(count, random),
        "grid" => grid(count, free),
        "rings" => rings(count),
        "sunflower" => sunflower(count),
        "spiral" => spiral(count, random),
        _ => (0..count).map(|_| [random.unit(), random.unit()]).collect(),
    }
}

fn polar(radius: f64, angle: f64) -> [f64; 2] {
    [0.5 + radius * libm::cos(angle), 0.5 + radius * libm::sin(angle)]
}

fn squared_distance(a: [f64; 2], b: [f64; 2]) -> f64 {
    (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1])
}

/// A normal draw around a centre, repeated until it falls in the square.
fn near(centre: [f64; 2], spread: f64, random: &mut Random) -> [f64; 2] {
    loop {
        let point = centre.map(|coordinate| coordinate + spread * random.normal());
        if point.iter().all(|coordinate| (0.0..=1.0).contains(coordinate)) {
            return point;
        }
    }
}

fn clustered(count: usize, random: &mut Random) -> Vec<[f64; 2]> {
    let clusters = (count.isqrt() * 2 / 3).max(2);
    let mut centres: Vec<[f64; 2]> = Vec::new();
    for _ in 0..clusters {
        // The loneliest of a few draws, so that clusters rarely run together.
        let room = |point: &[f64; 2]| {
            centres.iter().map(|&centre| squared_distance(centre, *point)).fold(2.0, f64::min)
        };
        let draws = (0..6).map(|_| [random.between(0.1, 0.9), random.between(0.1, 0.9)]);
        let centre = draws.max_by(|a, b| room(a).total_cmp(&room(b)));
        centres.extend(centre);
    }
    let spread = 0.14 / (clusters as f64).sqrt();
    (0..count).map(|index| near(centres[index % clusters], spread, random)).collect()
}

fn grid(count: usize, free: Option<[f64; 2]>) -> Vec<[f64; 2]> {
    let cells = count + usize::from(free.is_some());
    let side = (cells.saturating_sub(1).isqrt() + 1).max(2);
    let place = |index: usize| index as f64 / (side - 1) as f64;
    let points = (0..cells).map(|cell| [place(cell % side), place(cell / side)]);
    points
        .filter(|&point| free.is_none_or(|free| squared_distance(point, free) > 1e-12))
        .take(count)
        .collect()
}

/// Ring k holds k shares of the points, so they are about evenly spaced.
fn rings(count: usize) -> Vec<[f64; 2]> {
    let rings = (count / 3).isqrt().max(1);
    let within = |ring: usize| count * ring * (ring + 1) / (rings * (rings + 1));
    let mut points = Vec::with_capacity(count);
    for ring in 1..=rings {
        let on_ring = within(ring) - within(ring - 1);
        let radius = 0.5 * ring as f64 / rings as f64;
        points.extend((0..on_ring).map(|index| polar(radius, TAU * index as f64 / on_ring as f64)));
    }
    points
}

fn sunflower(count: usize) -> Vec<[f64; 2]> {
    let golden_angle = TAU * (3.0 - 5f64.sqrt()) / 2.0;
    let radius = |index: usize| 0.5 * ((index + 2) as f64 / (count + 1) as f64).sqrt();
    (0..count).map(|index| polar(radius(index), golden_angle * index as f64)).collect()
}

fn spiral(count: usize, random: &mut Random) -> Vec<[f64; 2]> {
    const ARMS: usize = 5;
    (0..count)
        .map(|index| {
            let outward = ((index + 1) as f64 / count as f64).sqrt();
            let angle = TAU * (index % ARMS) as f64 / ARMS as f64 + 2.4 * outward;
            near(polar(0.47 * outward, angle), 0.014, random)
        })
        .collect()
}

/// Coordinates run from 0 to 100, with two decimals.
pub fn to_map(point: [f64; 2]) -> [f64; 2] {
    point.map(|coordinate| (coordinate * 10_000.0).round() / 100.0)
}
