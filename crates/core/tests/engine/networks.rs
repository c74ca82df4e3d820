//! Hubs, connected facilities and prize-collecting networks, against enumeration and the published figures.

use crate::{data, support::*};
use branchline_core::{Instance, NodeKind, Solution, read};
use proptest::prelude::*;
use serde_json::{Value, json};

fn violations(instance: &Instance, solution: Value) -> Vec<String> {
    instance.check(&serde_json::from_value(solution).unwrap()).violations
}

fn subsets<T: Copy>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..1usize << items.len()).map(|bits| {
        items.iter().enumerate().filter(|(place, _)| bits >> place & 1 == 1).map(|(_, &item)| item).collect()
    })
}

fn lowest(costs: impl Iterator<Item = f64>) -> f64 {
    costs.fold(f64::INFINITY, f64::min)
}

fn graph(instance: &Instance) -> Vec<[usize; 2]> {
    instance.sketch(&[]).unwrap().drawing.layers[0].edges.clone()
}

fn best(instance: &Instance) -> f64 {
    start(instance, &limited("best", "", 2_000)).finish().unwrap().cost
}

/// Every set of nodes with the root, spanned by Prim's algorithm, and every choice of facilities in it.
fn cheapest_facilities(instance: &Instance) -> f64 {
    let (document, edges) = (instance.document(), graph(instance));
    let of = |kind| Vec::from_iter((0..instance.nodes()).filter(|&node| document.kinds[node] == kind));
    let (customers, facilities) = (of(NodeKind::Customer), of(NodeKind::Facility));
    let length = |index: usize| {
        document.lengths.get(index).copied().or(instance.distance(edges[index][0], edges[index][1])).unwrap()
    };
    let service = |row: usize, facility: usize| match document.assignment_costs.get(row) {
        Some(costs) => costs[facility],
        None => instance.distance(customers[row], facility).unwrap(),
    };
    let cost = |nodes: Vec<usize>| {
        let (mut tree, mut total) = (vec![0], 0.0);
        while tree.len() <= nodes.len() {
            let ways = edges
                .iter()
                .enumerate()
                .flat_map(|(index, &[a, b])| [(length(index), a, b), (length(index), b, a)]);
            let open =
                ways.filter(|(_, from, to)| tree.contains(from) && !tree.contains(to) && nodes.contains(to));
            let (length, _, to) = open.min_by(|a, b| a.0.total_cmp(&b.0))?;
            tree.push(to);
            total += length;
        }
        let sites: Vec<_> = nodes.into_iter().filter(|node| facilities.contains(node)).collect();
        let serving = subsets(&sites).map(|open| {
            let open = || open.iter().copied().chain([0]);
            let served =
                (0..customers.len()).map(|row| lowest(open().map(|facility| service(row, facility))));
            open().map(|node| document.opening_costs[node]).chain(served).sum()
        });
        Some(total + lowest(serving))
    };
    lowest(subsets(&[&facilities[1..], &of(NodeKind::Junction)].concat()).filter_map(cost))
}

/// An STP graph of nine nodes, and a facility file for five of them.
fn facility_files() -> impl Strategy<Value = (String, String)> {
    let amounts = |count| prop::collection::vec(1u32..30, count);
    (prop::collection::vec((1..10, 1..10), 8), amounts(16), amounts(5), amounts(35)).prop_map(
        |(more, lengths, opening, costs)| {
            let ends = [1, 6, 2, 7, 3, 8, 4, 9, 5].windows(2).map(|pair| (pair[0], pair[1])).chain(more);
            let edges: String =
                ends.zip(lengths).map(|((a, b), length)| format!("E {a} {b} {}\n", length / 2)).collect();
            let rows = opening.iter().map(|cost| format!("0 {cost}\n"));
            let rows = rows.chain(costs.chunks(5).map(|row| {
                format!("1\n{}\n", row.iter().map(|cost| format!("{} ", 2 * cost)).collect::<String>())
            }));
            (
                format!("SECTION Graph\nNodes 9\n{edges}END\nEOF\n"),
                format!("5 7\n{}", rows.collect::<String>()),
            )
        },
    )
}

