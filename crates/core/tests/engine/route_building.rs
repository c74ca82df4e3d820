//! The textbook constructions for routes, against versions that price every route from scratch.

use crate::{support::*, textbook::*};
use branchline_core::{Instance, example};
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;

/// Fills one route after another. `grow` gives a route's successor, if it has one.
fn one_at_a_time(mut left: Vec<usize>, grow: impl Fn(&[usize], &[usize]) -> Option<Vec<usize>>) -> Routes {
    let mut routes = Vec::new();
    while !left.is_empty() {
        let mut route = Vec::new();
        while let Some(longer) = grow(&route, &left) {
            left.retain(|node| !longer.contains(node));
            route = longer;
        }
        routes.push(route);
    }
    routes
}

fn built(instance: &Instance, solver: &str, settings: &str) -> Routes {
    routes_of(&solve(instance, solver, settings).solution)
}

fn is_two_optimal(case: &Case, route: &[usize]) -> bool {
    (0..route.len()).flat_map(|first| (first + 1..route.len()).map(move |last| first..=last)).all(|stretch| {
        let mut other = route.to_vec();
        other[stretch].reverse();
        case.length(&other) >= case.length(route)
    })
}

fn sequential_savings(case: &Case) -> Routes {
    let is_directed = case.is_directed();
    let best = |merges: Vec<[Vec<usize>; 2]>| {
        let priced = merges.iter().map(|[a, b]| (case.length(a) + case.length(b), [&a[..], b].concat()));
        let savings = priced.map(|(apart, joined)| (apart - case.length(&joined), joined));
        savings
            .filter(|(saving, joined)| *saving >= 0 && case.fits(joined))
            .min_by_key(|(saving, _)| -saving)
            .map(|best| best.1)
    };
    one_at_a_time(case.customers(), |route, left| {
        if !route.is_empty() {
            return best(
                left.iter()
                    .flat_map(|&node| [[route.to_vec(), vec![node]], [vec![node], route.to_vec()]])
                    .collect(),
            );
        }
        let pairs = left.iter().flat_map(|&j| left.iter().map(move |&i| (i, j)));
        best(pairs.filter(|(i, j)| i < j || is_directed && i != j).map(|(i, j)| [vec![i], vec![j]]).collect())
            .or(left.first().map(|&node| vec![node]))
    })
}

/// When service starts at each stop, and when the vehicle is home. None if it is late anywhere.
fn timetable(case: &Case, windows: &[[i64; 2]], route: &[usize]) -> Option<Vec<i64>> {
    let (mut at, mut time) = (case.depot, 0);
    let call = |&node: &usize| {
        let start = (time + case.leg(at, node)).max(windows[node][0]);
        (at, time) = (node, start + i64::from(case.service_times[node]));
        (start <= windows[node][1]).then_some(start)
    };
    route.iter().chain([&case.depot]).map(call).collect()
}

