//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "market",
        name: "Market day",
        problem: "fsm",
        summary: "50 customers and three sizes of van",
        settings: "nodes=51 layout=clustered groups=7 seed=11",
    },
    Example {
        id: "corner-shop",
        name: "Corner shop",
        problem: "fsm",
        summary: "8 customers, few enough to do by hand",
        settings: "nodes=9 groups=3 seed=2",
    },
    Example {
        id: "florist",
        name: "Florist",
        problem: "fsm",
        summary: "12 customers, few enough to follow a search move by move",
        settings: "nodes=13 groups=3 seed=563",
    },
    Example {
        id: "farm-stall",
        name: "Farm stall",
        problem: "fsm",
        summary: "7 customers, whose 21 pairs make a short list",
        settings: "nodes=8 groups=2 seed=143",
    },
];
