//! The bundled instances.

use crate::model::Example;

pub const ALL: &[Example] = &[
    Example {
        id: "sunflower",
        name: "Sunflower",
        problem: "cvrp",
        summary: "60 customers around the depot",
        settings: "nodes=61 layout=sunflower groups=7 seed=3",
    },
    Example {
        id: "blackboard",
        name: "Blackboard",
        problem: "cvrp",
        summary: "7 customers, few enough to do by hand",
        settings: "nodes=8 groups=2",
    },
    Example {
        id: "villages",
        name: "Villages",
        problem: "cvrp",
        summary: "80 customers in clusters",
        settings: "nodes=81 layout=clustered groups=8 seed=5",
    },
    Example {
        id: "harbour",
        name: "Harbour",
        problem: "cvrp",
        summary: "A street grid served from a corner",
        settings: "nodes=64 layout=grid depot=corner groups=6 seed=2",
    },
    Example {
        id: "galaxy",
        name: "Galaxy",
        problem: "cvrp",
        summary: "300 customers on spiral arms",
        settings: "nodes=301 layout=spiral groups=10",
    },
    Example {
        id: "cake-shop",
        name: "Cake shop",
        problem: "cvrp",
        summary: "12 customers, few enough to follow a search move by move",
        settings: "nodes=13 groups=3 seed=8724",
    },
    Example {
        id: "milk-round",
        name: "Milk round",
        problem: "cvrp",
        summary: "7 customers, whose 21 pairs make a short list",
        settings: "nodes=8 groups=2 seed=18080",
    },
];
