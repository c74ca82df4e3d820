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
];
