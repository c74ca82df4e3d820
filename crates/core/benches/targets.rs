//! The speed and memory targets, as ratios within one run: `cargo bench -p branchline-core`.

#![allow(dead_code, reason = "the oracles and helpers are shared with the tests")]

#[path = "../tests/engine/naive.rs"]
mod naive;
#[path = "../tests/engine/naive_trees.rs"]
mod naive_trees;
#[path = "../tests/engine/support.rs"]
mod support;

use branchline_core::run::{Panel, Timeline};
use std::{hint::black_box, time::Instant};
use support::*;

fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = Instant::now();
    (work(), start.elapsed().as_secs_f64())
}

fn grid_against_sorting() {
    for nodes in [32, 80, 200] {
        let instance = generate("cvrp", &format!("nodes={nodes} groups={}", nodes / 8));
        let plain = naive::Plain::new(&instance);
        let (expected, slow) =
            timed(|| naive::grid().map(|vector| plain.clarke_wright_cost(vector)).collect::<Vec<_>>());
        let mut timeline = Timeline::new(start(&instance, &options("savings-grid", "")));
        let (_, fast) = timed(|| solve(&instance, "savings-grid", ""));
        timeline.seek(u64::MAX, 1.0);
        let Some(Panel::Landscape(grid)) = timeline.frame().unwrap().panel else { panic!("no landscape") };
        assert!(grid.costs.iter().zip(expected).all(|(&cost, expected)| is_close(cost, expected)));
        println!(
            "grid, {nodes} nodes: {fast:.3} s, {:.1} times faster than sorting the list, with equal costs",
            slow / fast
        );
    }
}

/// Only a new best solution is copied, so a run that is twice as long allocates little more.
fn allocations() {
    for (problem, solver) in [
        ("cvrp", "savings-grid"),
        ("cmst", "savings-grid"),
        ("cvrp", "master-slave"),
        ("cmst", "master-slave"),
        ("fsm", "master-slave"),
    ] {
        let instance = generate(problem, "nodes=20");
        let count = |evaluations| {
            allocation_counter::measure(|| drop(start(&instance, &limited(solver, "", evaluations)).finish()))
                .count_total
        };
        println!(
            "{problem} {solver}: {} allocations in evaluations 4,001 to 8,000",
            count(8_000).saturating_sub(count(4_000))
        );
    }
}

fn memory_of_the_genetic_algorithm() {
    for problem in ["cvrp", "fsm", "cmst"] {
        let instance = generate(problem, "nodes=1001 groups=40");
        let peak = allocation_counter::measure(|| {
            Timeline::new(start(&instance, &limited("master-slave", "", 4_000))).seek(u64::MAX, 1.0);
        });
        println!(
            "{problem} master-slave, 1,001 nodes, with checkpoints: {} MB at most",
            peak.bytes_max >> 20
        );
    }
}

/// A move's time is that of a whole step of local search, draws and accepted moves included.
fn moves_against_recomputing() {
    const MOVES: u64 = 400_000;
    const TREES: usize = 3_000;
    for (problem, solver, settings) in [("ocst", "local-search", ""), ("qmst", "annealing", "cost=random")] {
        let instance = generate(problem, "nodes=100");
        let (_, set_up) = timed(|| start(&instance, &limited(solver, settings, 1)).finish());
        let (outcome, search) =
            timed(|| start(&instance, &limited(solver, settings, MOVES)).finish().unwrap());
        let (edges, distance) = (outcome.solution.edges().unwrap(), naive::Plain::new(&instance).distance);
        let traffic: Vec<_> = (0..100).map(|row| vec![1.0; row]).collect();
        let recompute = |_| match problem {
            "ocst" => naive_trees::communication_cost(black_box(edges), &distance, &traffic),
            _ => instance.check(black_box(&outcome.solution)).cost,
        };
        let (_, plain) = timed(|| black_box((0..TREES).map(recompute).sum::<f64>()));
        let (one_move, whole) = ((search - set_up) / MOVES as f64, plain / TREES as f64);
        println!(
            "{problem}, 100 nodes: a move takes {:.2} µs, {:.0} times less than recomputing the cost",
            1e6 * one_move,
            whole / one_move
        );
    }
}

fn nstc_against_its_cubic_form() {
    for bound in [20, 40, 100] {
        let instance = generate("bdmst", &format!("nodes=1000 diameter={bound}"));
        let (distance, lambda) = (naive::Plain::new(&instance).distance, naive_trees::lambda(&instance));
        let (expected, slow) = timed(|| naive_trees::node_selection(&distance, bound, lambda));
        let (outcome, fast) = timed(|| solve(&instance, "nstc", ""));
        assert_eq!(outcome.solution, naive_trees::tree(&expected));
        println!(
            "nstc, 1,000 nodes, D = {bound}: {fast:.3} s, {:.1} times faster than the O(n³) form, with the same tree",
            slow / fast
        );
    }
}

fn csv_against_tsplib() {
    const NODES: usize = 3_000;
    let rows = |separator: &str| {
        let distance = |from: usize, to: usize| {
            (from.abs_diff(to) * (from + to) % 997 + usize::from(from != to)).to_string()
        };
        let row = |from| (0..NODES).map(|to| distance(from, to)).collect::<Vec<_>>().join(separator) + "\n";
        (0..NODES).map(row).collect::<String>()
    };
    let (csv, tsplib) = (rows(","), format!("DIMENSION: {NODES}\nEDGE_WEIGHT_SECTION\n{}", rows(" ")));
    let [(table, slow), (file, fast)] = [csv, tsplib].map(|text| timed(|| parse(&text)));
    assert_eq!(table.fingerprint(), file.fingerprint());
    println!(
        "a CSV matrix of {NODES} nodes: {slow:.2} s, {:.1} times as long as in TSPLIB's form",
        slow / fast
    );
}

fn refusal_of_a_long_line() {
    for (start, piece) in [("", "12,"), ("", "12 "), ("[", "1, "), ("", "abc")] {
        let line = start.to_owned() + &piece.repeat(20 << 20);
        let mut seconds = 0.0;
        let memory = allocation_counter::measure(|| {
            seconds = timed(|| branchline_core::read(line.as_bytes(), &Default::default()).unwrap_err()).1;
        });
        let megabytes = (memory.bytes_max + line.len() as u64) >> 20;
        println!("a 60 MB line of {piece:?} is refused in {seconds:.2} s, with {megabytes} MB");
    }
}

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let targets: &[(&str, fn())] = &[
        ("grid", grid_against_sorting),
        ("allocations", allocations),
        ("moves", moves_against_recomputing),
        ("nstc", nstc_against_its_cubic_form),
        ("reading-matrix", csv_against_tsplib),
        ("reading-line", refusal_of_a_long_line),
        ("memory", memory_of_the_genetic_algorithm),
    ];
    targets.iter().filter(|(name, _)| name.starts_with(&wanted)).for_each(|(_, target)| target());
}
