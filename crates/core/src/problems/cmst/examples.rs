//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "snowflake",
        name: "Snowflake",
        problem: "cmst",
        summary: "90 terminals on rings",
        settings: "nodes=91 layout=rings demands=unit groups=6",
    },
    Example {
        id: "office",
        name: "Office",
        problem: "cmst",
        summary: "8 terminals, few enough to do by hand",
        settings: "nodes=9 demands=unit groups=3 seed=4",
    },
    Example {
        id: "delta",
        name: "Delta",
        problem: "cmst",
        summary: "120 terminals fed from a corner",
        settings: "nodes=121 layout=sunflower depot=corner groups=8",
    },
    Example {
        id: "college",
        name: "College",
        problem: "cmst",
        summary: "12 terminals, few enough to follow a search move by move",
        settings: "nodes=13 depot=corner groups=4 seed=1976",
    },
    Example {
        id: "workshop",
        name: "Workshop",
        problem: "cmst",
        summary: "7 terminals, whose 21 pairs make a short list",
        settings: "nodes=8 depot=corner groups=3 seed=367",
    },
];
