//! Local search and tabu search, against neighbourhoods that are written out as whole solutions.

use crate::{support::*, textbook::*};
use branchline_core::{Instance, Link, Run, RunOptions, Solution, example};
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeMap;

const ON_ROUTES: [&str; 5] = ["two-opt", "or-opt", "relocate", "swap", "two-opt-star"];
const ON_A_TOUR: [&str; 3] = ["two-opt", "or-opt", "three-opt"];

fn reversed(stops: &[usize]) -> Vec<usize> {
    stops.iter().rev().copied().collect()
}

fn within(operator: &str, route: &[usize]) -> Vec<Vec<usize>> {
    let mut all = Vec::new();
    for (i, j) in (0..route.len()).flat_map(|i| (i + 1..=route.len()).map(move |j| (i, j))) {
        let (stretch, rest) = (&route[i..j], [&route[..i], &route[j..]].concat());
        match operator {
            "two-opt" => all.push(with(&rest, i, &reversed(stretch))),
            "or-opt" if stretch.len() <= 3 => {
                for place in (0..=rest.len()).filter(|&place| place != i) {
                    all.extend([with(&rest, place, stretch), with(&rest, place, &reversed(stretch))]);
                }
            }
            "three-opt" => {
                for (a, b) in (0..=stretch.len()).map(|cut| stretch.split_at(cut)) {
                    for (a, b) in
                        [a.to_vec(), reversed(a)].iter().flat_map(|a| [(a, b.to_vec()), (a, reversed(b))])
                    {
                        all.extend([
                            with(&rest, i, &[&a[..], &b].concat()),
                            with(&rest, i, &[&b[..], a].concat()),
                        ]);
                    }
                }
            }
            _ => {}
        }
    }
    all
}

fn between(operator: &str, first: &[usize], second: &[usize], is_directed: bool) -> Vec<[Vec<usize>; 2]> {
    let mut all = Vec::new();
    for (i, j) in (0..=first.len()).flat_map(|i| (0..=second.len()).map(move |j| (i, j))) {
        let ((a, b), (c, d)) = (first.split_at(i), second.split_at(j));
        match (operator, b, d) {
            ("relocate", [u, b @ ..], _) => all.push([[a, b].concat(), [c, &[*u], d].concat()]),
            ("swap", [u, b @ ..], [v, d @ ..]) => all.push([[a, &[*v], b].concat(), [c, &[*u], d].concat()]),
            ("two-opt-star", ..) => {
                all.push([[a, d].concat(), [c, b].concat()]);
                all.extend((!is_directed).then(|| [[a, &reversed(c)].concat(), [&reversed(b), d].concat()]));
            }
            _ => {}
        }
    }
    all
}

/// Those that keep to the limits, in a fleet of so many vehicles.
fn neighbours(case: &Case, routes: &Routes, operators: &[&str], vehicles: usize) -> Vec<Routes> {
    let (routes, is_directed) = ([routes.clone(), vec![Vec::new()]].concat(), case.is_directed());
    let mut all = Vec::new();
    for (operator, r) in operators.iter().flat_map(|operator| (0..routes.len()).map(move |r| (operator, r))) {
        for route in within(operator, &routes[r]) {
            all.push([&routes[..r], &[route], &routes[r + 1..]].concat());
        }
        for s in (0..routes.len()).filter(|&s| s != r) {
            for [first, second] in between(operator, &routes[r], &routes[s], is_directed) {
                let mut other = routes.clone();
                (other[r], other[s]) = (first, second);
                all.push(other);
            }
        }
    }
    all.iter_mut().for_each(|routes| routes.retain(|route| !route.is_empty()));
    all.retain(|routes| routes.len() <= vehicles && routes.iter().all(|route| case.fits(route)));
    all
}

