//! The communication, quadratic and bounded-diameter problems.

use crate::{
    data,
    naive::Plain,
    naive_trees::{self as oracle, Edges, all_trees, optimum, tree},
    support::*,
};
use branchline_core::{Analyst, Instance, Run, read, run::Timeline};
use proptest::prelude::*;
use serde_json::json;

/// Small whole numbers with zeros and ties, in a lower triangle.
fn triangle(rows: usize, salt: usize) -> Vec<Vec<f64>> {
    (0..rows)
        .map(|a| (0..a).map(|b| ((a * a * 7 + b * 13 + a * b * salt + salt) % 11) as f64).collect())
        .collect()
}

fn tabled(problem: &str, nodes: usize, salt: usize) -> Instance {
    let (traffic, intercosts) = (triangle(nodes, salt + 1), triangle(nodes * (nodes - 1) / 2, salt + 2));
    from_json(json!({
        "problem": problem, "matrix": triangle(nodes, salt), "requirements": traffic, "intercosts": intercosts,
        "weights": [5, 2], "diameter": 2 + salt % 4,
    }))
}

fn cost_by_definition(instance: &Instance, edges: &Edges) -> f64 {
    let Plain { document, distance, .. } = Plain::new(instance);
    let length: f64 = edges.iter().map(|&[a, b]| distance[a][b]).sum();
    let indexes: Vec<_> = edges.iter().map(|&[a, b]| a.max(b) * (a.max(b) - 1) / 2 + a.min(b)).collect();
    let pairs = indexes
        .iter()
        .flat_map(|&e| indexes.iter().filter(move |&&f| f != e).map(move |&f| (e.max(f), e.min(f))));
    match document.problem.as_str() {
        "ocst" => oracle::communication_cost(edges, &distance, &document.requirements),
        "qmst" => 5.0 * length + 2.0 * pairs.map(|(e, f)| document.intercosts[e][f]).sum::<f64>(),
        _ => length,
    }
}

