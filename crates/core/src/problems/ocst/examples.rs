//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "metropolis",
        name: "Metropolis",
        problem: "ocst",
        summary: "60 nodes that all talk to each other",
        settings: "nodes=60 layout=sunflower",
    },
    Example {
        id: "hamlet",
        name: "Hamlet",
        problem: "ocst",
        summary: "9 nodes, few enough to prove the optimum",
        settings: "nodes=9 seed=4",
    },
    Example {
        id: "provinces",
        name: "Provinces",
        problem: "ocst",
        summary: "40 nodes with uneven traffic",
        settings: "nodes=40 demands=zipf seed=6",
    },
    Example {
        id: "county",
        name: "County",
        problem: "ocst",
        summary: "12 nodes, few enough to follow each move",
        settings: "nodes=12 layout=sunflower",
    },
    Example {
        id: "boroughs",
        name: "Boroughs",
        problem: "ocst",
        summary: "16 nodes in rings, with uneven traffic",
        settings: "nodes=16 layout=rings demands=zipf",
    },
];
