//! Steps within steps, over the whole catalogue. `INSIDE=cvrp,fsm` narrows it to some problems.

use crate::support::*;
use branchline_core::{
    InnerStep, Instance, Link, Run, RunOptions,
    catalogue::{Domain, Effort, PROBLEMS, SolverSpec},
    example,
    run::{Fact, MapView, SolutionView, Timeline, View},
};
use serde_json::Value;
use std::collections::BTreeSet;

const STEPS: usize = 400;
const DEPTH: usize = 5;

struct Case {
    name: String,
    solver: &'static SolverSpec,
    instance: Instance,
    options: RunOptions,
}

/// Each search on its small example, and each construction on a generated instance.
fn cases() -> Vec<Case> {
    let wanted = std::env::var("INSIDE").unwrap_or_default();
    let mut cases = Vec::new();
    for problem in
        PROBLEMS.iter().filter(|problem| wanted.is_empty() || wanted.split(',').any(|id| id == problem.id))
    {
        for &solver in problem.solvers {
            let mut options = options(solver.id, "");
            options.params = solver.small.map(|small| small.params()).unwrap_or_default();
            let instance = match solver.small {
                Some(small) => example(small.example).unwrap(),
                None => sample(problem, "nodes=16"),
            };
            cases.push(Case { name: format!("{} {}", problem.id, solver.id), solver, instance, options });
        }
    }
    cases
}

fn searches() -> impl Iterator<Item = Case> {
    cases().into_iter().filter(|case| case.solver.effort != Effort::Construction)
}

fn kind(fact: &Fact) -> String {
    serde_json::to_value(fact).unwrap()["kind"].as_str().unwrap().to_owned()
}

/// Visits the steps within the latest one, and goes into the first few of each kind and into those that set a record.
fn explore(run: &mut Run, path: &[u64], visit: &mut impl FnMut(&[u64], &InnerStep)) {
    let steps: Vec<_> = run.inside(path).unwrap().take(300).collect();
    assert!(!steps.is_empty(), "{} opens at {path:?} on nothing", run.solver().id);
    let mut opened = Vec::new();
    for step in steps {
        let path = [path, &[step.index]].concat();
        visit(&path, &step);
        // The moves of an annealing are all of one kind, and differ in their operator and their fate.
        let fact = serde_json::to_value(&step.fact).unwrap();
        let sort = [&fact["kind"], &fact["operator"], &fact["acceptance"]["ruling"], &step.new_best.into()]
            .map(Value::clone);
        let alike = opened.iter().filter(|&other| *other == sort).count();
        if step.opens && alike < 3 && path.len() < DEPTH {
            opened.push(sort);
            explore(run, &path, visit);
        }
    }
}

/// Explores the first few steps of each kind, and then ever fewer.
fn explore_run(run: &mut Run, mut on_step: impl FnMut(&Fact), mut visit: impl FnMut(&[u64], &InnerStep)) {
    let mut seen = Vec::new();
    while let Some(step) = run.next().filter(|_| seen.len() < STEPS) {
        on_step(&step.fact);
        seen.push(kind(&step.fact));
        let alike = seen.iter().filter(|&other| *other == kind(&step.fact)).count();
        if step.opens && alike.is_power_of_two() {
            explore(run, &[], &mut visit);
        }
    }
}

/// The case's options, and then each other choice and switch by itself.
fn variants(case: &Case) -> Vec<RunOptions> {
    let mut all = vec![case.options.clone()];
    for param in case.solver.params {
        let values = match param.domain {
            Domain::Choice { options, .. } => options.iter().map(|&option| option.into()).collect(),
            Domain::Switch { .. } => vec![true.into(), false.into()],
            _ => Vec::new(),
        };
        for value in values {
            let mut options = case.options.clone();
            options.params.insert(param.key.to_owned(), value);
            all.push(options);
        }
    }
    all
}

#[test]
fn every_search_has_a_small_example_on_which_it_opens() {
    let faults: Vec<_> = searches()
        .filter(|case| {
            let is_own = case.name.starts_with(case.instance.problem().id);
            let fits_map = !case.instance.problem().has_map() || (7..=18).contains(&case.instance.nodes());
            let is_small = case.solver.small.is_some() && fits_map;
            !(is_own && is_small && start(&case.instance, &case.options).take(STEPS).any(|step| step.opens))
        })
        .map(|case| case.name)
        .collect();
    assert_eq!(faults, [""; 0]);
}

