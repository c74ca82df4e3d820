//! The bundled instances.

use crate::model::Example;

const fn example(
    id: &'static str,
    name: &'static str,
    summary: &'static str,
    settings: &'static str,
) -> Example {
    Example { id, name, problem: "referees", summary, settings }
}

pub const ALL: &[Example] = &[
    example("youth-league", "Youth league", "24 games on four fields, and 36 referees", "seed=2"),
    example(
        "village-cup",
        "Village cup",
        "6 games on two fields, to do by hand",
        "games=6 facilities=2 referees=7 crew=2 seed=3",
    ),
    example(
        "keen-novices",
        "Keen novices",
        "The least skilled want the most games",
        "games=42 facilities=6 referees=63 targets=keen-novices",
    ),
    example(
        "county-sunday",
        "County Sunday",
        "The paper's size: 500 games and 750 referees",
        "games=500 facilities=65 referees=750",
    ),
];
