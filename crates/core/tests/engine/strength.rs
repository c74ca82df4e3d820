//! Every search must beat a crippled form of itself by a margin, on instances too large to solve by luck.
//!
//! The crippled form is its own start, its first population or its first local optimum, so a search that returns one of
//! those gains nothing. Where a search can be made to accept everything, or to select at random, the margin lies above
//! what it gains then.

use crate::support::*;
use branchline_core::{
    RunOptions,
    catalogue::{PROBLEMS, SolverGroup},
};

/// What is taken from a search.
#[derive(Clone, Copy)]
enum Crippled {
    /// All but so many evaluations.
    After(u64),
    /// These settings replace its own.
    With(&'static str),
}
use Crippled::{After, With};

/// The solver, its instances, its settings and evaluations (0 for its own end), its crippled form, and the least mean
/// gain over that, in percent.
type Trial = (&'static str, &'static str, &'static str, u64, Crippled, f64);

#[rustfmt::skip]
const TRIALS: &[(&str, &[Trial])] = &[
    ("cvrp", &[
        ("local-search", "nodes=30", "", 0, After(1), 22.0),
        ("tabu-search", "nodes=30", "start=nearest-neighbour iterations=100", 0, With("tenure=0"), 3.0),
        ("savings-tuned", "nodes=40 depot=corner", "", 0, With("cubes=0"), 1.2),
        ("queen-mother", "nodes=40 depot=corner", "", 400, After(25), 0.5),
        ("master-slave", "nodes=30", "variant=SIMPLE population=20", 4_000, After(20), 1.8),
        ("multistart", "nodes=40 depot=corner", "", 200, After(1), 4.0),
        ("best", "nodes=60", "", 4_000, After(1), 3.5),
    ]),
    ("fsm", &[
        ("master-slave", "nodes=30", "population=20", 4_000, After(20), 0.9),
        ("multistart", "nodes=30", "", 60, After(1), 4.0),
        ("best", "nodes=50", "", 4_000, After(1), 6.5),
    ]),
    ("cmst", &[
        ("savings-tuned", "nodes=40 depot=corner", "", 0, With("cubes=0 prohibition=0"), 1.2),
        ("queen-mother", "nodes=40 depot=corner", "", 400, After(21), 0.8),
        ("master-slave", "nodes=30", "variant=SIMPLE population=20", 4_000, After(20), 3.0),
        ("multistart", "nodes=40 depot=corner", "", 200, After(1), 3.0),
        ("best", "nodes=60", "", 4_000, After(1), 3.0),
    ]),
    ("ocst", &[
        ("local-search", "nodes=20", "start=mst", 3_000, After(1), 15.0),
        ("edge-exchange", "nodes=20", "", 0, After(1), 17.0),
        ("edge-exchange", "nodes=20", "start=random sample=3", 0, After(60), 12.0),
        ("guided-local-search", "nodes=20", "start=mst", 3_000, After(1), 15.0),
        ("edge-set-ea", "nodes=20", "population=30 selection=random", 1_500, After(30), 45.0),
        ("netdir-ea", "nodes=20", "population=30 selection=random", 1_500, After(30), 42.0),
        ("netkey-ga", "nodes=15", "population=30", 1_500, After(30), 30.0),
        ("memetic", "nodes=25", "start=random recombination=path-merging", 600, After(8), 62.0),
        ("best", "nodes=30", "", 1_500, After(8), 0.6),
    ]),
    ("qmst", &[
        ("annealing", "nodes=20", "cost=random", 2_000, After(1), 28.0),
        ("edge-set-ea", "nodes=20", "population=30 selection=random", 1_500, After(30), 17.0),
        ("bee-colony", "nodes=20", "population=10", 1_500, After(10), 20.0),
        ("edge-window-ea", "nodes=20", "population=30", 1_500, After(30), 14.0),
        ("best", "nodes=40", "", 3_000, After(1), 3.5),
    ]),
    ("bdmst", &[("best", "nodes=50 diameter=6", "", 10_000, After(1), 11.0)]),
    ("tsp", &[
        ("two-opt", "nodes=50", "", 0, After(1), 11.0),
        ("local-search", "nodes=50", "", 0, After(1), 14.0),
        ("mst-ants", "nodes=150", "ants=3 iterations=1 rho=0.7", 0, After(3), 4.4),
        ("best", "nodes=300", "", 600, After(1), 9.15),
    ]),
    ("sdvrp", &[
        ("memetic", "nodes=30", "children=100 cycles=2", 0, After(10), 3.5),
        ("best", "nodes=40", "", 3_000, After(1), 26.0),
    ]),
    ("vrptw", &[
        ("iterated-local-search", "nodes=60", "iterations=1000", 0, With("iterations=1"), 5.0),
        ("annealing", "nodes=60", "iterations=1000 objective=distance", 0, With("iterations=1"), 3.0),
        ("best", "nodes=40", "", 3_000, After(1), 22.5),
    ]),
    ("phub", &[
        ("evolutionary-local-search", "nodes=30", "offspring=10", 0, With("offspring=1 generations=1"), 0.9),
        ("best", "nodes=80 hubs=12", "", 100, After(2), 7.3),
    ]),
    ("confl", &[
        ("vns", "nodes=120", "patience=3", 0, After(1), 40.2),
        ("best", "nodes=120", "", 500, After(1), 3.2),
    ]),
    ("pcsn", &[
        ("evolution-strategy", "nodes=60", "parents=3 children=15 repeats=2", 300, After(30), 2.6),
        ("best", "nodes=60", "", 300, After(1), 5.0),
    ]),
];

fn mean_gain(problem: &str, &(solver, instances, settings, evaluations, crippled, _): &Trial) -> f64 {
    let mut whole = options(solver, settings);
    whole.evaluations = (evaluations > 0).then_some(evaluations);
    let mut lame = whole.clone();
    match crippled {
        After(evaluations) => lame.evaluations = Some(evaluations),
        With(settings) => lame.params.extend(params(settings)),
    }
    mean((1..=3).map(|seed| {
        let instance = generate(problem, &format!("{instances} seed={seed}"));
        let cost = |options: &RunOptions| start(&instance, options).finish().unwrap().cost;
        100.0 * (1.0 - cost(&whole) / cost(&lame))
    }))
}

#[test]
fn every_search_beats_its_crippled_form() {
    let mut faults = Vec::new();
    for &(problem, trials) in TRIALS {
        for trial @ (solver, .., least) in trials {
            let gain = mean_gain(problem, trial);
            faults.extend(
                (gain < *least).then(|| format!("{problem} {solver} gains {gain:.2}%, not {least}%")),
            );
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn no_search_of_these_problems_is_left_out() {
    for &(problem, trials) in TRIALS {
        for solver in PROBLEMS.iter().find(|spec| spec.id == problem).unwrap().solvers {
            let is_search = matches!(solver.group, SolverGroup::Improvement | SolverGroup::Metaheuristic);
            assert!(!is_search || trials.iter().any(|trial| trial.0 == solver.id), "{problem} {}", solver.id);
        }
    }
}