#[test]
fn every_line_of_pseudocode_that_does_something_is_live() {
    let mut faults = BTreeSet::new();
    for case in cases() {
        // Every run ends with this one.
        let mut kinds = BTreeSet::from(["finished".to_owned()]);
        let dead_lines = |kinds: &BTreeSet<String>| {
            let acting = case.solver.pseudocode.iter().filter(|line| !line.text.ends_with(':'));
            acting.filter(|line| !line.kinds.iter().any(|&kind| kinds.contains(kind))).collect::<Vec<_>>()
        };
        for options in variants(&case) {
            let (mut outer, mut inner) = (BTreeSet::new(), BTreeSet::new());
            explore_run(
                &mut start(&case.instance, &options),
                |fact| _ = outer.insert(kind(fact)),
                |_, step| _ = inner.insert(kind(&step.fact)),
            );
            kinds.extend(outer.into_iter().chain(inner));
            if dead_lines(&kinds).is_empty() {
                break;
            }
        }
        if case.solver.params.iter().any(|param| param.key == "islands") {
            let mut run = start(&case.instance, &options("best", "islands=2"));
            kinds.extend(crate::islands::first_shared_stage(&mut run).iter().map(|step| kind(&step.fact)));
        }
        faults.extend(dead_lines(&kinds).iter().map(|line| format!("{}: {}", case.name, line.text)));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn an_inner_steps_cost_is_the_checkers_wherever_its_solution_is_feasible() {
    let mut faults = BTreeSet::new();
    for case in searches() {
        explore_run(
            &mut start(&case.instance, &case.options),
            |_| {},
            |_, step| {
                let verdict = case.instance.check(&step.solution);
                if verdict.feasible && (verdict.cost - step.cost).abs() > 1e-6 * verdict.cost.max(1.0) {
                    faults.insert(format!("{} at {}", case.name, kind(&step.fact)));
                }
            },
        );
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn opening_steps_never_changes_the_run() {
    for mut case in searches() {
        case.options.evaluations = Some(600);
        let mut opened = start(&case.instance, &case.options);
        for expected in start(&case.instance, &case.options).take(60) {
            assert_eq!(opened.next().unwrap(), expected, "{}", case.name);
            assert_eq!(opened.inside(&[]).unwrap().next().is_some(), expected.opens, "{}", case.name);
        }
        assert_eq!(opened.finish(), start(&case.instance, &case.options).finish(), "{}", case.name);
    }
}

#[test]
fn a_step_that_lowers_the_best_cost_names_the_inner_step_that_did() {
    let mut faults = BTreeSet::new();
    for case in searches() {
        let mut run = start(&case.instance, &case.options);
        let mut best = None;
        while let Some(step) = run.next().filter(|step| step.index < 60) {
            let sense = case.instance.problem().sense;
            let has_improved = best.is_some_and(|best: f64| sense.gap(step.cost, best) < -1e-4);
            // A construction, or a move that is a step itself, is the improvement as a whole.
            let has_parts = || run.inside(&[]).unwrap().filter(|inner| inner.opens).count() > 8;
            if has_improved
                && step.opens
                && { has_parts }()
                && !run.inside(&[]).unwrap().any(|inner| inner.new_best)
            {
                faults.insert(format!("{} at {}", case.name, kind(&step.fact)));
            }
            best = (step.evaluations > 0).then_some(step.cost);
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_timeline_shows_the_same_inner_steps_in_any_order() {
    for case in searches() {
        let mut run = start(&case.instance, &case.options);
        let Some(step) = run.by_ref().take(STEPS).filter(|step| step.opens).nth(1) else { continue };
        let mut visited = Vec::new();
        explore(&mut run, &[], &mut |path, inner| visited.push((path.to_vec(), inner.clone())));

        let mut timeline = Timeline::new(start(&case.instance, &case.options));
        while !timeline.seek(step.index + 3, 1.0) {}
        while !timeline.seek(step.index, 1.0) {}
        let outer = timeline.frame().unwrap();
        assert!(outer.opens);
        for (path, inner) in visited.iter().rev().step_by(visited.len().div_ceil(40)) {
            let frame = timeline.frame_inside(path).unwrap();
            let place = frame.inside.unwrap();
            assert_eq!((frame.fact.as_ref(), frame.opens), (Some(&inner.fact), inner.opens), "{}", case.name);
            assert_eq!((&place.path, place.trail.len(), &place.trail[0]), (path, path.len(), &step.fact));
            assert_eq!(place.records.contains(&inner.index), inner.new_best);
            assert!(matches!(
                frame.views.last(),
                Some(View::Map(MapView { main: true, .. }) | View::Solution(SolutionView { main: true, .. }))
            ));
        }
        let last = timeline.frame_inside(&[u64::MAX]).unwrap().inside.unwrap();
        assert_eq!((last.path[0], last.length), (last.length, run.inside(&[]).unwrap().count() as u64));
        assert_eq!(timeline.frame().unwrap(), outer);
    }
}

#[test]
fn a_place_that_does_not_exist_is_refused() {
    let instance = example("blackboard").unwrap();
    let mut run = start(&instance, &options("best", ""));
    assert_eq!(run.inside(&[]).unwrap().count(), 0);
    run.nth(1);
    for path in [&[0][..], &[u64::MAX], &[1; 40]] {
        assert!(run.inside(path).is_err_and(|error| error.cause.starts_with("There is no step 2.")));
    }
    let mut timeline = Timeline::new(start(&instance, &options("clarke-wright", "")));
    timeline.seek(3, 1.0);
    assert_eq!(timeline.frame_inside(&[1]).unwrap_err().cause, "There is no step 3.1.");
}

#[test]
fn only_steps_that_open_say_so() {
    let steps = steps(&mut start(&example("blackboard").unwrap(), &limited("best", "", 500)));
    assert_eq!(steps[1]["opens"], Value::Bool(true));
    assert!(steps.last().unwrap().get("opens").is_none());
}

#[test]
fn a_link_holds_the_place() {
    let mut link = Link::new(example("blackboard").unwrap(), options("best", ""));
    link.step = 12;
    link.inside = vec![3, 5];
    let fragment = link.to_fragment().unwrap();
    assert!(fragment.contains("&t=12&in=3.5&"));
    assert_eq!(Link::parse(&fragment).unwrap().inside, [3, 5]);
}
