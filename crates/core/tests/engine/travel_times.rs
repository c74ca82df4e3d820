//! Time windows with a speed, a matrix of travel times or a clock.

use crate::support::*;
use branchline_core::{Error, Instance, Run, Solution, read};
use proptest::prelude::*;
use serde_json::{Value, json};

/// Three stops on a line, 30 apart, with windows in minutes after midnight.
fn day(timing: Value) -> Result<Instance, Error> {
    let document = json!({
        "branchline": 1, "problem": "vrptw", "labels": ["Yard", "Ash", "Elm"], "x": [0, 30, 60], "y": [0, 0, 0],
        "windows": [[480, 1020], [540, 600], [480, 530]], "timing": timing,
    });
    read(document.to_string().as_bytes(), &Default::default())
}

fn clock(speed: f64) -> Value {
    json!({ "unit": "minutes", "clock": { "pattern": "HH:mm" }, "speed": speed })
}

#[test]
fn arrivals_and_faults_are_told_on_the_clock() {
    let instance = day(clock(120.0)).unwrap();
    let outcome = solve(&instance, "cwdth", "");
    let lines: Vec<_> = instance.print(&outcome.solution).iter().map(|line| line[13..].to_owned()).collect();
    assert_eq!(lines, ["Elm Ash", "08:30  Elm", "08:45  Ash, waits until 09:00", "09:15  Yard"]);
    let late = instance.check(&Solution::Routes { routes: vec![vec![1, 2]] });
    assert_eq!(late.violations, ["Route 1 reaches node Elm at 09:15, after its window closes at 08:50."]);
}

#[test]
fn the_speed_that_an_error_names_is_the_least_that_works() {
    let error = day(json!({ "unit": "minutes" })).unwrap_err();
    assert!(error.remedy.contains("at least 72") && error.question.unwrap().flag == "speed");
    assert!(day(clock(72.0)).is_ok() && day(clock(71.0)).is_err());
}

#[test]
fn a_file_of_travel_times_is_matched_by_its_labels() {
    let instance = day(clock(120.0)).unwrap();
    let with = |times: &str| instance.with(&flags(json!({ "times": times })));
    let timed = with(",Elm,Yard,Ash\nElm,0,21,5\nYard,20,0,10\nAsh,6,11,0").unwrap();
    assert_eq!(timed.document().timing.matrix, [[0.0, 10.0, 20.0], [11.0, 0.0, 6.0], [21.0, 5.0, 0.0]]);
    assert_eq!(timed.document().timing.speed, None);
    assert!(with(",Elm,Yard,Oak\nElm,0,21,5\nYard,20,0,10\nOak,6,11,0").unwrap_err().cause.contains("Ash"));
}

/// The cheapest way to serve the customers from `node` on, as the checker judges it.
fn optimum(instance: &Instance, routes: &[Vec<usize>], node: usize) -> Option<f64> {
    if node == instance.nodes() {
        let verdict = instance.check(&Solution::Routes { routes: routes.to_vec() });
        return verdict.feasible.then_some(verdict.cost);
    }
    let mut choices = vec![[routes, &[vec![node]]].concat()];
    for (route, place) in
        (0..routes.len()).flat_map(|route| (0..=routes[route].len()).map(move |place| (route, place)))
    {
        let mut choice = routes.to_vec();
        choice[route].insert(place, node);
        choices.push(choice);
    }
    choices.iter().filter_map(|choice| optimum(instance, choice, node + 1)).reduce(f64::min)
}

proptest! {
    #![proptest_config(cases(16))]

    #[test]
    fn solvers_go_by_travel_times_that_are_not_the_distances(
        times in prop::collection::vec(prop::collection::vec(10..20u32, 6), 6),
        readies in prop::collection::vec(0..50u32, 5),
        open in any::<bool>(),
        limit in prop::option::of(2..4usize),
    ) {
        let windows: Vec<_> = [[0, 200]].into_iter().chain(readies.iter().map(|&ready| [ready, ready + 20])).collect();
        let instance = from_json(json!({
            "problem": "vrptw", "x": [0, 90, 20, -70, 5, 60], "y": [0, 10, 80, 30, -3, -50], "windows": windows,
            "timing": { "matrix": times }, "fleet": { "open": open, "limit": limit },
        }));
        let least = optimum(&instance, &[], 1);
        for solver in instance.problem().solvers {
            let budget = if solver.id == "best" { 2_000 } else { 130 };
            match Run::start(&instance, &limited(solver.id, "", budget), || 0.0).unwrap().finish() {
                Ok(outcome) => prop_assert!(solver.id != "best" || is_close(outcome.cost, least.unwrap())),
                Err(error) => prop_assert!(error.cause.contains("on vehicles: it") && (solver.id != "best" || least.is_none())),
            }
        }
    }
}