/// α, λ and μ are in halves, so the criteria are in quarters.
fn insertion(case: &Case, windows: &[[i64; 2]], first: &str, [alpha, lambda, mu]: [i64; 3]) -> Routes {
    one_at_a_time(case.customers(), |route, left| {
        if route.is_empty() {
            let key = |&&node: &&usize| match first {
                "farthest" => -case.leg(case.depot, node),
                "nearest" => case.leg(case.depot, node),
                "heaviest" => -i64::from(case.demands[node]),
                _ => windows[node][1],
            };
            return left.iter().min_by_key(key).map(|&node| vec![node]);
        }
        let (stops, starts) =
            ([&[case.depot], route, &[case.depot]].concat(), timetable(case, windows, route)?);
        let best_place = |&node: &usize| {
            let priced = |place: usize| {
                let longer = Some(with(route, place, &[node])).filter(|longer| case.fits(longer))?;
                let delay = timetable(case, windows, &longer)?[place + 1] - starts[place];
                let (i, j) = (stops[place], stops[place + 1]);
                let detour = 2 * (case.leg(i, node) + case.leg(node, j)) - mu * case.leg(i, j);
                Some((alpha * detour + 2 * (2 - alpha) * delay, longer))
            };
            let (c1, longer) = (0..=route.len()).filter_map(priced).min_by_key(|place| place.0)?;
            Some((2 * lambda * case.leg(case.depot, node) - c1, longer))
        };
        left.iter().filter_map(best_place).min_by_key(|(c2, _)| -c2).map(|best| best.1)
    })
}

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn nearest_neighbour_equals_a_naive_version(case in any_case(13)) {
        let expected = one_at_a_time(case.customers(), |route, left| {
            let longer = left.iter().map(|&node| with(route, route.len(), &[node])).filter(|longer| case.fits(longer));
            longer.min_by_key(|longer| case.leg(*route.last().unwrap_or(&case.depot), longer[route.len()]))
        });
        prop_assert_eq!(built(&case.instance("cvrp"), "nearest-neighbour", ""), expected);
    }

    #[test]
    fn sequential_savings_equals_a_naive_version(case in any_case(13)) {
        prop_assert_eq!(built(&case.instance("cvrp"), "sequential-savings", ""), sequential_savings(&case));
    }

    #[test]
    fn insertion_equals_a_naive_version(
        case in any_case(13),
        first in prop::sample::select(&["farthest", "nearest", "heaviest"][..]),
        [lambda, mu] in [0..5i64, 0..5i64],
    ) {
        let settings = format!("first={first} lambda={} mu={}", lambda as f64 / 2.0, mu as f64 / 2.0);
        let expected = insertion(&case, &vec![[0, i64::MAX]; case.demands.len()], first, [2, lambda, mu]);
        prop_assert_eq!(built(&case.instance("cvrp"), "insertion", &settings), expected);
    }

    #[test]
    fn solomons_insertion_equals_a_naive_version(
        case in any_case(13),
        spans in prop::collection::vec((0..120i64, 40..90i64), 13),
        first in prop::sample::select(&["farthest", "earliest-due"][..]),
        [alpha, lambda, mu] in [0..3i64, 0..5i64, 0..5i64],
    ) {
        let case = Case { route_limit: None, ..case };
        let mut windows: Vec<_> = spans[..case.demands.len()].iter().map(|&(ready, width)| [ready, ready + width]).collect();
        windows[case.depot] = [0, 200];
        let mut document = case.document("vrptw");
        document["windows"] = json!(windows);
        let [a, l, m] = [alpha, lambda, mu].map(|halves| halves as f64 / 2.0);
        let found = built(&from_json(document), "insertion", &format!("first={first} alpha={a} lambda={l} mu={m}"));
        prop_assert_eq!(found, insertion(&case, &windows, first, [alpha, lambda, mu]));
    }

    /// The customers lie on a small grid, so many are in one line with the depot. Angles are compared by cross products.
    #[test]
    fn the_sweep_equals_a_naive_version(
        case in any_case(13),
        points in prop::collection::vec([-6..=6i64, -6..=6i64].prop_filter("off the depot", |point| *point != [0, 0]), 13),
        quarters in 0..4usize,
        [is_clockwise, inserts] in any::<[bool; 2]>(),
    ) {
        let mut points = points[..case.demands.len()].to_vec();
        points[case.depot] = [0, 0];
        let apart = |a: &[i64; 2], b: &[i64; 2]| ((a[0] - b[0]) as f64).hypot((a[1] - b[1]) as f64).round() as u32;
        let matrix = points.iter().map(|a| points.iter().map(|b| apart(a, b)).collect()).collect();
        let case = Case { matrix, route_limit: case.route_limit.map(|limit| limit / 3), ..case };
        let mut document = case.document("cvrp");
        document.as_object_mut().unwrap().remove("matrix");
        document["x"] = points.iter().map(|point| point[0]).collect();
        document["y"] = points.iter().map(|point| point[1]).collect();
        document["rounding"] = json!("nint");

        let seen = |node: usize| {
            let [x, y] = (0..quarters).fold(points[node], |[x, y], _| [y, -x]);
            [x, if is_clockwise { -y } else { y }]
        };
        let mut order = case.customers();
        order.sort_by(|&a, &b| {
            let ([ax, ay], [bx, by]) = (seen(a), seen(b));
            let is_in_second_half = |x: i64, y: i64| y < 0 || y == 0 && x < 0;
            (is_in_second_half(ax, ay), ay * bx, case.leg(case.depot, a)).cmp(&(is_in_second_half(bx, by), ax * by, case.leg(case.depot, b)))
        });
        let expected = one_at_a_time(order, |route, left| {
            let node = *left.first()?;
            let places = (0..=route.len()).rev().take(if inserts { usize::MAX } else { 1 });
            places.map(|place| with(route, place, &[node])).filter(|longer| case.fits(longer)).min_by_key(|longer| case.length(longer))
        });
        let settings = format!("two-opt=off angle={} clockwise={is_clockwise} order={}", 90 * quarters, if inserts { "insertion" } else { "angle" });
        prop_assert_eq!(built(&from_json(document), "sweep", &settings), expected);
    }

    #[test]
    fn two_opt_keeps_the_sweeps_clusters_and_leaves_no_reversal_that_gains(case in any_case(13)) {
        let case = Case { route_limit: None, ..case };
        let [plain, improved] = ["off", "on"].map(|state| built(&case.instance("cvrp"), "sweep", &format!("order=angle two-opt={state}")));
        let clusters = |routes: &Routes| Vec::from_iter(routes.iter().map(|route| BTreeSet::from_iter(route.clone())));
        prop_assert_eq!(clusters(&improved), clusters(&plain));
        prop_assert!(improved.iter().all(|route| is_two_optimal(&case, route)));
    }

    #[test]
    fn route_first_cuts_its_giant_tour_as_well_as_enumeration(case in any_case(10), is_improved in any::<bool>()) {
        let routes = built(&case.instance("cvrp"), "route-first", &format!("two-opt={is_improved}"));
        let tour = routes.concat();
        let cut = |cuts: u32| -> Routes {
            let places: Vec<_> = (0..tour.len()).collect();
            places.chunk_by(|&place, _| cuts >> place & 1 == 0).map(|places| places.iter().map(|&place| tour[place]).collect()).collect()
        };
        let splits = (0..1 << (tour.len() - 1)).map(cut).filter(|routes| routes.iter().all(|route| case.fits(route)));
        prop_assert_eq!(Some(case.cost(&routes)), splits.map(|routes| case.cost(&routes)).min());
        for place in 0..tour.len() {
            let here = if place == 0 { case.depot } else { tour[place - 1] };
            let nearest = tour[place..].iter().min_by_key(|&&node| (case.leg(here, node), node));
            prop_assert!(is_improved || nearest == Some(&tour[place]));
        }
        prop_assert!(!is_improved || is_two_optimal(&case, &tour));
    }
}

