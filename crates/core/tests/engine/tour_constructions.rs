//! Insertion, greedy edge, the double tree and Christofides, against naive versions and enumeration.

use crate::support::*;
use branchline_core::{Instance, Solution};
use proptest::prelude::*;
use serde_json::{Value, json};

type Edge = [usize; 2];

fn length(instance: &Instance, [from, to]: Edge) -> f64 {
    if from == to { 0.0 } else { instance.distance(from, to).unwrap() }
}

fn legs(tour: &[usize]) -> Vec<Edge> {
    (0..tour.len()).map(|index| [tour[index], tour[(index + 1) % tour.len()]]).collect()
}

fn tour_by(instance: &Instance, solver: &str, settings: &str) -> Vec<usize> {
    let Solution::Tour { tour } = solve(instance, solver, settings).solution else { panic!("no tour") };
    tour
}

fn first_least<T>(items: impl Iterator<Item = T>, key: impl Fn(&T) -> f64) -> T {
    items.min_by(|a, b| key(a).total_cmp(&key(b))).unwrap()
}

pub fn plane_instance(most: usize) -> impl Strategy<Value = Instance> {
    let layouts = prop::sample::select(&["uniform", "clustered", "grid"][..]);
    (2..=most, layouts, 0..1000).prop_map(|(nodes, layout, seed)| {
        generate("tsp", &format!("nodes={nodes} layout={layout} seed={seed}"))
    })
}

fn symmetric_instance() -> impl Strategy<Value = Instance> {
    prop_oneof![tied_instance("tsp", 14), plane_instance(20)]
}

fn any_tour_instance() -> impl Strategy<Value = Instance> {
    let matrix = |nodes| prop::collection::vec(prop::collection::vec(0..15u32, nodes), nodes);
    let directed = (3..12usize)
        .prop_flat_map(matrix)
        .prop_map(|matrix| from_json(json!({ "problem": "tsp", "matrix": matrix })));
    prop_oneof![2 => symmetric_instance(), 1 => directed]
}

/// The shortest tour, by trying every order.
pub fn shortest_tour(instance: &Instance) -> f64 {
    fn onward(table: &[Vec<f64>], here: usize, left: u32) -> f64 {
        let next = (1..table.len()).filter(|city| left >> city & 1 == 1);
        let ways = next.map(|city| table[here][city] + onward(table, city, left ^ (1 << city)));
        ways.reduce(f64::min).unwrap_or(table[here][0])
    }
    let cities = 0..instance.nodes();
    let table: Vec<Vec<_>> =
        cities.clone().map(|a| cities.clone().map(|b| length(instance, [a, b])).collect()).collect();
    onward(&table, 0, (1 << table.len()) - 2)
}

/// `drawn` gives the cities' order where the rule does not.
fn naive_insertion(instance: &Instance, rule: &str, drawn: &[usize]) -> Vec<usize> {
    let d = |from, to| length(instance, [from, to]);
    let mut tour = vec![instance.document().depot];
    while tour.len() < instance.nodes() {
        let mut edges = legs(&tour);
        edges.sort_unstable();
        let price = |city, [a, b]: Edge| d(a, city) + d(city, b) - d(a, b);
        let place = |city| first_least(edges.iter().copied(), |&edge| price(city, edge));
        let reach = |city| tour.iter().map(|&other| d(other, city)).fold(f64::INFINITY, f64::min);
        let city =
            first_least((0..instance.nodes()).filter(|city| !tour.contains(city)), |&city| match rule {
                "nearest" => reach(city),
                "farthest" => -reach(city),
                "cheapest" => price(city, place(city)),
                _ => drawn.iter().position(|&other| other == city).unwrap() as f64,
            });
        let index = tour.iter().position(|&other| other == place(city)[0]).unwrap();
        tour.insert(index + 1, city);
    }
    tour
}

