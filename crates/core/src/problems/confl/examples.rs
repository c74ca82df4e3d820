//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "fibre",
        name: "Fibre",
        problem: "confl",
        summary: "Cabinets, streets and homes",
        settings: "nodes=110 layout=sunflower seed=2",
    },
    Example {
        id: "village",
        name: "Village",
        problem: "confl",
        summary: "18 nodes, few enough to do by hand",
        settings: "nodes=18 layout=sunflower opening=10 seed=5",
    },
    Example {
        id: "parish",
        name: "Parish",
        problem: "confl",
        summary: "16 nodes, few enough to follow a search",
        settings: "nodes=16 layout=sunflower opening=5 seed=55",
    },
];
