//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "airline",
        name: "Airline",
        problem: "phub",
        summary: "50 airports and 5 hubs",
        settings: "nodes=50 hubs=5 seed=3",
    },
    Example {
        id: "regional",
        name: "Regional",
        problem: "phub",
        summary: "9 airports and 2 hubs, few enough to do by hand",
        settings: "nodes=9 hubs=2 seed=2",
    },
    Example {
        id: "overlay",
        name: "Overlay",
        problem: "phub",
        summary: "100 peers, of which 10 become super-peers",
        settings: "nodes=100 variant=super-peer seed=2",
    },
    Example {
        id: "shuttle",
        name: "Shuttle",
        problem: "phub",
        summary: "14 airports and 3 hubs, few enough to follow a search",
        settings: "nodes=14 hubs=3 layout=sunflower seed=1",
    },
];
