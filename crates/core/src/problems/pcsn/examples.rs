//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "campus",
        name: "Campus",
        problem: "pcsn",
        summary: "70 nodes, some of which must never lose their line",
        settings: "nodes=70 layout=sunflower seed=4",
    },
    Example {
        id: "yard",
        name: "Yard",
        problem: "pcsn",
        summary: "14 nodes, few enough to do by hand",
        settings: "nodes=14 layout=sunflower vital=0.4 seed=5",
    },
    Example {
        id: "plant",
        name: "Plant",
        problem: "pcsn",
        summary: "16 nodes, on which the heuristic's defaults are not the best",
        settings: "nodes=16 layout=sunflower vital=0.3 seed=9",
    },
];
