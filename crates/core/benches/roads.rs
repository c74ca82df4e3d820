//! The targets for road data: `cargo bench -p branchline-core --bench roads`. It fails if one is missed.

#![allow(dead_code, reason = "the helpers are shared with the tests")]

#[path = "../tests/engine/data.rs"]
mod data;
#[path = "../tests/engine/support.rs"]
mod support;

use branchline_core::{Instance, Run, RunOptions};
use serde_json::json;
use std::{sync::LazyLock, time::Instant};
use support::*;

fn clock() -> f64 {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

/// The least of five, each on a fresh instance, so that working out the distances counts.
fn seconds_for(instance: &Instance, options: &RunOptions) -> f64 {
    let once = |_| {
        let (fresh, before) = (Instance::new(instance.document().clone()).unwrap(), clock());
        Run::start(&fresh, options, clock).unwrap().finish().unwrap();
        clock() - before
    };
    (0..5).map(once).fold(f64::INFINITY, f64::min)
}

fn with_seconds(solver: &str, seconds: f64) -> RunOptions {
    let mut options = options(solver, "");
    options.seconds = Some(seconds);
    options
}

fn stops_in_one_place() -> bool {
    let is_met = |stops: usize| {
        let spread = generate("cvrp", &format!("nodes={} demands=unit", stops + 1));
        let spread = spread.with(&flags(json!({ "capacity": 100 }))).unwrap();
        let place: Vec<_> = (0..=stops).map(|node| node.min(1)).collect();
        let crowded = from_json(json!({ "problem": "cvrp", "x": place, "y": place, "capacity": 100 }));
        let [spread_time, crowded_time] =
            [&spread, &crowded].map(|instance| seconds_for(instance, &options("clarke-wright", "")));
        let (ratio, budgeted) =
            (crowded_time / spread_time, seconds_for(&crowded, &with_seconds("best", 0.2)));
        println!(
            "clarke-wright, {stops} stops in one place: {crowded_time:.3} s, {ratio:.2} times as long as spread ones; \
             best with 0.2 s takes {budgeted:.2} s"
        );
        ratio <= 3.0
    };
    [1_000, 2_000, 4_000, 16_000].map(is_met).iter().all(|&is_met| is_met)
}

fn asymmetric_tours() -> bool {
    let Some(folder) = data::folder() else { return true };
    let gap = |benchmark: data::Benchmark| {
        let outcome =
            Run::start(&benchmark.open(), &with_seconds("best", 2.0), clock).unwrap().finish().unwrap();
        let gap = 100.0 * (outcome.cost / benchmark.cost - 1.0);
        println!(
            "best, {}: {gap:.2}% above the optimum after {} evaluations",
            benchmark.name, outcome.evaluations
        );
        gap
    };
    let gap = mean(data::atsp(&folder).into_iter().map(gap));
    println!("best, asymmetric tours, 2 s each: {gap:.2}% above the optimum on average");
    gap <= 0.5
}

fn main() {
    let results = [stops_in_one_place(), asymmetric_tours()];
    assert!(results.iter().all(|&is_met| is_met), "a target is missed");
}
