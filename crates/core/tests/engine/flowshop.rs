//! The flow shop, against enumeration and against naive versions that price every order with the checker.

use crate::{data, support::*};
use branchline_core::{Instance, Link, Solution, read};
use serde_json::json;

fn shops(settings: &str) -> impl Iterator<Item = Instance> {
    let variants = [(1, "flowtime"), (2, "makespan"), (3, "flowtime"), (4, "makespan")];
    variants.into_iter().map(move |(seed, variant)| {
        generate("flowshop", &format!("{settings} seed={seed} variant={variant}"))
    })
}

fn value(instance: &Instance, order: &[usize]) -> u64 {
    instance.check(&Solution::Order { order: order.to_vec() }).cost as u64
}

fn insertions(order: &[usize], job: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..=order.len()).map(move |place| [&order[..place], &[job], &order[place..]].concat())
}

fn is_best_by_insertion(instance: &Instance, order: &[usize]) -> bool {
    order.iter().all(|&job| {
        let rest: Vec<_> = order.iter().copied().filter(|&other| other != job).collect();
        insertions(&rest, job).all(|other| value(instance, &other) >= value(instance, order))
    })
}

#[test]
fn the_checker_agrees_with_a_schedule_by_hand() {
    // The first machine ends A at 3 and B at 4, and the second at 5 and 9.
    let instance = parse("Job;M1;M2\r\nA;3;2\r\nB;1;4\r\n");
    let makespan = instance.with(&flags(json!({ "variant": "makespan" }))).unwrap();
    assert_eq!([value(&instance, &[0, 1]), value(&makespan, &[0, 1]), value(&makespan, &[1, 0])], [14, 9, 7]);
    assert_eq!(instance.check(&Solution::Order { order: vec![0, 0] }).violations.len(), 2);
    assert!(!instance.check(&Solution::Order { order: vec![0, 2] }).feasible);
    let link = Link::new(makespan.clone(), Default::default()).to_fragment().unwrap();
    assert_eq!(Link::parse(&link).unwrap().instance.fingerprint(), makespan.fingerprint());
    assert_ne!(instance.fingerprint(), makespan.fingerprint());
}

#[test]
fn neh_is_the_naive_one() {
    for instance in shops("jobs=18 longest=12") {
        let times = &instance.document().shop.as_ref().unwrap().times;
        let mut jobs: Vec<_> = (0..times.len()).collect();
        jobs.sort_by_key(|&job| times[job].iter().sum::<usize>());
        let insert = |order: Vec<usize>, job| {
            insertions(&order, job).min_by_key(|longer| value(&instance, longer)).unwrap()
        };
        let order = jobs.into_iter().fold(Vec::new(), insert);
        assert_eq!(solve(&instance, "neh", "first=shortest").solution, Solution::Order { order });
    }
}

#[test]
fn every_search_finds_the_optimum_of_small_shops() {
    for instance in shops("jobs=6 machines=4") {
        let longer =
            |orders: Vec<Vec<usize>>, job| orders.iter().flat_map(|order| insertions(order, job)).collect();
        let least =
            (0..6).fold(vec![Vec::new()], longer).iter().map(|order| value(&instance, order)).min().unwrap();
        for (solver, settings) in [
            ("clustering-search", "population=20"),
            ("iterated-greedy", ""),
            ("beam-search", "width=720"),
            ("best", ""),
        ] {
            let outcome = start(&instance, &limited(solver, settings, 8_000)).finish().unwrap();
            assert_eq!(outcome.cost, least as f64, "{solver}");
        }
    }
}

#[test]
fn the_local_searches_end_where_no_move_helps() {
    let clustering = options("clustering-search", "population=6 children=3 generations=2 improved=1");
    for instance in shops("jobs=11") {
        let mut run = start(&instance, &clustering);
        let mut children = 0;
        while let Some(step) = run.next() {
            if json!(step.fact)["kind"] == "order-bred" {
                let moves = run.inside(&[]).unwrap().filter(|inner| json!(inner.fact)["centre"].is_null());
                let Solution::Order { order } = moves.last().unwrap().solution else { panic!() };
                assert!(is_best_by_insertion(&instance, &order));
                for [a, b] in (0..11).flat_map(|a| (0..a).map(move |b| [a, b])) {
                    let mut swapped = order.clone();
                    swapped.swap(a, b);
                    assert!(value(&instance, &swapped) >= value(&instance, &order));
                }
                children += 1;
            }
        }
        assert_eq!(children, 6);
        let mut run = start(&instance, &options("iterated-greedy", ""));
        run.nth(3);
        let Solution::Order { order } = run.solution() else { panic!() };
        assert!(is_best_by_insertion(&instance, &order));
    }
}