/// The inner nodes of every path from the last node of `path` to the root.
fn ways_home(edges: &[[usize; 2]], path: &[usize]) -> Vec<Vec<usize>> {
    let next = edges
        .iter()
        .flat_map(|&[a, b]| [(a, b), (b, a)])
        .filter(|(from, to)| Some(from) == path.last() && !path.contains(to));
    next.flat_map(
        |(_, to)| if to == 0 { vec![path[1..].to_vec()] } else { ways_home(edges, &[path, &[to]].concat()) },
    )
    .collect()
}

fn small_networks() -> impl Iterator<Item = Instance> {
    (1..=40).map(|seed| generate("pcsn", &format!("nodes=10 vital=0.4 prizes=1.2 seed={seed}")))
}

proptest! {
    #![proptest_config(cases(40))]

    #[test]
    fn the_hub_solvers_agree_with_enumeration(flows in prop::collection::vec(prop::collection::vec(0u32..9, 7), 7), seed in 0..99, is_super in any::<bool>()) {
        let mut document = serde_json::to_value(generate("phub", &format!("nodes=7 hubs=2 seed={seed}")).document()).unwrap();
        (document["flows"], document["superPeer"]) = (json!(flows), json!(is_super));
        let (instance, nodes) = (from_json(document), Vec::from_iter(0..7));
        let ties = |hubs: Vec<usize>| subsets(&nodes).map(move |second| Vec::from_iter((0..7).map(|node| hubs[usize::from(second.contains(&node))])));
        let verdicts = subsets(&nodes).filter(|hubs| hubs.len() == 2).flat_map(ties).map(|hub_of| instance.check(&Solution::Hubs { hub_of }));
        let optimum = lowest(verdicts.filter(|verdict| verdict.feasible).map(|verdict| verdict.cost));
        prop_assert!(is_close(solve(&instance, "evolutionary-local-search", "").cost, optimum));
        prop_assert!(is_close(best(&instance), optimum));
    }

    #[test]
    fn the_facility_solvers_agree_with_enumeration_on_files((graph, facilities) in facility_files()) {
        let instance = read(graph.as_bytes(), &flags(json!({ "facilities": facilities }))).unwrap();
        prop_assert_eq!(parse(&(graph + &facilities)).fingerprint(), instance.fingerprint());
        let optimum = cheapest_facilities(&instance);
        prop_assert_eq!((solve(&instance, "vns", "").cost, best(&instance)), (optimum, optimum));
    }

    #[test]
    fn the_facility_solvers_agree_with_enumeration_on_maps(seed in 0..1_000, opening in 0..30) {
        let instance = generate("confl", &format!("nodes=22 opening={opening} seed={seed}"));
        let optimum = cheapest_facilities(&instance);
        prop_assert!(is_close(solve(&instance, "vns", "").cost, optimum) && is_close(best(&instance), optimum));
    }
}

#[test]
fn the_checker_accepts_a_network_exactly_if_two_separate_paths_can_be_listed() {
    let mut with_vital = 0;
    for instance in small_networks().take(8) {
        for edges in subsets(&graph(&instance)) {
            let is_sound = |&node: &usize| {
                let ways = ways_home(&edges, &[node]);
                let are_apart =
                    |a: usize| ways[..a].iter().any(|other| other.iter().all(|node| !ways[a].contains(node)));
                node == 0
                    || if instance.document().kinds[node] == NodeKind::Vital {
                        (0..ways.len()).any(are_apart)
                    } else {
                        !ways.is_empty()
                    }
            };
            let is_feasible = edges.as_flattened().iter().all(is_sound);
            with_vital += usize::from(
                is_feasible
                    && edges
                        .as_flattened()
                        .iter()
                        .any(|&node| instance.document().kinds[node] == NodeKind::Vital),
            );
            assert_eq!(instance.check(&Solution::Tree { edges }).feasible, is_feasible);
        }
    }
    assert!(with_vital > 100);
}

