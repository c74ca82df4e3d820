//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "circuit",
        name: "Circuit",
        problem: "qmst",
        summary: "40 nodes; crossings and sharp turns cost extra",
        settings: "nodes=40 intercosts=geometric seed=3",
    },
    Example {
        id: "tangle",
        name: "Tangle",
        problem: "qmst",
        summary: "25 nodes with random intercosts",
        settings: "nodes=25 we=5",
    },
    Example {
        id: "sparse",
        name: "Sparse",
        problem: "qmst",
        summary: "12 nodes with few edges",
        settings: "nodes=12 layout=rings density=0.25 we=5",
    },
    Example {
        id: "breadboard",
        name: "Breadboard",
        problem: "qmst",
        summary: "9 nodes, few enough to follow each move",
        settings: "nodes=9 layout=sunflower intercosts=geometric",
    },
];
