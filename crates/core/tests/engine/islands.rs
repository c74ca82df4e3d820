//! The result of islands depends on how many there are, and not on who works them out.

use crate::support::*;
use branchline_core::{
    Instance, Outcome, Run, RunOptions,
    catalogue::PROBLEMS,
    facts::{AnnealingFact, Fact},
};

/// The helpers are runs of their own, as in other workers. They answer in reverse order, and after `errands` they fail.
fn helped(instance: &Instance, options: &RunOptions, helpers: usize, errands: usize) -> (Outcome, usize) {
    let (mut run, helper) = (start(instance, options), start(instance, options));
    run.hire(helpers);
    let (mut out, mut done) = (Vec::new(), 0);
    while !run.work_for(1.0) {
        out.extend(std::iter::from_fn(|| run.errand()));
        if done == errands {
            run.hire(0);
        } else if run.is_waiting() {
            run.take_report(helper.work_out(&out.pop().unwrap()).unwrap());
            done += 1;
        }
    }
    (run.finish().unwrap(), done)
}

fn assert_alike_with_any_help(instance: &Instance, options: &RunOptions) {
    let alone = start(instance, options).finish().unwrap();
    assert!(Some(alone.evaluations) <= options.evaluations);
    for (helpers, errands) in [(1, usize::MAX), (2, 3)] {
        let (outcome, done) = helped(instance, options, helpers, errands);
        assert_eq!(outcome, alone, "{}", alone.problem);
        // The referees' search may meet its bound at once.
        assert!(done > 0 || alone.optimal, "{}", alone.problem);
    }
}

#[test]
fn islands_that_trade_end_alike_with_any_help() {
    let has_islands = |solver: &&&branchline_core::catalogue::SolverSpec| {
        solver.params.iter().any(|param| param.key == "islands")
    };
    let problems =
        PROBLEMS.iter().filter(|problem| problem.solvers.iter().any(|solver| has_islands(&solver)));
    assert_eq!(problems.clone().count(), 12);
    for problem in problems {
        let evaluations = if ["bdmst", "qmst", "referees"].contains(&problem.id) { 30_000 } else { 1_600 };
        assert_alike_with_any_help(&sample(problem, "nodes=12"), &limited("best", "islands=3", evaluations));
    }
}

fn divisible() -> [(Instance, u64); 4] {
    [
        (generate("cvrp", "nodes=460 groups=30"), 12_000),
        (generate("vrptw", "nodes=460 groups=30"), 12_000),
        (generate("cmst", "nodes=460 groups=30"), 12_000),
        (generate("tsp", "nodes=2100"), 12_000),
    ]
}

#[test]
fn islands_on_parts_end_alike_with_any_help() {
    for (instance, evaluations) in divisible() {
        assert_alike_with_any_help(&instance, &limited("best", "islands=3", evaluations));
    }
}

pub fn first_shared_stage(run: &mut Run) -> Vec<branchline_core::InnerStep> {
    loop {
        run.next().unwrap();
        let first = run.inside(&[]).unwrap().next().map(|step| step.fact);
        if matches!(first, Some(Fact::Annealing(AnnealingFact::IslandBegun { .. }))) {
            return run.inside(&[]).unwrap().collect();
        }
    }
}

#[test]
fn the_parts_hold_each_node_once_and_their_changes_add_up() {
    for (instance, _) in divisible() {
        let steps = first_shared_stage(&mut start(&instance, &limited("best", "islands=3", 100_000)));
        let mut nodes = 0;
        let mut last_costs = Vec::new();
        for pair in steps.windows(2) {
            if let Fact::Annealing(AnnealingFact::IslandBegun { part, .. }) = pair[0].fact {
                nodes += part.unwrap();
            }
            if !matches!(pair[1].fact, Fact::Annealing(AnnealingFact::MoveTried { .. })) {
                last_costs.push(pair[0].cost);
            }
        }
        assert_eq!(nodes, instance.nodes() - usize::from(instance.problem().id != "tsp"));
        let joined = steps.last().unwrap();
        let Fact::Annealing(AnnealingFact::PartsJoined { islands }) = &joined.fact else { panic!() };
        assert!(islands.iter().zip(last_costs).all(|(island, cost)| is_close(island.after, cost)));
        let verdict = instance.check(&joined.solution);
        assert!(verdict.feasible && is_close(verdict.cost, joined.cost));
    }
}

#[test]
fn text_that_is_no_errand_gets_no_report() {
    let run = start(&generate("cvrp", ""), &options("best", "islands=2"));
    for text in ["", "1\n2", "1\n0\n5\n9\nroutes"] {
        assert_eq!(run.work_out(text), None, "{text}");
    }
}
