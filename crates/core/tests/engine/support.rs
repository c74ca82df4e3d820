use branchline_core::{
    GALLERY, Instance, Outcome, Params, ReadOptions, Run, RunOptions, catalogue::ProblemSpec, example, read,
    to_json,
};
use proptest::{prelude::*, test_runner::RngSeed};
use serde_json::{Value, json};

/// Seeded, so that a failure comes back.
pub fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub fn params(settings: &str) -> Params {
    let pairs = settings.split_whitespace().map(|setting| setting.split_once('=').unwrap());
    pairs.map(|(key, value)| (key.to_owned(), value.into())).collect()
}

pub fn options(solver: &str, settings: &str) -> RunOptions {
    let mut options = RunOptions::default();
    options.solver = Some(solver.to_owned());
    options.params = params(settings);
    options
}

pub fn limited(solver: &str, settings: &str, evaluations: u64) -> RunOptions {
    let mut options = options(solver, settings);
    options.evaluations = Some(evaluations);
    options
}

pub fn flags(flags: Value) -> ReadOptions {
    serde_json::from_value(flags).unwrap()
}

pub fn start(instance: &Instance, options: &RunOptions) -> Run {
    Run::start(instance, options, || 0.0).unwrap()
}

pub fn solve(instance: &Instance, solver: &str, settings: &str) -> Outcome {
    start(instance, &options(solver, settings)).finish().unwrap()
}

/// The steps as JavaScript sees them.
pub fn steps(run: &mut Run) -> Vec<Value> {
    run.map(|step| serde_json::from_str(&to_json(&step)).unwrap()).collect()
}

pub fn generate(problem: &str, settings: &str) -> Instance {
    Instance::generate(problem, &params(settings)).unwrap()
}

/// A generated instance or, for a problem without a map, whose generator has other settings, its smallest example.
pub fn sample(problem: &ProblemSpec, settings: &str) -> Instance {
    if problem.has_map() {
        return generate(problem.id, settings);
    }
    let examples = GALLERY.iter().filter(|entry| entry.problem == problem.id);
    examples.map(|entry| example(entry.id).unwrap()).min_by_key(Instance::nodes).unwrap()
}

pub fn parse(text: &str) -> Instance {
    read(text.as_bytes(), &ReadOptions::default()).unwrap()
}

pub fn from_json(mut document: Value) -> Instance {
    document["branchline"] = json!(1);
    parse(&document.to_string())
}

/// Small instances full of ties: whole distances that need not be metric, zero demands, any depot.
pub fn tied_instance(problem: &'static str, most: usize) -> impl Strategy<Value = Instance> {
    (1..=most).prop_flat_map(move |nodes| {
        let matrix: Vec<_> = (0..nodes).map(|row| prop::collection::vec(0u32..20, row)).collect();
        (matrix, prop::collection::vec(0u32..10, nodes), 0..nodes, 9u32..40).prop_map(move |(matrix, demands, depot, capacity)| {
            from_json(json!({ "problem": problem, "matrix": matrix, "demands": demands, "depot": depot, "capacity": capacity }))
        })
    })
}

pub fn generated_instance(problem: &'static str, most: usize) -> impl Strategy<Value = Instance> {
    let choice = |options: &'static [&'static str]| prop::sample::select(options);
    let layouts = choice(&["uniform", "clustered", "grid", "rings", "sunflower", "spiral"]);
    (2..=most, layouts, choice(&["central", "corner", "random"]), choice(&["unit", "random"]), 1..8, 0..1000).prop_map(
        move |(nodes, layout, depot, demands, groups, seed)| {
            generate(problem, &format!("nodes={nodes} layout={layout} depot={depot} demands={demands} groups={groups} seed={seed}"))
        },
    )
}

pub fn any_instance(problem: &'static str) -> impl Strategy<Value = Instance> {
    prop_oneof![tied_instance(problem, 14), generated_instance(problem, 40)]
}

pub fn weights() -> impl Strategy<Value = [f64; 3]> {
    prop_oneof![
        Just([1.0, 0.0, 0.0]),
        [0..=20, 0..=20, 0..=20].prop_map(|tenths| tenths.map(|tenth| f64::from(tenth) / 10.0))
    ]
}

pub fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let values: Vec<_> = values.into_iter().collect();
    assert!(!values.is_empty());
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() <= 1e-9 * a.abs().max(1.0)
}
