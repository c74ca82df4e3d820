//! The speed and memory targets, as ratios within one run: `cargo bench -p branchline-core`.

#![allow(dead_code, reason = "the oracles and helpers are shared with the tests")]

#[path = "../tests/engine/naive.rs"]
mod naive;
#[path = "../tests/engine/support.rs"]
mod support;

use branchline_core::run::{Panel, Timeline};
use std::time::Instant;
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

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let targets: &[(&str, fn())] = &[
        ("grid", grid_against_sorting),
        ("allocations", allocations),
        ("memory", memory_of_the_genetic_algorithm),
    ];
    targets.iter().filter(|(name, _)| name.starts_with(&wanted)).for_each(|(_, target)| target());
}