/// With `--nocapture`, it prints the figures in `docs/results.md`.
#[test]
fn tuning_narrows_the_gap_to_enumeration() {
    let gaps = small_networks().map(|instance| {
        let verdicts = subsets(&graph(&instance))
            .map(|edges| instance.check(&Solution::Tree { edges }))
            .collect::<Vec<_>>();
        let optimum = lowest(verdicts.iter().filter(|verdict| verdict.feasible).map(|verdict| verdict.cost));
        let tuned = start(&instance, &limited("evolution-strategy", "", 2_000)).finish().unwrap().cost;
        [solve(&instance, "steiner-heuristic", "").cost, tuned, best(&instance)]
            .map(|cost| 100.0 * (cost + 1e-9) / (optimum + 1e-9) - 100.0)
    });
    let gaps: Vec<_> = gaps.collect();
    for (column, solver) in ["default", "tuned", "best"].into_iter().enumerate() {
        let optimal = gaps.iter().filter(|gaps| gaps[column] < 1e-6).count();
        println!(
            "{solver}: mean gap {:.2}%, optimal on {optimal}",
            mean(gaps.iter().map(|gaps| gaps[column]))
        );
    }
    assert!(gaps.iter().all(|[.., best]| best.abs() < 1e-6), "{gaps:?}");
    // The defaults are its first child, so it is never worse than they are. It has to mend what they miss.
    let [plain, tuned] = [0, 1].map(|column| mean(gaps.iter().map(|gaps| gaps[column])));
    assert!(plain > 0.3 && tuned < plain / 10.0, "{tuned} against {plain}");
}

#[test]
fn each_broken_rule_of_a_network_is_named() {
    let bow_tie = from_json(json!({
        "problem": "pcsn", "x": [0, 1, 1, 2, 2], "y": [0, 0, 1, 0, 1], "edges": [[0, 1], [0, 2], [1, 2], [1, 3], [1, 4], [3, 4]],
        "kinds": ["junction", "vital", "junction", "vital", "customer"]
    }));
    assert_eq!(
        violations(&bow_tie, json!({ "edges": bow_tie.document().edges })),
        ["Customer 3 needs two separate paths, but all go through node 1."]
    );
    assert_eq!(
        violations(&bow_tie, json!({ "edges": [[0, 1], [3, 4]] })),
        [
            "The edge from 3 to 4 is not connected to the root.",
            "Customer 1 needs two separate paths, but all go through its one edge to the root."
        ]
    );
    let facilities =
        parse("SECTION Graph\nNodes 3\nE 1 3 3\nE 2 3 1\nEND\nEOF\n2 2\n0 5\n0 1\n1\n9 2\n1\n3 4\n");
    assert_eq!(
        violations(&facilities, json!({ "edges": [[0, 2]], "open": [0, 1], "assignments": [[3, 1]] })),
        ["Facility 2 is not connected to the root.", "Customer c2 is served 0 times."]
    );
    let peers = generate("phub", "nodes=7 hubs=2 variant=super-peer");
    assert_eq!(
        violations(&peers, json!({ "hubOf": [0, 0, 0, 0, 0, 1, 6] })),
        ["Node 5 is tied to node 1, which is no hub.", "Super-peer 6 has 0 nodes, not 1 to 4."]
    );
}

#[test]
fn a_graph_asks_for_its_facilities() {
    let instance =
        read(b"SECTION Graph\nNodes 2\nE 1 2 3\nEND\nEOF", &flags(json!({ "problem": "confl" }))).unwrap();
    assert_eq!(instance.require_solvable().unwrap_err().question.unwrap().flag, "facilities");
    assert!(
        instance
            .with(&flags(json!({ "problem": "tsp" })))
            .unwrap_err()
            .cause
            .contains("a graph without places")
    );
}

#[test]
fn the_searches_reach_the_published_optima() {
    let Some(folder) = data::folder() else { return };
    for (set, ending, solver, gap) in
        [("phub", "", "evolutionary-local-search", 0.3), ("ufl", ".txt", "vns", 0.001)]
    {
        for benchmark in data::networks(&folder, set, ending) {
            let instance = benchmark.open();
            assert!(
                instance.best_known().unwrap().gap(solve(&instance, solver, "").cost).abs() <= gap,
                "{}",
                benchmark.name
            );
        }
    }
}
