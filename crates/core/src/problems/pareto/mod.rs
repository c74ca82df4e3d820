//! Points on the Pareto front of two objectives, placed so that their hypervolume is greatest.

mod ascent;
mod best;
mod checker;
mod evolution;
mod examples;
mod files;
mod generator;
mod gradient;
mod hypervolume;
mod model;
mod population;
mod relay;
mod test_functions;
mod variation;

use crate::{
    error::{Error, Result},
    limits,
    model::{
        Document, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Sense, Solution, Words, subjects::Functions,
    },
    problems::common::printing::line,
};
use model::Objectives;

const MOST_POINTS: usize = 200;
const MOST_VARIABLES: usize = 100;
const ALPHAS: [f64; 2] = [0.1, 4.0];

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "pareto",
    name: "Pareto front",
    summary: "Two objectives pull against each other. Find a few compromises that together dominate the largest area.",
    family: OTHERS,
    words: Words { depot: "", node: "point", group: "" },
    cost_word: "hypervolume",
    decimals: Some(8),
    sense: Sense::Maximise,
    solvers: &[&relay::SMS_EMOA, &relay::GRADIENT, &relay::RELAY, &best::SOLVER],
    generator: generator::PARAMS,
    page: PageSpec { families: &["fronts"], picture: Some("front"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: include_str!("best-known.tsv"),
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity,
    formats: files::FORMATS,
    ..Rules::without_map(generator::generate, prepare, checker::check, print, files::write)
};

fn functions(document: &Document) -> &Functions {
    document.functions.as_ref().expect("`prepare` has seen to it")
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let unfit = document.unfit();
    let functions = document.functions.as_mut().ok_or(unfit)?;
    for (what, count, most) in
        [("points", functions.points, MOST_POINTS), ("variables", functions.variables, MOST_VARIABLES)]
    {
        if !(1..=most).contains(&count) {
            return Err(Error::new(format!("There are {count} {what}."), format!("Give from 1 to {most}.")));
        }
    }
    let is_in_range = |pair: [f64; 2]| pair.iter().all(|value| value.abs() < limits::MAGNITUDE);
    if !is_in_range(functions.reference) {
        return Err(Error::new("The reference point is out of range.", "Give two numbers below 1e12."));
    }
    if functions
        .bounds
        .is_some_and(|[low, high]| !is_in_range([low, high]) || high - low < 1e-9 * low.abs().max(1.0))
    {
        return Err(Error::new(
            "The bounds leave the variables no room.",
            "Give the lower one first, and both below 1e12.",
        ));
    }
    if let Some(alpha) = functions.alpha.filter(|alpha| !(ALPHAS[0]..=ALPHAS[1]).contains(alpha)) {
        return Err(Error::new(
            format!("Alpha is {alpha}."),
            format!("Give a number from {} to {}.", ALPHAS[0], ALPHAS[1]),
        ));
    }
    if functions.objectives == ["schaffer"] {
        functions.alpha.get_or_insert(1.0);
    } else if functions.alpha.is_some() {
        return Err(Error::new("Only Schaffer's problem has an alpha.", "Leave it out."));
    }
    if functions.objectives.len() == 2 {
        functions.bounds.get_or_insert([0.0, 1.0]);
    } else if functions.bounds.is_some() {
        return Err(Error::new(
            "A test problem has bounds of its own.",
            "Leave them out, or give two formulas.",
        ));
    }
    Objectives::new(functions).map(|_| Vec::new())
}

fn identity(document: &Document) -> Vec<f64> {
    let Some(Functions { objectives, variables, points, reference, alpha, bounds }) = &document.functions
    else {
        return Vec::new();
    };
    let mut numbers: Vec<_> = objectives.join("\n").bytes().map(f64::from).collect();
    numbers.extend([*variables as f64, *points as f64]);
    numbers.extend(reference.iter().chain(alpha).chain(bounds.iter().flatten()));
    numbers
}

/// Along the front. Each line has the objectives, and then the variables.
fn print(_: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Front { points, objectives } = solution else { return Vec::new() };
    let list =
        |values: &[f64]| values.iter().map(|value| format!("{value:.6}")).collect::<Vec<_>>().join(" ");
    let firsts: Vec<_> = objectives.iter().map(|values| values.first().copied().unwrap_or(0.0)).collect();
    let row = |index: usize| {
        Some(line(
            &format!("point {}", index + 1),
            &format!("{} at {}", list(&objectives[index]), list(points.get(index)?)),
        ))
    };
    crate::order::rising(&firsts).into_iter().filter_map(row).collect()
}
