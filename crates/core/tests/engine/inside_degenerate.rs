//! Steps open on instances with hardly any nodes, and with ties and zeros everywhere.

use crate::support::*;
use branchline_core::{
    Instance, Run,
    catalogue::{Effort, PROBLEMS},
};
use serde_json::json;

/// Goes into the first and the last step that opens, at every depth.
fn open(run: &mut Run, path: &[u64]) {
    let steps: Vec<_> = run.inside(path).unwrap().take(20).collect();
    assert!(!steps.is_empty(), "{} at {path:?}", run.solver().id);
    assert!(steps.iter().all(|step| step.cost.is_finite()), "{} at {path:?}", run.solver().id);
    let mut opening = steps.iter().filter(|step| step.opens);
    for step in [opening.next(), opening.next_back()].into_iter().flatten() {
        open(run, &[path, &[step.index]].concat());
    }
}

fn tied(problem: &str, nodes: usize) -> Instance {
    let matrix: Vec<Vec<_>> =
        (0..nodes).map(|row| (0..row).map(|column| row * column % 3).collect()).collect();
    let demands: Vec<_> = (0..nodes).map(|node| node % 3 * 2).collect();
    from_json(json!({ "problem": problem, "matrix": matrix, "demands": demands, "capacity": 4 }))
}

#[test]
fn the_searches_for_tours_trips_and_networks_open_on_degenerate_instances() {
    for problem in
        PROBLEMS.iter().filter(|spec| ["tsp", "sdvrp", "vrptw", "phub", "confl", "pcsn"].contains(&spec.id))
    {
        for solver in problem.solvers.iter().filter(|solver| solver.effort != Effort::Construction) {
            let mut options = limited(solver.id, "", 130);
            options.params = solver.small.unwrap().params();
            for nodes in [1, 2, 3, 6] {
                let mut run = start(&tied(problem.id, nodes), &options);
                while let Some(step) = run.next().filter(|step| step.index < 12) {
                    if step.opens {
                        open(&mut run, &[]);
                    }
                }
            }
        }
    }
}
