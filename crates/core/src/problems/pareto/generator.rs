//! One of the paper's test problems. Nothing in it is random.

use super::{
    ALPHAS, MOST_POINTS, MOST_VARIABLES,
    test_functions::{NAMES, Test},
};
use crate::model::{Document, Param, Settings, subjects::Functions};

pub const PARAMS: &[Param] = &[
    Param::choice("function", "Test problem", NAMES[0], &NAMES),
    Param::integer("points", "Points μ", 0, [0, MOST_POINTS as u32]).help("With 0, as in the paper."),
    Param::integer("variables", "Variables", 0, [0, MOST_VARIABLES as u32]).help("With 0, the usual number."),
    Param::number("alpha", "Schaffer's α", 1.0, ALPHAS, 0.05).help("At 0.5, the front is straight."),
    Param::integer("seed", "Seed", 1, [0, u32::MAX]).help("It changes nothing here.").advanced(),
];

pub fn generate(settings: &Settings) -> Document {
    let name = settings.text("function");
    let (variables, points, reference) = Test::usual(&name);
    let given = |key, usual| Some(settings.count(key)).filter(|&count| count > 0).unwrap_or(usual);
    let alpha = (name == NAMES[0]).then(|| settings.number("alpha"));
    let title = if alpha.is_some() { "Schaffer".to_owned() } else { name.to_ascii_uppercase() };
    let (variables, points) = (given("variables", variables), given("points", points));
    let functions = Functions { objectives: vec![name], variables, points, reference, alpha, bounds: None };
    Document { functions: Some(functions), first_id: 1, ..Document::new("pareto", &title) }
}
