//! What holds for every solver in the catalogue.

use crate::support::*;
use branchline_core::{
    Instance, Run, RunOptions,
    catalogue::{PROBLEMS, SolverSpec},
    run::Timeline,
};
use std::collections::BTreeSet;

fn every_solver(nodes: usize) -> impl Iterator<Item = (Instance, &'static SolverSpec, RunOptions)> {
    PROBLEMS.iter().flat_map(move |problem| {
        let instance = sample(problem, &format!("nodes={nodes}"));
        problem.solvers.iter().map(move |&solver| (instance.clone(), solver, limited(solver.id, "", 700)))
    })
}

#[test]
fn watching_a_run_does_not_change_it() {
    for (instance, solver, options) in every_solver(11) {
        let silent = start(&instance, &options).finish().unwrap();
        let mut watched = start(&instance, &options);
        watched.nth(2);
        assert_eq!(watched.finish().unwrap(), silent, "{}", solver.id);
        let last = start(&instance, &options).last().unwrap();
        assert!(
            (last.cost - silent.cost).abs() <= 1e-6 * silent.cost && last.evaluations == silent.evaluations,
            "{}",
            solver.id
        );
    }
}

#[test]
fn the_smallest_instances_are_solved() {
    for (instance, solver, options) in every_solver(2).chain(every_solver(3)).chain(every_solver(4)) {
        assert!(start(&instance, &options).finish().is_ok(), "{}", solver.id);
    }
}

#[test]
fn every_step_has_a_line_of_pseudocode() {
    for (instance, solver, options) in every_solver(11) {
        for step in steps(&mut start(&instance, &options)) {
            let kind = step["kind"].as_str().unwrap();
            assert!(solver.pseudocode.iter().any(|line| line.kinds.contains(&kind)), "{}: {kind}", solver.id);
        }
    }
}

#[test]
fn the_changes_to_the_picture_add_up_to_the_solution() {
    let mut run = start(&generate("cmst", "nodes=30"), &Default::default());
    let mut picture = BTreeSet::new();
    for step in run.by_ref() {
        assert!(
            step.removed.iter().all(|edge| picture.remove(edge))
                && step.added.iter().all(|&edge| picture.insert(edge))
        );
    }
    assert_eq!(
        Vec::from_iter(picture),
        crate::naive::sorted(run.finish().unwrap().solution.edges().unwrap())
    );
}

#[test]
fn any_step_looks_the_same_from_either_direction() {
    for (instance, solver, options) in every_solver(11) {
        let mut timeline = Timeline::new(start(&instance, &options));
        let mut view = |step| {
            while !timeline.seek(step, 1.0) {}
            let frame = timeline.frame().unwrap();
            (frame.step, frame.fact, frame.cost, frame.drawing, frame.views, frame.panel)
        };
        let length = start(&instance, &options).count() as u64;
        let forwards: Vec<_> = (0..=length).map(&mut view).collect();
        for step in (0..=length).rev().chain([length, 1, length / 2]) {
            assert_eq!(view(step), forwards[step as usize], "{}", solver.id);
        }
        assert_eq!(view(u64::MAX), forwards[length as usize]);
    }
}

#[test]
fn a_growing_route_keeps_its_colour() {
    let mut timeline =
        Timeline::new(start(&branchline_core::example("sunflower").unwrap(), &Default::default()));
    let mut before: Vec<branchline_core::run::Group> = Vec::new();
    for step in 0..200 {
        timeline.seek(step, 1.0);
        let groups = timeline.frame().unwrap().drawing.groups;
        for group in &groups {
            let parts = before.iter().filter(|old| group.nodes.contains(&old.nodes[0]));
            let tints: Vec<_> = parts.filter_map(|old| old.tint).collect();
            assert!(tints.is_empty() || tints.contains(&group.tint.unwrap()));
        }
        before = groups;
    }
    assert_eq!(before.iter().map(|group| group.tint).collect::<BTreeSet<_>>().len(), before.len());
}

#[test]
fn bad_options_are_refused_with_a_remedy() {
    let instance = generate("cvrp", "");
    let message = |options| Run::start(&instance, &options, || 0.0).err().unwrap().to_string();
    assert_eq!(
        message(options("clarke-wright", "lambda=9")),
        "lambda cannot be \"9\". Give a number from 0 to 5."
    );
    assert_eq!(
        message(options("clarke-wright", "alpha=1")),
        "clarke-wright has no parameter \"alpha\". It takes lambda, mu, nu, formula."
    );
    assert!(message(options("clarke-wright", "mu=NaN")).starts_with("mu cannot be"));
    assert!(message(options("esau-williams", "")).contains("Choose one of clarke-wright"));
    assert!(message(limited("clarke-wright", "", 0)).contains("evaluations is 0"));
    let large = Run::start(&generate("cmst", "nodes=4000"), &options("master-slave", ""), || 0.0);
    assert!(large.err().unwrap().cause.contains("at most 3001 nodes"));
}

proptest::proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn finishing_at_once_ends_where_the_steps_do(instance in any_instance("cvrp"), [lambda, mu, nu] in weights()) {
        let options = options("clarke-wright", &format!("lambda={lambda} mu={mu} nu={nu}"));
        let (mut at_once, mut stepped) = (start(&instance, &options), start(&instance, &options));
        let count = stepped.by_ref().count() as u64;
        assert_eq!((at_once.finish().unwrap(), at_once.steps()), (stepped.finish().unwrap(), count));
    }
}