#[test]
fn a_relinking_takes_as_many_swaps_as_its_distance() {
    let mut run = start(&generate("flowshop", "jobs=12"), &options("clustering-search", "population=25"));
    run.nth(1);
    let mut joined = 0;
    for step in run.inside(&[]).unwrap().collect::<Vec<_>>().iter().filter(|step| step.opens) {
        let arrival = json!(step.fact)["arrival"].take();
        let values: Vec<_> = run.inside(&[step.index]).unwrap().map(|swap| swap.cost).collect();
        assert!(arrival["distance"] == values.len() && values.len() <= 10);
        assert_eq!(arrival["centre"][0].as_f64(), values.last().copied());
        assert_eq!(arrival["centre"][1].as_f64(), values.into_iter().chain([step.cost]).reduce(f64::min));
        joined += 1;
    }
    assert!(joined > 10);
}

#[test]
fn degenerate_shops_are_solved() {
    for (rows, cost) in [("A,0", 0.0), ("A,4", 4.0), ("A,4\nB,1", 6.0), ("A,0\nB,0\nC,0", 0.0)] {
        let instance = parse(&format!("job,M1\n{rows}"));
        for solver in instance.problem().solvers {
            assert_eq!(
                start(&instance, &limited(solver.id, "", 999)).finish().unwrap().cost,
                cost,
                "{}",
                solver.id
            );
        }
    }
}

#[test]
fn the_forms_of_one_shop_agree_and_bad_ones_are_refused() {
    let named = |text: &str| read(text.as_bytes(), &flags(json!({ "problem": "flowshop" })));
    for text in [
        "2 3\n1 4\n2 5\n3 6",
        "2 3\n0 1 1 2 2 3\n0 4 1 5 2 6",
        "number of jobs, number of machines, initial seed :\n2 3 77 9 9\nprocessing times :\n1 4\n2 5\n3 6",
        "\u{feff}machine\tA\tB\nSaw\t1\t4\nSand\t2\t5\nPaint\t3\t6",
        "Saw,Sand,Paint\n1,2,3\n4,5,6",
        "job,1,2,3\n1,1,2,3\n2,4,5,6",
        "A 1 2 3\nB 4 5 6",
        "job,M1,M2,M3,Total\nA,1,2,3,6\nB,4,5,6,15\nTotal:,5,7,9,21",
    ] {
        assert_eq!(
            named(text).unwrap().document().shop.as_ref().unwrap().times,
            [[1, 2, 3], [4, 5, 6]],
            "{text}"
        );
    }
    for (text, cause) in [
        ("job,M1,M2\nA,1", "Line 2: The row has 1 times, not 2"),
        ("job,M1\nA,-1", "Line 2: The time -1 is negative"),
        ("job,M1\nA,99999999", "too long times"),
        ("objective,speed\njob,M1\nA,1", "Line 1: A flow shop has no objective"),
        ("999999999 5\n1", "Give 1 to 800 jobs"),
        ("2 3\n1 4\n2 5", "2 rows follow, not 3"),
    ] {
        let message = named(text).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    assert_eq!(parse("job,x,y,demand\nA,0,0,0\nB,3,4,1").problem().id, "cvrp");
}

#[test]
fn the_benchmarks_are_recognised_and_the_searches_reach_their_values() {
    let Some(folder) = data::folder() else { return };
    let all = data::flow_shops(&folder);
    for benchmark in &all {
        assert_eq!(
            benchmark.open().best_known().map(|known| known.cost),
            Some(benchmark.cost),
            "{}",
            benchmark.name
        );
    }
    let open = |name: &str| all.iter().find(|benchmark| benchmark.name == name).unwrap().open();
    for (name, cost) in [("ta001", 14_033.0), ("ta011", 20_911.0), ("ta021", 33_623.0)] {
        assert!(
            start(&open(name), &options("clustering-search", "")).any(|step| step.cost == cost),
            "{name}"
        );
    }
    let instance = open("ta031");
    for (solver, most) in [("beam-search", 0.5), ("best", 0.5), ("iterated-greedy", 2.0)] {
        let cost = start(&instance, &limited(solver, "", 600_000)).finish().unwrap().cost;
        assert!(instance.best_known().unwrap().gap(cost) <= most, "{solver} {cost}");
    }
}
