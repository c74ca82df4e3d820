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
];