/// Predict takes a guess for right if it is weighed at the score of the next step that adds a customer.
#[test]
fn the_edge_that_is_added_next_is_weighed_at_its_score() {
    let solvers =
        ["nearest-neighbour", "sequential-savings", "sweep", "insertion"].map(|solver| ("cake-shop", solver));
    for (name, solver) in solvers.into_iter().chain([("house-calls", "insertion")]) {
        let instance = example(name).unwrap();
        let all = steps(&mut start(&instance, &options(solver, "")));
        let mut run = start(&instance, &options(solver, ""));
        for (index, _) in all.iter().enumerate() {
            let Some(next) = all[index..].iter().find(|step| step.get("stop").is_some()) else { break };
            let taken = &next["stop"]["taken"];
            let neighbour = if solver == "sweep" { &json!(0) } else { &taken["between"][0] };
            let edge = next.get("pair").cloned().unwrap_or(json!([neighbour, taken["node"]]));
            if !edge.is_null() {
                let weighed = json!(run.weigh(serde_json::from_value(edge).unwrap()).unwrap());
                assert!(
                    is_close(
                        weighed["stop"]["taken"]["score"].as_f64().unwrap(),
                        taken["score"].as_f64().unwrap()
                    ),
                    "{solver}: {next}"
                );
            }
            run.next();
        }
    }
}
