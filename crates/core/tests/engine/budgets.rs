//! `best` fits its cooling to the budget, and a run that was given seconds repeats all the same.

use crate::support::*;
use branchline_core::{
    Instance, Outcome, Run, RunOptions,
    facts::{Fact, ImproveFact},
    run::Timeline,
};
use std::cell::Cell;

thread_local! {
    /// The time, what a reading adds to it, and the factor by which that grows each time.
    static CLOCK: Cell<[f64; 3]> = const { Cell::new([0.0; 3]) };
}

fn clock() -> f64 {
    let [now, tick, growth] = CLOCK.get();
    CLOCK.set([now + tick, tick * growth, growth]);
    now
}

fn timed(instance: &Instance, settings: &str, seconds: f64, growth: f64) -> (Run, RunOptions) {
    CLOCK.set([0.0, 1e-3, growth]);
    let mut options = options("best", settings);
    options.seconds = Some(seconds);
    (Run::start(instance, &options, clock).unwrap(), options)
}

fn with_evaluations(instance: &Instance, settings: &str, evaluations: u64) -> Outcome {
    start(instance, &limited("best", settings, evaluations)).finish().unwrap()
}

/// The round and the share cooled of each stage.
fn stages(run: Run) -> Vec<(u32, f64)> {
    run.filter_map(|step| match step.fact {
        Fact::Improve(ImproveFact::Annealed { round, cooled, .. }) => Some((round, cooled)),
        _ => None,
    })
    .collect()
}

#[test]
fn seconds_repeat_from_the_evaluations_however_the_pace_changes() {
    for problem in ["cvrp", "cmst", "tsp", "vrptw", "qmst"] {
        let instance = generate(problem, "nodes=25");
        for (seconds, growth) in [(0.001, 1.0), (0.3, 1.0), (1.0, 1.002), (0.6, 0.9995)] {
            for settings in ["", "islands=2"] {
                let (mut run, _) = timed(&instance, settings, seconds, growth);
                let outcome = run.finish().unwrap();
                assert_eq!(with_evaluations(&instance, settings, outcome.evaluations), outcome, "{problem}");
                assert_eq!(run.replay_options().evaluations, Some(outcome.evaluations));
            }
        }
    }
}

#[test]
fn at_an_even_pace_it_takes_its_seconds() {
    let instance = generate("cvrp", "nodes=25");
    for seconds in [7.0, 10.0, 14.0, 20.0] {
        timed(&instance, "", seconds, 1.0).0.finish().unwrap();
        assert!((0.85..1.05).contains(&(clock() / seconds)), "{seconds}: {}", clock());
    }
}

#[test]
fn a_link_from_mid_run_and_a_step_back_show_the_same_steps() {
    let instance = generate("cvrp", "nodes=25");
    let mut timeline = Timeline::new(timed(&instance, "", 3.0, 1.001).0);
    let mut seen = Vec::new();
    for step in 1..50 {
        while !timeline.seek(step, 1.0) {}
        seen.push(timeline.frame().unwrap().fact.unwrap());
        if step % 16 == 0 {
            let linked = start(&instance, &timeline.run().replay_options());
            assert_eq!(Vec::from_iter(linked.take(seen.len()).map(|step| step.fact)), seen);
        }
    }
    for step in [40, 22, 3] {
        while !timeline.seek(step, 1.0) {}
        assert_eq!(timeline.frame().unwrap().fact.as_ref(), seen.get(step as usize - 1));
    }
}

#[test]
fn a_budget_is_one_cooling_and_none_is_many() {
    let instance = generate("cvrp", "nodes=25");
    for evaluations in [1_000, 4_321] {
        let stages = stages(start(&instance, &limited("best", "", evaluations)));
        assert!(stages.is_sorted() && stages.last() == Some(&(1, 1.0)), "{stages:?}");
    }
    let rounds = start(&instance, &options("best", "")).take(202);
    let ends =
        rounds.filter(|step| matches!(step.fact, Fact::Improve(ImproveFact::Annealed { cooled: 1.0, .. })));
    assert_eq!(ends.count(), 4);
}
