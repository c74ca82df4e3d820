//! Every solver, under every choice that it offers.

use crate::support::*;
use branchline_core::{
    Instance, RunOptions,
    catalogue::{Domain, Effort, PROBLEMS, ProblemSpec, SolverGroup, SolverSpec},
};
use serde_json::json;
use std::collections::BTreeSet;

/// The defaults, each other choice by itself, and each number at both ends of its range.
fn variants(solver: &SolverSpec) -> impl Iterator<Item = RunOptions> {
    let values = solver.params.iter().flat_map(|param| {
        let values = match param.domain {
            Domain::Choice { options, .. } => options.iter().map(ToString::to_string).collect(),
            Domain::Switch { default } => vec![(!default).to_string()],
            Domain::Number { min, max, .. } => vec![min.to_string(), max.to_string()],
            Domain::Integer { min, max, .. } => vec![min.to_string(), (min + 1).to_string(), max.to_string()],
            _ => Vec::new(),
        };
        values.into_iter().map(|value| format!("{}={value}", param.key))
    });
    values.chain([String::new()]).map(|settings| limited(solver.id, &settings, 450))
}

fn awkward_instances(spec: &ProblemSpec) -> Vec<Instance> {
    if !spec.has_map() {
        return vec![sample(spec, "")];
    }
    let problem = spec.id;
    let on = |x: &[u8], y: &[u8]| {
        from_json(json!({ "problem": problem, "x": x, "y": y, "capacity": 2, "diameter": 3 }))
    };
    let zeros = json!({ "problem": problem, "matrix": [[], [0], [5, 0], [0, 9, 1]], "demands": [0, 0, 0, 0], "capacity": 1, "diameter": 2 });
    vec![
        on(&[1], &[1]),
        on(&[0, 3], &[0, 4]),
        on(&[2; 4], &[2; 4]),
        on(&[0, 1, 2, 3, 4], &[0; 5]),
        from_json(zeros),
        generate(problem, "nodes=9 seed=2"),
    ]
}

/// Debug builds also check each predicted change of cost on the way.
#[test]
fn every_variant_passes_the_checker_on_awkward_instances() {
    for problem in PROBLEMS {
        for instance in awkward_instances(problem) {
            for options in problem.solvers.iter().flat_map(|solver| variants(solver)) {
                let outcome = start(&instance, &options).finish();
                assert!(outcome.is_ok(), "{options:?} on {:?}: {outcome:?}", instance.document());
            }
        }
    }
}

#[test]
fn every_step_has_a_line_of_pseudocode() {
    for problem in PROBLEMS {
        for solver in problem.solvers {
            for step in steps(&mut start(&sample(problem, "nodes=10"), &limited(solver.id, "", 1_500))) {
                let kind = step["kind"].as_str().unwrap();
                assert!(
                    solver.pseudocode.iter().any(|line| line.kinds.contains(&kind)),
                    "{} has none for {kind}",
                    solver.id
                );
            }
        }
    }
}

/// A new search that forgets its group would be listed as a construction.
#[test]
fn the_only_searches_among_the_constructions_repeat_one_over_fixed_settings() {
    let solvers = PROBLEMS.iter().flat_map(|problem| problem.solvers);
    let searches = solvers
        .filter(|solver| solver.group == SolverGroup::Construction && solver.effort != Effort::Construction);
    let ids: BTreeSet<_> = searches.map(|solver| solver.id).collect();
    assert_eq!(ids, BTreeSet::from(["cwdth", "golden-savings", "savings-grid"]));
}

#[test]
fn best_and_the_improver_can_start_from_a_solution() {
    for problem in PROBLEMS {
        for id in ["best", problem.improver] {
            assert!(
                problem.solvers.iter().any(|solver| solver.id == id && solver.takes_solution),
                "{} {id}",
                problem.id
            );
        }
    }
}
