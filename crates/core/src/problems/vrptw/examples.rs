//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "couriers",
        name: "Couriers",
        problem: "vrptw",
        summary: "40 customers with delivery slots",
        settings: "nodes=41 layout=clustered groups=5 seed=4",
    },
    Example {
        id: "appointments",
        name: "Appointments",
        problem: "vrptw",
        summary: "8 customers, few enough to do by hand",
        settings: "nodes=9 groups=2 window=0.15",
    },
    Example {
        id: "house-calls",
        name: "House calls",
        problem: "vrptw",
        summary: "12 customers, few enough to follow a search",
        settings: "nodes=13 layout=sunflower groups=3 window=0.3 seed=57",
    },
];
