//! The bundled instances.

use crate::model::Example;

const fn example(
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    settings: &'static str,
) -> Example {
    Example { id, name, problem: "flowshop", summary, settings }
}

pub const ALL: &[Example] = &[
    example(
        "print-shop",
        "Print shop",
        "12 books go from plates to trimming",
        "jobs=12 trade=printing longest=20 seed=4",
    ),
    example(
        "car-wash",
        "Car wash",
        "5 cars and 3 bays, to do by hand",
        "jobs=5 machines=3 trade=washing longest=9 seed=3",
    ),
    example("gear-works", "Gear works", "50 batches on 10 machines", "jobs=50 machines=10"),
];
