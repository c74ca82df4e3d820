//! A setting a line, as `points = 20`. A table of two or three columns reads the same.

use super::{
    model::{Objectives, variable_named},
    test_functions::Test,
};
use crate::{
    error::{Error, Result, quoted},
    formats::text::{self, Line},
    model::{Document, Format, Parsed, ReadOptions, subjects::Functions},
};

pub const FORMATS: &[Format] = &[Format { turn: 7, read }];

const KEYS: [&str; 8] = ["function", "f1", "f2", "variables", "points", "reference", "alpha", "bounds"];
const SEPARATORS: [char; 6] = ['=', ':', ',', ';', '\t', ' '];

/// The key's place in [`KEYS`], and the value.
fn setting(line: Line<'_>) -> Option<(usize, &str)> {
    let (key, value) = line.text.split_once(SEPARATORS)?;
    let key = key.trim_matches('"').trim_end_matches("(x)");
    let value = value.trim_matches(|sign| SEPARATORS.contains(&sign) || sign == '"');
    Some((KEYS.iter().position(|known| known.eq_ignore_ascii_case(key))?, value))
}

fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let is_header =
        |line: &Line| line.text.to_ascii_lowercase().trim_end_matches(SEPARATORS).ends_with("value");
    let mut lines = text::lines(text).filter(|line| !line.text.starts_with('#')).peekable();
    lines.next_if(is_header);
    let is_own = match &options.problem {
        Some(problem) => problem.eq_ignore_ascii_case(super::PROBLEM.id),
        // In a table of places, f1 and f2 may be names, but no reference point follows.
        None => {
            let found: Vec<_> = lines.clone().take(KEYS.len()).map_while(setting).collect();
            let has = |wanted| found.iter().any(|&(key, _)| KEYS[key] == wanted);
            let is_test = |&(key, value): &(usize, &str)| {
                key == 0 && Test::named(&value.to_ascii_lowercase(), 1.0).is_some()
            };
            found.iter().any(is_test) || (has("f1") && has("reference"))
        }
    };
    is_own.then(|| {
        let functions = Some(functions(lines)?);
        Ok(Document { functions, first_id: 1, ..Document::new(super::PROBLEM.id, "") }.into())
    })
}

fn functions<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Functions> {
    let mut given = [None; KEYS.len()];
    for line in lines {
        let (key, value) = setting(line).ok_or_else(|| {
            let remedy = format!("Write a line such as points = 20. The settings are {}.", KEYS.join(", "));
            line.error(format!("{} is no setting.", quoted(line.text)), remedy)
        })?;
        if given[key].replace((line, value)).is_some() {
            return Err(line.error(format!("The setting {} is given twice.", KEYS[key]), "Remove one."));
        }
    }
    let [function, first, second, variables, points, reference, alpha, bounds] = given;
    let objectives = match (function, first, second) {
        (Some((_, name)), None, None) => vec![name.to_ascii_lowercase()],
        (None, Some((_, first)), Some((_, second))) if reference.is_some() => {
            vec![first.to_owned(), second.to_owned()]
        }
        _ => {
            return Err(Error::new(
                "The objectives are not clear.",
                "Give either a test problem, as function = zdt1, or the three lines f1, f2 and reference.",
            ));
        }
    };
    let (mut usual_variables, usual_points, usual_reference) = Test::usual(&objectives[0]);
    if function.is_none() {
        let words = objectives.iter().flat_map(|formula| formula.split(|sign: char| !sign.is_alphanumeric()));
        usual_variables = words.filter_map(variable_named).max().map_or(1, |last| last + 1);
    }
    let count = |given: Option<(Line, &str)>, what, usual| {
        given.map_or(Ok(usual), |(line, value)| line.count(value, what))
    };
    let functions = Functions {
        objectives,
        variables: count(variables, "number of variables", usual_variables)?,
        points: count(points, "number of points", usual_points)?,
        reference: reference.map_or(Ok(usual_reference), pair)?,
        alpha: alpha.map(|(line, value)| line.number(&value.replace(',', "."), "alpha")).transpose()?,
        bounds: bounds.map(pair).transpose()?,
    };
    // Each formula is tried alone, so that an error names its line.
    for (line, formula) in [first, second].into_iter().flatten() {
        let variables = functions.variables.min(super::MOST_VARIABLES);
        let alone = Functions { objectives: vec![formula.to_owned(); 2], variables, ..Functions::default() };
        Objectives::new(&alone).map_err(|error| error.at(line.number))?;
    }
    Ok(functions)
}

/// Beside a semicolon or a tab, a comma is a decimal sign.
fn pair((line, value): (Line, &str)) -> Result<[f64; 2]> {
    let value = if value.contains([';', '\t']) { value.replace(',', ".") } else { value.to_owned() };
    let words = value.split(|sign| SEPARATORS.contains(&sign) || "()[]\"".contains(sign));
    match words.filter(|word| !word.is_empty()).take(3).collect::<Vec<_>>()[..] {
        [first, second] => Ok([line.number(first, "value")?, line.number(second, "value")?]),
        _ => Err(line.error(format!("{} is not two numbers.", quoted(&value)), "Write them as 1.5 4.")),
    }
}

pub fn write(document: &Document) -> String {
    let Functions { objectives, variables, points, reference: [right, top], alpha, bounds } =
        super::functions(document);
    let keys = if objectives.len() == 1 { &KEYS[..1] } else { &KEYS[1..] };
    let row =
        |(key, value): (&&str, &String)| format!("{key} = {}\n", value.replace(char::is_whitespace, " "));
    let mut text: String = keys.iter().zip(objectives).map(row).collect();
    text.extend(alpha.map(|alpha| format!("alpha = {alpha}\n")));
    text.extend(bounds.map(|[low, high]| format!("bounds = {low} {high}\n")));
    text + &format!("variables = {variables}\npoints = {points}\nreference = {right} {top}\n")
}
