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
    Example {
        id: "dairy",
        name: "Dairy",
        problem: "sdvrp",
        summary: "10 shops and 4 vans, few enough to follow a search",
        settings: "nodes=11 layout=sunflower groups=4 seed=29",
    },
];
