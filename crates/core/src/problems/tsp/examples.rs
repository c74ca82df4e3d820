//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "islands",
        name: "Islands",
        problem: "tsp",
        summary: "70 cities in clusters",
        settings: "nodes=70 layout=clustered seed=8",
    },
    Example {
        id: "scatter",
        name: "Scatter",
        problem: "tsp",
        summary: "120 cities anywhere",
        settings: "nodes=120 seed=3",
    },
    Example {
        id: "postcards",
        name: "Postcards",
        problem: "tsp",
        summary: "9 cities, few enough to do by hand",
        settings: "nodes=9 seed=2",
    },
    Example {
        id: "postmarks",
        name: "Postmarks",
        problem: "tsp",
        summary: "14 cities, few enough to follow a search",
        settings: "nodes=14 seed=93",
    },
    Example {
        id: "outposts",
        name: "Outposts",
        problem: "tsp",
        summary: "16 cities, on which a double bridge pays",
        settings: "nodes=16 seed=105",
    },
    Example {
        id: "lighthouses",
        name: "Lighthouses",
        problem: "tsp",
        summary: "16 cities, few enough to follow a proof",
        settings: "nodes=16 seed=112",
    },
];
