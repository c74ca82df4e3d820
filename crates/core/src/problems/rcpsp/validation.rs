//! Refuses a project that is malformed, too large or impossible.

use super::{MOST_ACTIVITIES, model::topological_order, resource_name};
use crate::{
    error::{Error, Result, quoted},
    model::{Document, subjects::Project},
};

pub const MOST_RESOURCES: usize = 32;
/// A schedule keeps what is free of a resource in 15 bits, for each unit of time.
const MOST_CAPACITY: usize = 30_000;
const MOST_TOTAL_DURATION: u64 = 50_000;

pub fn check_size(activities: usize, resources: usize) -> Result<()> {
    if activities > MOST_ACTIVITIES || resources > MOST_RESOURCES {
        return Err(Error::new(
            format!("The project has {activities} activities and {resources} resources."),
            format!("Give at most {MOST_ACTIVITIES} activities and {MOST_RESOURCES} resources."),
        ));
    }
    Ok(())
}

pub fn prepare(document: &mut Document) -> Result<Vec<String>> {
    for predecessors in document.project.iter_mut().flat_map(|project| &mut project.predecessors) {
        predecessors.sort_unstable();
        predecessors.dedup();
    }
    let project = document.project.as_ref().ok_or_else(|| document.unfit())?;
    check_shape(project)?;
    check_amounts(document, project)?;
    check_precedences(document, project)?;
    Ok(Vec::new())
}

fn check_shape(Project { durations, predecessors, demands, capacities, resources }: &Project) -> Result<()> {
    check_size(durations.len(), capacities.len())?;
    let is_sound = predecessors.len() == durations.len()
        && demands.len() == durations.len()
        && demands.iter().all(|row| row.len() == capacities.len())
        && (resources.is_empty() || resources.len() == capacities.len());
    if !is_sound {
        return Err(Error::new(
            format!(
                "The lists do not fit {} activities and {} resources.",
                durations.len(),
                capacities.len()
            ),
            "Give each activity a list of predecessors and a demand for each resource, and name all resources or none.",
        ));
    }
    Ok(())
}

fn check_amounts(document: &Document, project: &Project) -> Result<()> {
    let total = project.durations.iter().fold(0, |sum: u64, &duration| sum.saturating_add(duration as u64));
    if total > MOST_TOTAL_DURATION {
        return Err(Error::new(
            format!("The durations add up to {total}."),
            format!("Count time in larger units, so that they add up to at most {MOST_TOTAL_DURATION}."),
        ));
    }
    for (resource, &capacity) in project.capacities.iter().enumerate() {
        let name = quoted(&resource_name(project, resource));
        if capacity > MOST_CAPACITY {
            return Err(Error::new(
                format!("The capacity of {name} is {capacity}."),
                format!("Count it in larger units, so that it is at most {MOST_CAPACITY}."),
            ));
        }
        if let Some(activity) = project.demands.iter().position(|row| row[resource] > capacity) {
            let (label, demand) = (quoted(&document.label(activity)), project.demands[activity][resource]);
            return Err(Error::new(
                format!("Activity {label} needs {demand} of {name}, whose capacity is {capacity}."),
                "Raise the capacity, or lower the demand.",
            ));
        }
    }
    Ok(())
}

fn check_precedences(document: &Document, Project { predecessors, .. }: &Project) -> Result<()> {
    if let Some(cause) = document.unknown_node(predecessors.iter().flatten().copied()) {
        return Err(Error::new(cause, "Give predecessors by their position, counting from 0."));
    }
    let order = topological_order(predecessors);
    let is_stuck = |activity: &usize| !order.contains(activity);
    // Each stuck activity waits for a stuck one, so the walk comes back to where it has been.
    let (mut walk, mut next) = (Vec::new(), (0..predecessors.len()).find(is_stuck));
    while let Some(activity) = next {
        if let Some(first) = walk.iter().position(|&seen| seen == activity) {
            let circle = walk[first..].iter().chain([&activity]);
            let names: Vec<_> = circle.map(|&member| quoted(&document.label(member))).collect();
            return Err(Error::new(
                format!("The precedences go round in a circle: {}.", names.join(" waits for ")),
                "Remove one of them.",
            ));
        }
        walk.push(activity);
        next = predecessors[activity].iter().copied().find(is_stuck);
    }
    Ok(())
}