/// Each edge of the sorted list until one path is left, and whether it is taken.
fn naive_greedy(instance: &Instance) -> Vec<(Edge, bool)> {
    let (cities, is_directed) = (instance.nodes(), instance.info().directed);
    let pairs = (0..cities).flat_map(|a| (0..cities).map(move |b| [a, b]));
    let mut list: Vec<_> = pairs.filter(|[a, b]| a < b || (is_directed && a != b)).collect();
    list.sort_by(|&a, &b| length(instance, a).total_cmp(&length(instance, b)));
    let (mut taken, mut verdicts, mut path_of) = (Vec::<Edge>::new(), Vec::new(), Vec::from_iter(0..cities));
    for edge in list {
        if taken.len() + 1 == cities {
            break;
        }
        let has_room = |side: usize| match is_directed {
            true => taken.iter().all(|other| other[side] != edge[side]),
            false => taken.iter().filter(|other| other.contains(&edge[side])).count() < 2,
        };
        let [one, other] = edge.map(|end| path_of[end]);
        let is_taken = has_room(0) && has_room(1) && one != other;
        if is_taken {
            taken.push(edge);
            path_of.iter_mut().filter(|path| **path == one).for_each(|path| *path = other);
        }
        verdicts.push((edge, is_taken));
    }
    verdicts
}

/// Fleury's rule, by backtracking: the first walk over all edges, with the lowest neighbours tried first.
fn naive_walk(edges: &[Edge], here: usize) -> Option<Vec<usize>> {
    if edges.is_empty() {
        return Some(vec![here]);
    }
    let own = edges.iter().enumerate().filter(|(_, edge)| edge.contains(&here));
    let mut ways: Vec<_> = own.map(|(index, [a, b])| (a + b - here, index)).collect();
    ways.sort_unstable();
    ways.dedup_by_key(|way| way.0);
    ways.into_iter().find_map(|(next, index)| {
        let rest = [&edges[..index], &edges[index + 1..]].concat();
        Some([vec![here], naive_walk(&rest, next)?].concat())
    })
}

fn least_matching(instance: &Instance, cities: &[usize]) -> f64 {
    let Some((&first, others)) = cities.split_first() else { return 0.0 };
    let with = |index: usize| {
        let rest = [&others[..index], &others[index + 1..]].concat();
        length(instance, [first, others[index]]) + least_matching(instance, &rest)
    };
    (0..others.len()).map(with).fold(f64::INFINITY, f64::min)
}

fn edges_in(list: &Value) -> Vec<Edge> {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| serde_json::from_value(item["edge"].clone()).unwrap())
        .collect()
}

fn total(instance: &Instance, edges: &[Edge]) -> f64 {
    edges.iter().map(|&edge| length(instance, edge)).sum()
}

/// City 0 is next to all others, which makes those the leaves of the tree, with any distances between them.
fn star(leaves: usize, cell: impl Fn(usize, usize) -> f64) -> Instance {
    let row = |high| {
        Vec::from_iter((0..high).map(|low| if low == 0 { 0.0 } else { 1.0 + cell(high - 1, low - 1) }))
    };
    from_json(json!({ "problem": "tsp", "matrix": Vec::from_iter((0..=leaves).map(row)) }))
}

fn matching_of(instance: &Instance) -> Vec<Edge> {
    edges_in(&json!(start(instance, &options("christofides", "")).nth(2).unwrap())["pairs"])
}

