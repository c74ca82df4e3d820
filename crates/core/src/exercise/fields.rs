//! What can be asked about a step, read from the JSON of its fact, so that a new kind of step needs no code here.

use crate::model::{
    Fact, Instance, SolverSpec,
    facts::{Refusal, SavingsFact},
};
use serde_json::Value as Json;

/// Whole numbers are mostly nodes, which nobody can work out. These are counts.
const COUNTS: &[&str] = &[
    "groups",
    "trees",
    "paths",
    "waiting",
    "count",
    "pairs",
    "vehicles",
    "common",
    "mutations",
    "reach",
    "distinct",
    "kept",
    "customers",
    "height",
];
/// A longer list is data, and not the terms of one decision.
const LONGEST_LIST: usize = 4;
const VERDICTS: [&str; 5] = [
    "They are joined.",
    "They are not joined: one of them is no longer at an end of its route.",
    "They are not joined: they are together already.",
    "They are not joined: the load would be above the capacity.",
    "They are not joined, for another reason.",
];

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Truth {
    Amount(f64),
    Count(f64),
    /// The options, and the place of the right one.
    Choice(Vec<String>, usize),
}

/// Each field of a step by its name. `cost` is that after the step.
pub(super) fn fields(
    fact: &Fact,
    cost: f64,
    solver: &SolverSpec,
    instance: &Instance,
) -> Vec<(String, Truth)> {
    let json = serde_json::to_value(fact).unwrap_or_default();
    let mut found = Vec::new();
    flatten("", &json, &mut found);
    if found.iter().all(|(name, _)| name != "cost") {
        found.push(("cost".to_owned(), Truth::Amount(cost)));
    }
    found
        .retain(|(_, truth)| !matches!(truth, Truth::Amount(amount) if !instance.shown(*amount).is_finite()));
    found.extend(verdict(fact).map(|truth| ("verdict".to_owned(), truth)));
    found.extend(
        line(json["kind"].as_str().unwrap_or_default(), solver).map(|truth| ("line".to_owned(), truth)),
    );
    found
}

fn flatten(path: &str, json: &Json, found: &mut Vec<(String, Truth)>) {
    let within = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
    let truth = match json {
        Json::Object(object) => {
            return object.iter().for_each(|(key, part)| flatten(&within(key), part, found));
        }
        Json::Array(list) if list.len() <= LONGEST_LIST => {
            return (0..)
                .zip(list)
                .for_each(|(place, part)| flatten(&within(&place.to_string()), part, found));
        }
        Json::Number(number) if number.is_f64() => number.as_f64().map(Truth::Amount),
        Json::Number(number) if COUNTS.contains(&path) => number.as_f64().map(Truth::Count),
        Json::Bool(holds) => {
            Some(Truth::Choice(vec!["Yes".to_owned(), "No".to_owned()], usize::from(!holds)))
        }
        _ => None,
    };
    found.extend(truth.map(|truth| (path.to_owned(), truth)));
}

fn verdict(fact: &Fact) -> Option<Truth> {
    let right = match fact {
        Fact::Savings(SavingsFact::Merged { .. }) => 0,
        Fact::Savings(SavingsFact::Refused { refusal, .. }) => match refusal {
            Refusal::Interior { .. } => 1,
            Refusal::SameGroup => 2,
            Refusal::Capacity { .. } => 3,
            _ => 4,
        },
        _ => return None,
    };
    Some(Truth::Choice(VERDICTS.map(str::to_owned).to_vec(), right))
}

/// Only where one line alone is live at this kind of step.
fn line(kind: &str, solver: &SolverSpec) -> Option<Truth> {
    let lines: Vec<_> = solver.pseudocode.iter().filter(|line| !line.kinds.is_empty()).collect();
    let mut live = (0..lines.len()).filter(|&place| lines[place].kinds.contains(&kind));
    let right = live.next().filter(|_| live.next().is_none())?;
    Some(Truth::Choice(lines.iter().map(|line| line.text.trim().to_owned()).collect(), right))
}

/// Words for the fields that are asked about most, the likeliest first.
const WORDINGS: &[[&str; 3]] = &[
    ["pair.saving", "The saving", "What is the saving of the pair {pair}?"],
    ["verdict", "Joined or refused", "The pair {pair} is considered next. What becomes of it?"],
    ["pair.score", "The score", "What is the score by which the pair {pair} is ranked?"],
    [
        "taken.delta",
        "The change in cost",
        "By how much does the next move change the cost? A gain is negative.",
    ],
    ["taken.length", "The edge's length", "How long is the edge that is added next?"],
    ["place.price", "The price of the insertion", "By how much does the next insertion lengthen the tour?"],
    ["stop.load", "The route's load", "What is the load of the route, once the next customer has joined it?"],
    ["cost", "The cost after it", "What is the cost after the next step?"],
    ["groups", "Routes or subtrees left", "How many routes or subtrees are there after the next step?"],
    ["trees", "Trees left", "How many trees are there after the next step?"],
    ["line", "The line of pseudocode", "Which line of the algorithm does the next step carry out?"],
];

/// A field's rank among those to offer, its name in a menu, and a question to start from.
pub(super) fn wording(field: &str) -> (usize, String, String) {
    if let Some(rank) = WORDINGS.iter().position(|[known, ..]| *known == field) {
        return (rank, WORDINGS[rank][1].to_owned(), WORDINGS[rank][2].to_owned());
    }
    let words = |part: &str| match part.parse::<usize>() {
        Ok(place) => (place + 1).to_string(),
        Err(_) => part
            .chars()
            .flat_map(|c| c.is_uppercase().then_some(' ').into_iter().chain(c.to_lowercase()))
            .collect(),
    };
    let name = field.split('.').map(words).collect::<Vec<_>>().join(" ");
    (WORDINGS.len() + field.matches('.').count(), name.clone(), format!("What is “{name}” at the next step?"))
}
