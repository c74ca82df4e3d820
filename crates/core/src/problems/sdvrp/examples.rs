//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "bakery",
        name: "Bakery",
        problem: "sdvrp",
        summary: "30 shops, and vans with no room to spare",
        settings: "nodes=31 layout=sunflower groups=8 seed=2",
    },
    Example {
        id: "quarry",
        name: "Quarry",
        problem: "sdvrp",
        summary: "12 sites, some of which need more than a truckload",
        settings: "nodes=13 groups=9 seed=3",
    },
];