proptest! {
    #![proptest_config(cases(100))]

    #[test]
    fn insertion_equals_a_naive_version(instance in any_tour_instance()) {
        let steps = steps(&mut start(&instance, &options("insertion", "rule=random")));
        let drawn: Vec<_> = steps.iter().filter_map(|step| Some(step["city"].as_u64()? as usize)).collect();
        for rule in ["nearest", "farthest", "cheapest", "random"] {
            prop_assert_eq!(tour_by(&instance, "insertion", &format!("rule={rule}")), naive_insertion(&instance, rule, &drawn));
        }
    }

    #[test]
    fn greedy_takes_and_passes_over_the_edges_of_a_sorted_list(instance in any_tour_instance()) {
        let mut verdicts = Vec::new();
        for step in steps(&mut start(&instance, &options("greedy-edge", ""))).iter().filter(|step| step["kind"] == "paths-joined") {
            verdicts.extend(edges_in(&step["passed"]).into_iter().map(|edge| (edge, false)));
            verdicts.push((serde_json::from_value(step["taken"]["edge"].clone()).unwrap(), true));
        }
        prop_assert_eq!(&verdicts, &naive_greedy(&instance));
        let tour = legs(&tour_by(&instance, "greedy-edge", ""));
        let has = |[a, b]: Edge| tour.contains(&[a, b]) || (!instance.info().directed && tour.contains(&[b, a]));
        prop_assert!(verdicts.into_iter().all(|(edge, is_taken)| !is_taken || has(edge)));
    }

    #[test]
    fn a_tree_becomes_the_tour_of_its_first_visits(instance in symmetric_instance()) {
        prop_assume!((2..15).contains(&instance.nodes()));
        let least_tree = solve(&instance.with(&flags(json!({ "problem": "mst" }))).unwrap(), "kruskal", "").cost;
        for solver in ["double-tree", "christofides"] {
            let steps = steps(&mut start(&instance, &options(solver, "")));
            let tree = edges_in(&steps[0]["edges"]);
            prop_assert!(is_close(total(&instance, &tree), least_tree));
            let added = if solver == "double-tree" { tree.clone() } else { edges_in(&steps[2]["pairs"]) };
            let mut tour = Vec::new();
            for city in naive_walk(&[tree, added].concat(), instance.document().depot).unwrap() {
                tour.extend(Some(city).filter(|city| !tour.contains(city)));
            }
            prop_assert_eq!(tour_by(&instance, solver, ""), tour);
        }
    }

    #[test]
    fn the_matching_equals_enumeration(pairs in 1..=5usize, spread in 2..200u32, cells in prop::collection::vec(0..1_000u32, 100)) {
        let instance = star(2 * pairs, |a, b| f64::from(cells[10 * a + b] % spread) / 7.0);
        let (matching, leaves) = (matching_of(&instance), Vec::from_iter(1..=2 * pairs));
        let mut matched = matching.concat();
        matched.sort_unstable();
        prop_assert_eq!(&matched, &leaves);
        prop_assert!(is_close(total(&instance, &matching), least_matching(&instance, &leaves)));
    }

    #[test]
    fn the_guarantees_hold_in_the_plane(instance in plane_instance(8)) {
        let optimum = shortest_tour(&instance);
        for (solver, factor) in [("christofides", 1.5), ("double-tree", 2.0)] {
            let outcome = solve(&instance, solver, "");
            prop_assert!(outcome.cost <= factor * optimum + 1e-9 && outcome.lower_bound.unwrap() <= optimum);
        }
    }
}

proptest! {
    #![proptest_config(cases(60))]

    /// Points in the plane nest blossoms and open them again, which needs more of them than can be enumerated plainly.
    #[test]
    fn a_larger_matching_equals_a_recursion_over_sets(points in prop::collection::vec([0..60u32, 0..60u32], 18)) {
        let apart = |a: usize, b: usize| f64::from(points[a][0].abs_diff(points[b][0])).hypot(points[a][1].abs_diff(points[b][1]).into());
        fn least(set: usize, known: &mut [f64], apart: &impl Fn(usize, usize) -> f64) -> f64 {
            if set != 0 && known[set] == 0.0 {
                let first = set.trailing_zeros() as usize;
                let mates = (first + 1..18).filter(|mate| set >> mate & 1 == 1);
                let costs = mates.map(|mate| 1.0 + apart(first, mate) + least(set ^ (1 << first) ^ (1 << mate), known, apart));
                known[set] = costs.fold(f64::INFINITY, f64::min);
            }
            known[set]
        }
        let instance = star(18, apart);
        prop_assert!(is_close(total(&instance, &matching_of(&instance)), least((1 << 18) - 1, &mut vec![0.0; 1 << 18], &apart)));
    }
}

#[test]
fn the_solvers_own_edge_weighs_as_the_move_that_it_makes() {
    let instance = generate("tsp", "nodes=12");
    for solver in ["insertion", "greedy-edge", "double-tree", "christofides"] {
        let (mut run, mut moves) = (start(&instance, &options(solver, "")), 0);
        for step in steps(&mut start(&instance, &options(solver, ""))) {
            let inserted = step.get("place").map(|place| json!([place["edge"][1], step["city"]]));
            if let Ok(edge) = serde_json::from_value(inserted.unwrap_or(step["taken"]["edge"].clone())) {
                let weighed: Value =
                    serde_json::from_str(&branchline_core::to_json(&run.weigh(edge))).unwrap();
                assert!(
                    ["kind", "taken", "place"].iter().all(|key| weighed[key] == step[key]),
                    "{solver}: {step}"
                );
                moves += 1;
            }
            run.next();
        }
        assert!(moves >= 11, "{solver}");
    }
}

#[test]
fn greedy_does_not_take_the_free_way_home_for_the_shortest_edge() {
    let line = json!({ "problem": "tsp", "x": [0, 1, 2, 3], "y": [0, 0, 0, 0], "fleet": { "open": true } });
    assert_eq!(tour_by(&from_json(line), "greedy-edge", ""), [0, 1, 2, 3]);
}
