//! The bundled instances.

use crate::model::Example;

const fn example(
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    settings: &'static str,
) -> Example {
    Example { id, name, problem: "rcpsp", summary, settings }
}

pub const ALL: &[Example] = &[
    example(
        "house-building",
        "Building a house",
        "18 activities share six workers and one crane",
        "plan=house",
    ),
    example("dinner-party", "Dinner party", "9 tasks, two cooks and an oven, to do by hand", "plan=dinner"),
    example(
        "shipyard",
        "Shipyard",
        "60 activities compete for 4 resources",
        "activities=60 resources=4 seed=3",
    ),
];
