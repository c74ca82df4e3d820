//! The bundled examples. Each is a recipe, so its link is short.

use super::Instance;
use crate::error::{Error, Result, quoted};
use serde::Serialize;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Example {
    pub id: &'static str,
    pub name: &'static str,
    pub problem: &'static str,
    pub summary: &'static str,
    #[serde(skip)]
    settings: &'static str,
}

const fn entry(
    id: &'static str,
    name: &'static str,
    problem: &'static str,
    summary: &'static str,
    settings: &'static str,
) -> Example {
    Example { id, name, problem, summary, settings }
}

/// The page opens on the first.
pub static GALLERY: &[Example] = &[
    entry(
        "sunflower",
        "Sunflower",
        "cvrp",
        "60 customers around the depot",
        "nodes=61 layout=sunflower groups=7 seed=3",
    ),
    entry("blackboard", "Blackboard", "cvrp", "7 customers, few enough to do by hand", "nodes=8 groups=2"),
    entry(
        "villages",
        "Villages",
        "cvrp",
        "80 customers in clusters",
        "nodes=81 layout=clustered groups=8 seed=5",
    ),
    entry(
        "harbour",
        "Harbour",
        "cvrp",
        "A street grid served from a corner",
        "nodes=64 layout=grid depot=corner groups=6 seed=2",
    ),
    entry("galaxy", "Galaxy", "cvrp", "300 customers on spiral arms", "nodes=301 layout=spiral groups=10"),
    entry(
        "market",
        "Market day",
        "fsm",
        "50 customers and three sizes of van",
        "nodes=51 layout=clustered groups=7 seed=11",
    ),
    entry(
        "corner-shop",
        "Corner shop",
        "fsm",
        "8 customers, few enough to do by hand",
        "nodes=9 groups=3 seed=2",
    ),
    entry(
        "snowflake",
        "Snowflake",
        "cmst",
        "90 terminals on rings",
        "nodes=91 layout=rings demands=unit groups=6",
    ),
    entry(
        "office",
        "Office",
        "cmst",
        "8 terminals, few enough to do by hand",
        "nodes=9 demands=unit groups=3 seed=4",
    ),
    entry(
        "delta",
        "Delta",
        "cmst",
        "120 terminals fed from a corner",
        "nodes=121 layout=sunflower depot=corner groups=8",
    ),
    entry(
        "metropolis",
        "Metropolis",
        "ocst",
        "60 nodes that all talk to each other",
        "nodes=60 layout=sunflower",
    ),
    entry("hamlet", "Hamlet", "ocst", "9 nodes, few enough to prove the optimum", "nodes=9 seed=4"),
    entry("provinces", "Provinces", "ocst", "40 nodes with uneven traffic", "nodes=40 demands=zipf seed=6"),
    entry(
        "circuit",
        "Circuit",
        "qmst",
        "40 nodes; crossings and sharp turns cost extra",
        "nodes=40 intercosts=geometric seed=3",
    ),
    entry("tangle", "Tangle", "qmst", "25 nodes with random intercosts", "nodes=25 we=5"),
    entry("sparse", "Sparse", "qmst", "12 nodes with few edges", "nodes=12 layout=rings density=0.25 we=5"),
    entry(
        "dandelion",
        "Dandelion",
        "bdmst",
        "150 nodes, and paths of 8 edges at most",
        "nodes=150 layout=sunflower diameter=8",
    ),
    entry("meadow", "Meadow", "bdmst", "100 scattered nodes and an odd bound", "nodes=100 diameter=9 seed=2"),
    entry("islands", "Islands", "tsp", "70 cities in clusters", "nodes=70 layout=clustered seed=8"),
    entry("scatter", "Scatter", "tsp", "120 cities anywhere", "nodes=120 seed=3"),
    entry("postcards", "Postcards", "tsp", "9 cities, few enough to do by hand", "nodes=9 seed=2"),
    entry(
        "bakery",
        "Bakery",
        "sdvrp",
        "30 shops, and vans with no room to spare",
        "nodes=31 layout=sunflower groups=8 seed=2",
    ),
    entry(
        "quarry",
        "Quarry",
        "sdvrp",
        "12 sites, some of which need more than a truckload",
        "nodes=13 groups=9 seed=3",
    ),
    entry(
        "couriers",
        "Couriers",
        "vrptw",
        "40 customers with delivery slots",
        "nodes=41 layout=clustered groups=5 seed=4",
    ),
    entry(
        "appointments",
        "Appointments",
        "vrptw",
        "8 customers, few enough to do by hand",
        "nodes=9 groups=2 window=0.15",
    ),
    entry("airline", "Airline", "phub", "50 airports and 5 hubs", "nodes=50 hubs=5 seed=3"),
    entry(
        "regional",
        "Regional",
        "phub",
        "9 airports and 2 hubs, few enough to do by hand",
        "nodes=9 hubs=2 seed=2",
    ),
    entry(
        "overlay",
        "Overlay",
        "phub",
        "100 peers, of which 10 become super-peers",
        "nodes=100 variant=super-peer seed=2",
    ),
    entry("fibre", "Fibre", "confl", "Cabinets, streets and homes", "nodes=110 layout=sunflower seed=2"),
    entry(
        "village",
        "Village",
        "confl",
        "18 nodes, few enough to do by hand",
        "nodes=18 layout=sunflower opening=10 seed=5",
    ),
    entry(
        "campus",
        "Campus",
        "pcsn",
        "70 nodes, some of which must never lose their line",
        "nodes=70 layout=sunflower seed=4",
    ),
    entry(
        "yard",
        "Yard",
        "pcsn",
        "14 nodes, few enough to do by hand",
        "nodes=14 layout=sunflower vital=0.4 seed=5",
    ),
];

/// Builds a bundled example by id.
pub fn example(id: &str) -> Result<Instance> {
    let example = GALLERY.iter().find(|example| example.id == id).ok_or_else(|| {
        let ids: Vec<_> = GALLERY.iter().map(|example| example.id).collect();
        Error::new(
            format!("There is no example {}.", quoted(id)),
            format!("Choose one of {}.", ids.join(", ")),
        )
    })?;
    let params = crate::catalogue::params_of(example.settings);
    let mut document = Instance::generate(example.problem, &params)?.document().clone();
    document.name = example.name.to_owned();
    Instance::new(document)
}
