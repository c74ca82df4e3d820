//! The thesis's ways of placing nodes (Steitz 2012, sections 4.4.1 and 5.2.2).

use crate::{
    graph::scatter::scatter,
    model::{Document, Param, Settings},
    random::Random,
};

pub const fn nodes(default: u32, most: usize) -> Param {
    Param::integer("nodes", "Nodes", default, [2, most as u32]).help("How many nodes.")
}

const LAYOUTS: &[&str] = &["uniform", "clustered", "random", "grid", "rings", "sunflower", "spiral"];

pub const LAYOUT: Param = Param::choice("layout", "Layout", "uniform", LAYOUTS).help(
    "How the nodes are spread. With `random` they have no places, and each distance is drawn by itself.",
);

/// In a square with this side, or with distances up to it.
pub fn generate(settings: &Settings, side: f64) -> Document {
    let (nodes, layout) = (settings.count("nodes"), settings.text("layout"));
    let mut random = Random::new(settings.number("seed") as u64);
    let mut document = Document::new("", &format!("{layout}-{nodes}"));
    let scaled = |share: f64| (share * 1e6).round() / (1e6 / side);
    match layout.as_str() {
        "random" => {
            document.matrix =
                (0..nodes).map(|row| (0..row).map(|_| scaled(1.0 - random.unit())).collect()).collect()
        }
        "clustered" => {
            let clusters = ((nodes as f64).sqrt() + 0.5) as usize;
            let centres = scatter("uniform", clusters, None, &mut random);
            // The thesis's 1 / (clusters · 0.5) is in tenths of the side.
            let deviation = 0.2 / clusters as f64;
            document.set_points(
                (0..nodes)
                    .map(|node| centres[node % clusters].map(|at| scaled(at + deviation * random.normal()))),
            );
        }
        _ => document.set_points(
            scatter(&layout, nodes, None, &mut random).into_iter().map(|point| point.map(scaled)),
        ),
    }
    document
}