/// A tour is a ring, so the moves are made from every city as the first. Where directions differ, the start is never
/// within a stretch that is reversed, and those moves are left to the search's discretion.
fn tours_around(case: &Case, stops: &[usize], operators: &[&str]) -> Vec<Routes> {
    let mut ring = [&[case.depot], stops].concat();
    let mut all = Vec::new();
    for _ in 0..if case.is_directed() { 1 } else { ring.len() } {
        for rest in operators.iter().flat_map(|operator| within(operator, &ring[1..])) {
            let mut tour = [&ring[..1], &rest].concat();
            let start = tour.iter().position(|&city| city == case.depot).unwrap();
            tour.rotate_left(start);
            all.push(vec![tour[1..].to_vec()]);
        }
        ring.rotate_left(1);
    }
    all
}

fn switched<'a>(operators: &[&'a str], switches: &[bool], is_first: bool) -> (Vec<&'a str>, String) {
    let pairs = || operators.iter().zip(switches);
    let settings: Vec<_> = pairs().map(|(key, is_on)| format!("{key}={is_on}")).collect();
    let on = pairs().filter(|(_, is_on)| **is_on).map(|(&key, _)| key).collect();
    (on, format!("{} improvement={}", settings.join(" "), if is_first { "first" } else { "best" }))
}

/// Each move gains just what it says, the best gains no less than any neighbour, and at the end none gains.
fn assert_descends(case: &Case, mut run: Run, is_first: bool, around: impl Fn(&Routes) -> Vec<Routes>) {
    let least =
        |routes: &Routes| around(routes).iter().map(|other| case.cost(other)).min().unwrap_or(i64::MAX);
    run.next();
    let mut before = routes_of(&run.solution());
    while let Some(step) = run.next().map(|step| json!(step)).filter(|step| step["kind"] == "move-made") {
        let after = routes_of(&run.solution());
        let change = case.cost(&after) - case.cost(&before);
        assert!(change < 0 && step["taken"]["delta"] == change as f64, "{step}");
        assert!(is_first || case.cost(&after) <= least(&before), "{step}");
        before = after;
    }
    assert!(least(&before) >= case.cost(&before), "{before:?}");
    assert_eq!(run.finish().unwrap().cost, case.cost(&before) as f64);
}

fn starting_from(solution: Solution, solver: &str, settings: &str) -> RunOptions {
    let mut options = options(solver, settings);
    options.from = Some(solution);
    options
}

proptest! {
    #![proptest_config(cases(80))]

    #[test]
    fn a_descent_on_routes_ends_where_enumeration_finds_no_gain(
        case in any_case(10), switches in [prop::bool::weighted(0.6); 5], [is_first, is_limited] in any::<[bool; 2]>(),
    ) {
        let (on, settings) = switched(&ON_ROUTES, &switches, is_first);
        let first = solve(&case.instance("cvrp"), "nearest-neighbour", "").solution;
        let vehicles = if is_limited { routes_of(&first).len() } else { case.demands.len() };
        let instance = case.instance("cvrp").with(&flags(json!({ "vehicles": vehicles }))).unwrap();
        let run = start(&instance, &starting_from(first, "local-search", &settings));
        assert_descends(&case, run, is_first, |routes| neighbours(&case, routes, &on, vehicles));
    }

    #[test]
    fn a_descent_on_a_tour_ends_where_enumeration_finds_no_gain(
        case in any_case(10), switches in any::<[bool; 3]>(), is_first in any::<bool>(),
    ) {
        let (on, settings) = switched(&ON_A_TOUR, &switches, is_first);
        let run = start(&case.instance("tsp"), &options("local-search", &format!("start=random {settings}")));
        assert_descends(&case, run, is_first, |routes| tours_around(&case, &routes[0], &on));
    }
}

/// How often each edge is driven.
fn edges(case: &Case, routes: &Routes) -> BTreeMap<[usize; 2], usize> {
    let mut counts = BTreeMap::new();
    for route in routes {
        for leg in [&[case.depot], &route[..], &[case.depot]].concat().windows(2) {
            *counts.entry([leg[0].min(leg[1]), leg[0].max(leg[1])]).or_default() += 1;
        }
    }
    counts
}

