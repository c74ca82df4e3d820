//! Seeded instances with a depot and demands.

use crate::{
    graph::scatter::{LAYOUTS, scatter, to_map},
    limits,
    model::{Document, Param, Settings},
    random::Random,
};

pub(crate) const NODES: Param = Param::integer("nodes", "Nodes", 51, [2, limits::LARGE_NODES as u32])
    .help("How many nodes, any depot included.");
pub(crate) const LAYOUT: Param =
    Param::choice("layout", "Layout", "uniform", LAYOUTS).help("How the nodes are spread.");
pub(crate) const SEED: Param =
    Param::integer("seed", "Seed", 1, [0, u32::MAX]).help("The same seed gives the same instance.");

pub(crate) const PARAMS: &[Param] = &params(limits::LARGE_NODES);

pub(crate) const fn params(most_nodes: usize) -> [Param; 6] {
    [
        Param::integer("nodes", "Nodes", 51, [2, most_nodes as u32]).help(NODES.help),
        LAYOUT,
        Param::choice("depot", "Depot", "central", &["central", "corner", "random"])
            .help("Where the depot or root lies."),
        Param::choice("demands", "Demands", "random", &["unit", "random"])
            .help("All 1, or whole numbers from 1 to 20."),
        Param::integer("groups", "Routes or subtrees", 6, [1, 5_000])
            .help("The capacity is set so that about this many are needed."),
        SEED,
    ]
}

pub(crate) fn generate(settings: &Settings) -> Document {
    let (nodes, layout) = (settings.count("nodes"), settings.text("layout"));
    let mut random = Random::new(settings.number("seed") as u64);
    let depot = match settings.text("depot").as_str() {
        "central" => [0.5, 0.5],
        "corner" => [0.0, 0.0],
        _ => [random.unit(), random.unit()],
    };
    let customers = scatter(&layout, nodes - 1, Some(depot), &mut random);

    let mut document = Document::new("", &format!("{layout}-{nodes}"));
    document.set_points(std::iter::once(depot).chain(customers).map(to_map));
    let unit = settings.text("demands") == "unit";
    let mut demand = |node| match node {
        0 => 0.0,
        _ if unit => 1.0,
        _ => 1.0 + random.below(20) as f64,
    };
    document.demands = (0..nodes).map(&mut demand).collect();

    // Uneven demands never pack perfectly, so they get some room to spare.
    let share = document.demands.iter().sum::<f64>() / settings.number("groups");
    let capacity = (share * if unit { 1.0 } else { 1.06 }).ceil();
    document.capacity = Some(document.demands.iter().copied().fold(capacity, f64::max));
    document
}
