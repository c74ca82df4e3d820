//! Published and independently measured figures.

use crate::{
    data,
    naive::{Plain, sorted},
    support::*,
};
use branchline_core::{Instance, Link, ReadOptions, Rounding, read_solution};
use serde_json::json;
use std::fs;

#[test]
fn every_benchmark_is_recognised_under_its_published_rounding() {
    let Some(folder) = data::folder() else { return };
    for benchmark in data::all(&folder) {
        let instance = benchmark.open();
        assert_eq!(instance.best_known().map(|best| best.cost), Some(benchmark.cost), "{}", benchmark.name);
        assert!(
            !instance.document().matrix.is_empty()
                || benchmark.rounding.is_none_or(|rounding| rounding == instance.info().rounding)
        );
    }
}

#[test]
fn recognition_goes_by_content_and_rounding() {
    let Some(folder) = data::folder() else { return };
    let text = fs::read_to_string(folder.join("routing/cvrp-A/A-n32-k5.vrp")).unwrap();
    assert_eq!(parse(&text.replace("A-n32-k5", "mine")).best_known().unwrap().cost, 784.0);
    assert_eq!(parse(&text.replace(" 82 76", " 82 77")).best_known(), None);
    for change in [json!({ "rounding": "exact" }), json!({ "capacity": 101 }), json!({ "problem": "cmst" })] {
        assert_eq!(parse(&text).with(&flags(change)).unwrap().best_known(), None);
    }
    let renamed =
        fs::read_to_string(folder.join("routing/cvrp-CMT/CMT1.vrp")).unwrap().replace("CMT1", "mine");
    assert_eq!(parse(&renamed).info().rounding, Rounding::Exact);
}

#[test]
fn clarke_wright_equals_the_reference_table() {
    let Some(folder) = data::folder() else { return };
    let benchmarks: Vec<_> =
        data::CVRP_SETS.iter().flat_map(|set| data::routing(&folder, set, "vrp")).collect();
    let rows = data::rows(&folder.join("routing/clarke-wright.csv"));
    assert_eq!(rows.len(), 141);
    for row in rows {
        let outcome = solve(
            &benchmarks.iter().find(|benchmark| benchmark.name == row[0]).unwrap().open(),
            "clarke-wright",
            "",
        );
        assert!((outcome.cost - row[2].parse::<f64>().unwrap()).abs() < 0.005, "{row:?}: {}", outcome.cost);
        assert_eq!(outcome.solution.routes().unwrap().len().to_string(), row[3], "{row:?}");
    }
}

#[test]
fn clarke_wright_stays_within_the_cmt_route_limits() {
    let Some(folder) = data::folder() else { return };
    for number in [6, 7, 8, 9, 10, 13, 14] {
        let instance =
            data::open(&folder.join(format!("routing/cvrp-CMT/CMT{number}.vrp")), &ReadOptions::default());
        let routes = Plain::new(&instance).clarke_wright([1.0, 0.0, 0.0]);
        assert!(instance.document().route_limit.is_some());
        assert_eq!(solve(&instance, "clarke-wright", "").solution.routes().unwrap(), routes);
    }
}

/// With `--nocapture`, it prints the figures on ties in `docs/results.md`.
#[test]
fn esau_williams_differs_from_the_measured_means_by_its_ties_alone() {
    let Some(folder) = data::folder() else { return };
    for (set, measured) in [("tc80", 5.50), ("te80", 4.45), ("cm50", 3.92)] {
        let mut gaps = Vec::new();
        for benchmark in data::cmst(&folder).into_iter().filter(|benchmark| benchmark.name.starts_with(set)) {
            let instance = benchmark.open();
            let (plain, ours) = (Plain::new(&instance), solve(&instance, "esau-williams", ""));
            assert_eq!(sorted(ours.solution.edges().unwrap()), plain.esau_williams([1.0, 0.0, 0.0]));
            let costs = [
                ours.cost,
                plain.esau_williams_in_node_order(true),
                plain.esau_williams_in_node_order(false),
            ];
            gaps.push(costs.map(|cost| 100.0 * (cost / benchmark.cost - 1.0)));
        }
        let [ours, first, last] = [0, 1, 2].map(|rule| mean(gaps.iter().map(|gaps| gaps[rule])));
        println!("{set}: ties to the shorter edge {ours:.2}, the first pair {first:.2}, the last {last:.2}");
        assert!((first - measured).abs() <= 0.1, "{set}: {first}");
    }
}

#[test]
fn published_solutions_have_their_published_costs() {
    let Some(folder) = data::folder() else { return };
    let mut checked = 0;
    for benchmark in data::all(&folder) {
        let Some(bytes) = ["sol", "opt.tour"]
            .iter()
            .find_map(|ending| fs::read(benchmark.path.with_extension(ending)).ok())
        else {
            continue;
        };
        let instance = benchmark.open();
        let verdict = instance.check(&read_solution(&bytes, &instance).unwrap().solution);
        match benchmark.name.as_str() {
            "B-n50-k8" => {
                assert_eq!(
                    verdict.violations,
                    [
                        "Node 3 (customer 2 in a .sol file) is visited 2 times.",
                        "Node 4 (customer 3 in a .sol file) is not visited."
                    ]
                )
            }
            "B-n57-k7" => assert_eq!(verdict.cost, 1155.0),
            "E-n30-k3" => assert_eq!(verdict.cost, 537.0),
            name => assert!(
                verdict.feasible && (verdict.cost - benchmark.cost).abs() < 0.011,
                "{name}: {verdict:?}"
            ),
        }
        checked += 1;
    }
    assert_eq!(
        checked,
        184 + 32 + 56 + data::large_routing(&folder).len() + data::large_windows(&folder).len()
    );
}

#[test]
fn the_run_together_files_equal_their_spaced_copies() {
    let Some(folder) = data::folder() else { return };
    let folder = folder.join("trees/cmst");
    let read = |file: &str, pick: &str| -> Instance {
        data::open(&folder.join(file), &flags(json!({ "pick": pick, "capacity": 5 })))
    };
    for (file, name) in [
        ("TC4001.DAT", "tc40-1"),
        ("TE4005.DAT", "te40-5"),
        ("tc80-3.dat", "tc80-3"),
        ("te80-2.dat", "te80-2"),
    ] {
        assert_eq!(
            read(&format!("capmstnew/{file}"), "1").document().matrix,
            read("capmst1.txt", name).document().matrix
        );
    }
    for file in fs::read_dir(folder.join("capmstnew")).unwrap() {
        let instance = data::open(&file.unwrap().path(), &ReadOptions::default());
        assert_eq!((instance.nodes() % 40, instance.document().depot), (1, instance.nodes() - 1));
    }
}

#[test]
fn links_to_sets_a_b_and_p_have_at_most_1000_characters() {
    let Some(folder) = data::folder() else { return };
    for benchmark in ["cvrp-A", "cvrp-B", "cvrp-P"].iter().flat_map(|set| data::routing(&folder, set, "vrp"))
    {
        let link = Link::new(benchmark.open(), options("clarke-wright", "lambda=1.4 mu=0.3 nu=0.2"));
        assert!(crate::links::address(&link).len() <= 1000, "{}", benchmark.name);
    }
}

#[test]
fn the_largest_x_instance_fits_a_link_that_mail_programs_keep() {
    let Some(folder) = data::folder() else { return };
    let file = std::fs::read(folder.join("routing/cvrp-X/X-n1001-k43.vrp")).unwrap();
    let link = Link::new(branchline_core::read(&file, &Default::default()).unwrap(), Default::default());
    assert!(crate::links::address(&link).len() <= 8_000);
}