proptest! {
    #![proptest_config(cases(20))]

    #[test]
    fn tabu_search_makes_the_best_move_that_is_not_tabu(case in any_case(8), tenure in 0..5u64) {
        let case = Case { is_open: false, ..case };
        prop_assume!(!case.is_directed());
        let mut run = start(&case.instance("cvrp"), &options("tabu-search", &format!("tenure={tenure} iterations=12")));
        run.next();
        let mut current = routes_of(&run.solution());
        let (mut best, mut tabu_until) = (case.cost(&current), BTreeMap::new());
        let only = |own: &Routes, other: &Routes| {
            let [own, other] = [own, other].map(|routes| edges(&case, routes));
            Vec::from_iter(own.iter().filter(|&(edge, count)| count > other.get(edge).unwrap_or(&0)).map(|(&edge, _)| edge))
        };
        for iteration in 1..=12 {
            let is_allowed = |other: &Routes| {
                let added = only(other, &current);
                !added.is_empty() && (case.cost(other) < best || added.iter().all(|edge| tabu_until.get(edge) < Some(&iteration)))
            };
            let allowed = neighbours(&case, &current, &ON_ROUTES, usize::MAX).into_iter().filter(is_allowed);
            let Some(least) = allowed.map(|other| case.cost(&other)).min() else {
                prop_assert_eq!(&json!(run.next())["kind"], "no-move-allowed");
                break;
            };
            run.next();
            let next = routes_of(&run.inside(&[]).unwrap().last().unwrap().solution);
            prop_assert!(is_allowed(&next) && case.cost(&next) == least, "{current:?} to {next:?}");
            tabu_until.extend(only(&current, &next).into_iter().map(|edge| (edge, iteration + tenure)));
            (current, best) = (next, best.min(least));
        }
        prop_assert_eq!(run.finish().unwrap().cost, best as f64);
    }
}

fn first_cost(instance: &Instance, options: &RunOptions) -> f64 {
    start(instance, options).next().unwrap().cost
}

#[test]
fn the_improver_starts_from_every_construction_of_its_problem() {
    for instance in ["cake-shop", "postmarks"].map(|name| example(name).unwrap()) {
        let problem = instance.problem();
        let constructions = problem.solvers.iter().filter(|solver| {
            json!([solver.group, solver.effort]) == json!(["construction", { "type": "construction" }])
        });
        for construction in constructions {
            let options = options(problem.improver, &format!("start={}", construction.id));
            assert!(is_close(first_cost(&instance, &options), solve(&instance, construction.id, "").cost));
        }
    }
}

#[test]
fn a_given_solution_is_kept_in_the_link_and_checked() {
    let instance = example("blackboard").unwrap();
    let star = Solution::Routes { routes: (1..8).map(|node| vec![node]).chain([Vec::new()]).collect() };
    for solver in ["local-search", "tabu-search"] {
        let fragment =
            Link::new(instance.clone(), starting_from(star.clone(), solver, "")).to_fragment().unwrap();
        assert!(is_close(
            first_cost(&instance, &Link::parse(&fragment).unwrap().options),
            instance.check(&star).cost
        ));
    }
    let refusal = |options| Run::start(&instance, &options, || 0.0).err().unwrap().to_string();
    let overloaded = Solution::Routes { routes: vec![(1..8).collect()] };
    assert!(refusal(starting_from(overloaded, "local-search", "")).contains("above the capacity"));
    assert!(refusal(starting_from(star, "sweep", "")).contains("local-search, tabu-search, best"));
}

#[test]
fn three_opt_refuses_a_large_instance_and_says_what_to_do() {
    let error = Run::start(&generate("tsp", "nodes=401"), &options("local-search", "three-opt=on"), || 0.0)
        .err()
        .unwrap();
    assert!(error.cause.contains("at most 400") && error.remedy.contains("three-opt off"));
}
