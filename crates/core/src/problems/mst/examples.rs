//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "pipeline",
        name: "Pipeline",
        problem: "mst",
        summary: "9 towns and the roads between them, few enough to do by hand",
        settings: "nodes=9 layout=sunflower edges=near lengths=whole seed=2",
    },
    Example {
        id: "constellations",
        name: "Constellations",
        problem: "mst",
        summary: "70 stars, any two of which may be joined",
        settings: "nodes=70 seed=4",
    },
    Example {
        id: "power-grid",
        name: "Power grid",
        problem: "mst",
        summary: "200 pylons, joined only to their neighbours",
        settings: "nodes=200 edges=near seed=3",
    },
];
