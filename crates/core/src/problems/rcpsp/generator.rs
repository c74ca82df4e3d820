//! Random projects, and two that are written out.

use super::{MOST_ACTIVITIES, document_of};
use crate::{
    model::{Document, Param, Settings, subjects::Project},
    problems::common::depot_generator::SEED,
    random::Random,
};

pub const PARAMS: &[Param] = &[
    Param::integer("activities", "Activities", 30, [1, MOST_ACTIVITIES as u32])
        .help("Each takes 1 to 10 units of time."),
    Param::integer("resources", "Resources", 3, [0, 12]).help("An activity needs up to 10 of each."),
    Param::integer("capacity", "Capacity", 16, [10, 200]).help("Of each resource."),
    Param::choice("plan", "Plan", "random", &["random", "house", "dinner"])
        .help("The house and the dinner are fixed, and ignore the other settings.")
        .advanced(),
    SEED,
];

/// Its name, its duration, its demands and its predecessors.
type Activity = (&'static str, usize, [usize; 2], &'static [usize]);

const HOUSE: &[Activity] = &[
    ("Excavate", 3, [3, 0], &[]),
    ("Foundation", 4, [4, 1], &[0]),
    ("Drains", 4, [2, 0], &[0]),
    ("Walls", 6, [4, 1], &[1]),
    ("Garage", 5, [3, 1], &[1]),
    ("Roof", 4, [3, 1], &[3]),
    ("Windows", 3, [2, 1], &[3]),
    ("Plumbing", 5, [2, 0], &[2, 3]),
    ("Wiring", 4, [2, 0], &[3]),
    ("Driveway", 4, [3, 0], &[2, 4]),
    ("Solar panels", 2, [2, 1], &[5, 8]),
    ("Plaster", 4, [4, 0], &[5, 6, 7, 8]),
    ("Facade", 6, [3, 0], &[6]),
    ("Floors", 3, [3, 0], &[11]),
    ("Kitchen", 3, [2, 0], &[13]),
    ("Paint", 4, [2, 0], &[11]),
    ("Garden", 5, [2, 0], &[9]),
    ("Handover", 1, [1, 0], &[10, 12, 14, 15, 16]),
];

const DINNER: &[Activity] = &[
    ("Chop", 2, [2, 0], &[]),
    ("Knead", 2, [1, 0], &[]),
    ("Whisk", 1, [1, 0], &[]),
    ("Roast", 5, [0, 1], &[0]),
    ("Soup", 4, [1, 0], &[0]),
    ("Bread", 3, [0, 1], &[1]),
    ("Cake", 2, [0, 1], &[2]),
    ("Icing", 3, [2, 0], &[6]),
    ("Gravy", 2, [1, 0], &[3]),
];

pub fn generate(settings: &Settings) -> Document {
    match settings.text("plan").as_str() {
        "house" => written_out("House", HOUSE, [("Workers", 6), ("Crane", 1)]),
        "dinner" => written_out("Dinner", DINNER, [("Cooks", 2), ("Oven", 1)]),
        _ => document_of(random_project(settings), "Random project"),
    }
}

fn written_out(name: &str, activities: &[Activity], resources: [(&str, usize); 2]) -> Document {
    let mut project = Project {
        capacities: resources.map(|(_, capacity)| capacity).to_vec(),
        resources: resources.map(|(name, _)| name.to_owned()).to_vec(),
        ..Project::default()
    };
    let mut labels = Vec::new();
    for &(label, duration, demands, predecessors) in activities {
        labels.push(label.to_owned());
        project.durations.push(duration);
        project.demands.push(demands.to_vec());
        project.predecessors.push(predecessors.to_vec());
    }
    Document { labels, ..document_of(project, name) }
}

/// An activity waits for one or two of those shortly before it, so that several chains run side by side.
fn random_project(settings: &Settings) -> Project {
    let mut random = Random::new(settings.number("seed") as u64);
    let (activities, resources) = (settings.count("activities"), settings.count("resources"));
    let reach = 2 + activities / 4;
    let mut project =
        Project { capacities: vec![settings.count("capacity"); resources], ..Project::default() };
    for activity in 0..activities {
        project.durations.push(1 + random.below(10));
        let demand = |_| if random.chance(0.65) { 1 + random.below(10) } else { 0 };
        project.demands.push((0..resources).map(demand).collect());
        let links = 0..1 + random.below(2);
        project
            .predecessors
            .push(links.filter_map(|_| activity.checked_sub(1 + random.below(reach))).collect());
    }
    project
}
