//! The bundled instances.

use crate::model::Example;

const fn example(
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    settings: &'static str,
) -> Example {
    Example { id, name, problem: "sudoku", summary, settings }
}

pub const ALL: &[Example] = &[
    example("coffee-break", "Coffee break", "9 × 9, and logic alone solves it", "given=0.33 kind=singles"),
    example("sunday-paper", "Sunday paper", "9 × 9, where the singles soon run out", "given=0.3 seed=8"),
    example("napkin", "Napkin", "4 × 4, to do by hand", "order=2 given=0.3 kind=singles"),
    example(
        "long-flight",
        "Long flight",
        "16 × 16, with 45% of the cells given",
        "order=4 given=0.45 kind=random",
    ),
];