#[test]
fn the_checkers_agree_with_the_definitions_on_every_tree() {
    for problem in ["ocst", "qmst", "bdmst"] {
        for nodes in 2..=7 {
            let instance = tabled(problem, nodes, nodes);
            for edges in all_trees(nodes) {
                let verdict = instance.check(&tree(&edges));
                assert_eq!(verdict.cost, cost_by_definition(&instance, &edges));
                assert_eq!(
                    verdict.feasible,
                    problem != "bdmst" || oracle::diameter(&edges) <= instance.document().diameter.unwrap()
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(cases(30))]

    #[test]
    fn branch_and_bound_finds_the_optimum_of_enumeration(nodes in 2..=7usize, salt in 0..1000usize) {
        for instance in [tabled("ocst", nodes, salt), generate("ocst", &format!("nodes={nodes} seed={salt} demands=zipf"))] {
            prop_assert!(is_close(solve(&instance, "branch-and-bound", "").cost, optimum(&instance)));
        }
    }

    #[test]
    fn no_single_exchange_improves_on_edge_exchange(nodes in 3..=7usize, salt in 0..1000usize) {
        let instance = tabled("ocst", nodes, salt);
        let outcome = solve(&instance, "edge-exchange", "start=random");
        let own = crate::naive::sorted(outcome.solution.edges().unwrap());
        let is_neighbour = |edges: &Edges| crate::naive::sorted(edges).iter().filter(|edge| !own.contains(edge)).count() == 1;
        prop_assert!(all_trees(nodes).filter(is_neighbour).all(|edges| instance.check(&tree(&edges)).cost >= outcome.cost));
    }

    #[test]
    fn nstc_and_cbtc_equal_their_plain_forms(nodes in 2..70, bound in 2..12usize, seed in 0..1000, layout in prop::sample::select(&["uniform", "grid"][..])) {
        let instance = generate("bdmst", &format!("nodes={nodes} diameter={bound} seed={seed} layout={layout}"));
        for (solver, lambda) in [("nstc", oracle::lambda(&instance)), ("cbtc", f64::INFINITY)] {
            let expected = oracle::node_selection(&Plain::new(&instance).distance, bound, lambda);
            prop_assert_eq!(solve(&instance, solver, "roots=one").solution, tree(&expected));
        }
    }

    #[test]
    fn ottc_always_adds_the_shortest_edge_that_keeps_the_bound(nodes in 2..16usize, bound in 2..8, seed in 0..1000) {
        let instance = generate("bdmst", &format!("nodes={nodes} diameter={bound} seed={seed}"));
        let (distance, outcome) = (Plain::new(&instance).distance, solve(&instance, "ottc", ""));
        let edges = outcome.solution.edges().unwrap();
        let mut inside = vec![edges[0][0]];
        for (count, &[from, to]) in edges.iter().enumerate() {
            let place = |node| inside.iter().position(|&member| member == node).unwrap();
            let hops = oracle::path_lengths(&edges[..count].iter().map(|edge| edge.map(place)).collect::<Vec<_>>(), |_, _| 1.0);
            let open = inside.iter().zip(hops).filter(|(_, hops)| hops.iter().all(|&hops| hops < f64::from(bound)));
            let lengths = open.flat_map(|(&member, _)| (0..nodes).filter(|node| !inside.contains(node)).map(move |node| (member, node)));
            prop_assert_eq!(distance[from][to], lengths.map(|(a, b)| distance[a][b]).fold(f64::INFINITY, f64::min));
            inside.push(to);
        }
    }
}

#[test]
fn random_trees_are_uniform() {
    let (instance, mut counts) = (generate("ocst", "nodes=4"), std::collections::BTreeMap::new());
    for seed in 0..1600 {
        let mut options = options("random-tree", "");
        options.seed = Some(seed);
        *counts
            .entry(crate::naive::sorted(
                start(&instance, &options).finish().unwrap().solution.edges().unwrap(),
            ))
            .or_insert(0) += 1;
    }
    assert_eq!(counts.len(), 16);
    assert!(counts.values().all(|count| (65..135).contains(count)), "{counts:?}");
}

#[test]
fn the_searches_reach_the_optimum_of_enumeration() {
    let searches = [
        ("ocst", "", &["guided-local-search", "edge-set-ea", "netdir-ea", "netkey-ga", "memetic"][..]),
        ("qmst", "", &["edge-set-ea", "bee-colony"]),
        ("qmst", "density=0.4", &["edge-set-ea", "bee-colony", "edge-window-ea"]),
        ("qmst", "intercosts=geometric", &["annealing", "edge-set-ea"]),
    ];
    for (problem, settings, solvers) in searches {
        let instance = generate(problem, &format!("nodes=6 {settings}"));
        let best = optimum(&instance);
        for solver in solvers {
            assert!(is_close(solve(&instance, solver, "").cost, best), "{problem} {settings} {solver}");
        }
    }
}

#[test]
fn geometric_intercosts_charge_crossings_and_turns() {
    let square = from_json(json!({
        "problem": "qmst", "x": [0, 1, 1, 0], "y": [0, 0, 1, 1], "interplay": { "kind": "geometric", "seed": 1, "scale": 8 },
    }));
    assert_eq!(square.intercosts([0, 2], &[[1, 3], [0, 2]]), [16.0, 0.0]);
    assert_eq!(square.intercosts([0, 1], &[[1, 2], [2, 3]]), [4.0, 0.0]);
}

#[test]
fn the_analysis_measures_a_known_tree() {
    let instance =
        from_json(json!({ "problem": "bdmst", "x": [0, 2, 4, 4, 4], "y": [0, 0, 0, 3, 7], "diameter": 4 }));
    let mut timeline = Timeline::new(start(&instance, &options("ottc", "")));
    timeline.seek(u64::MAX, 1.0);
    let profile = timeline.profile(&Analyst::new(&instance)).unwrap();
    assert_eq!((profile.wiener, profile.diameter, profile.distance_to_mst), (20.0, 4.0, 0.0));
    assert!(
        profile.backbone.iter().zip([3.0, 5.0, 3.0]).all(|(&measure, expected)| is_close(measure, expected))
    );
    assert!(is_close(profile.degrees[0], 0.4) && is_close(profile.degrees[1], 0.6));
}

#[test]
fn what_cannot_be_solved_is_refused_at_once() {
    let points = "1\n3\n0 0\n1 0\n0 1";
    let refusal = |text: &str, given| read(text.as_bytes(), &flags(given)).unwrap_err().to_string();
    assert!(refusal(points, json!({ "diameter": 1 })).contains("at least 2"));
    assert_eq!(parse(points).require_solvable().unwrap_err().question.unwrap().flag, "diameter");
    let split = "param n := 4;\nset Edges := (1,2) (3,4);\nparam c := [1,2] 1 [3,4] 1;\nparam q := ;\nend;";
    assert!(refusal(split, json!({})).contains("no path leads from node 1 to node 3"));
    let too_big = Run::start(&generate("ocst", "nodes=15"), &options("branch-and-bound", ""), || 0.0);
    assert!(too_big.err().unwrap().cause.contains("at most 14 nodes"));
}

#[test]
fn the_published_optima_are_ours() {
    let Some(folder) = data::folder() else { return };
    for benchmark in data::trees(&folder, "ocst").iter().filter(|benchmark| benchmark.open().nodes() <= 12) {
        assert_eq!(
            solve(&benchmark.open(), "branch-and-bound", "").cost,
            benchmark.cost,
            "{}",
            benchmark.name
        );
    }
    let raidl = data::open(&folder.join("trees/ocst/Raidl_50.txt"), &Default::default());
    assert_eq!(start(&raidl, &limited("memetic", "", 10_000)).finish().unwrap().cost, 806_864.0);
    for benchmark in
        data::trees(&folder, "qmst").iter().filter(|benchmark| benchmark.name.starts_with("n010d033"))
    {
        assert_eq!(solve(&benchmark.open(), "edge-set-ea", "").cost, benchmark.cost, "{}", benchmark.name);
    }
}
