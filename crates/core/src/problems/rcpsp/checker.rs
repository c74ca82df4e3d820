use super::resource_name;
use crate::model::{Instance, Solution, Verdict};

const LATEST_START: usize = 1_000_000_000;

pub fn check(instance: &Instance, solution: &Solution) -> Verdict {
    let document = instance.document();
    let project = super::project(document);
    let count = project.durations.len();
    let starts = match solution {
        Solution::Starts { starts } if starts.len() == count => starts,
        _ => {
            return Verdict::malformed(format!(
                "The solution must have a start for each of the {count} activities."
            ));
        }
    };
    if starts.iter().flatten().any(|&start| start > LATEST_START) {
        return Verdict::malformed(format!("No start may be later than {LATEST_START}."));
    }
    let end = |activity: usize| starts[activity].map(|start| start + project.durations[activity]);
    let mut verdict = Verdict::new((0..count).filter_map(end).max().unwrap_or(0) as f64, Vec::new());
    for (activity, start) in starts.iter().enumerate() {
        let label = document.label(activity);
        let Some(start) = *start else {
            verdict.blame(&[activity], format!("Activity {label} has no start."));
            continue;
        };
        for &earlier in &project.predecessors[activity] {
            if let Some(end) = end(earlier).filter(|&end| end > start) {
                let other = document.label(earlier);
                let violation =
                    format!("Activity {label} starts at {start}, but its predecessor {other} ends at {end}.");
                verdict.blame(&[earlier, activity], violation);
            }
        }
    }
    // A resource's use rises only where an activity starts.
    let mut moments: Vec<_> = starts.iter().flatten().copied().collect();
    moments.sort_unstable();
    for (resource, &capacity) in project.capacities.iter().enumerate() {
        let demand = |activity: &usize| project.demands[*activity][resource];
        for &time in &moments {
            let is_running = |&activity: &usize| starts[activity] <= Some(time) && Some(time) < end(activity);
            let users: Vec<_> = (0..count).filter(is_running).filter(|user| demand(user) > 0).collect();
            let used: usize = users.iter().map(demand).sum();
            if used > capacity {
                let name = resource_name(project, resource);
                verdict.blame(
                    &users,
                    format!("At time {time}, {used} of {name} are in use, and there are {capacity}."),
                );
                break;
            }
        }
    }
    verdict
}
