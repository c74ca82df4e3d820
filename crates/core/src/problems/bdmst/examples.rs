//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "dandelion",
        name: "Dandelion",
        problem: "bdmst",
        summary: "150 nodes, and paths of 8 edges at most",
        settings: "nodes=150 layout=sunflower diameter=8",
    },
    Example {
        id: "meadow",
        name: "Meadow",
        problem: "bdmst",
        summary: "100 scattered nodes and an odd bound",
        settings: "nodes=100 diameter=9 seed=2",
    },
    Example {
        id: "sprig",
        name: "Sprig",
        problem: "bdmst",
        summary: "14 nodes, few enough to follow each move",
        settings: "nodes=14 layout=sunflower diameter=6",
    },
];
