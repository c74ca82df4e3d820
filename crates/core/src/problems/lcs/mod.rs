//! The longest common subsequence problem.

mod checker;
mod examples;
mod files;
mod generator;
mod greedy;
mod model;

use crate::{
    error::{Error, Result},
    model::{Document, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Sense, Solution, Words},
    problems::common::printing::line,
};

const MOST_STRINGS: usize = 500;
const MOST_LETTERS: usize = 256;
/// The table of next occurrences has an entry for each position and each letter.
const MOST_TABLE_ENTRIES: usize = 1 << 24;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "lcs",
    name: "Longest common subsequence",
    summary: "Strike letters out of each of several strings, until the same is left of all. That is to be as long as possible.",
    family: OTHERS,
    words: Words { depot: "", node: "string", group: "" },
    cost_word: "length",
    sense: Sense::Maximise,
    solvers: &[&greedy::SOLVER],
    generator: generator::PARAMS,
    page: PageSpec { families: &["subsequences"], picture: Some("threads"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: "",
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity,
    formats: files::FORMATS,
    ..Rules::without_map(generator::generate, prepare, checker::check, print, files::write)
};

fn strings(document: &Document) -> &[String] {
    document.strings.as_ref().map_or(&[], |strings| &strings.0)
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let strings = &document.strings.as_ref().ok_or_else(|| document.unfit())?.0;
    let (letters, length) =
        (model::alphabet(strings).len(), strings.iter().map(|string| string.chars().count()).sum::<usize>());
    if strings.len() > MOST_STRINGS || letters > MOST_LETTERS || length > MOST_TABLE_ENTRIES / letters.max(1)
    {
        return Err(Error::new(
            format!(
                "There are {} strings of {length} letters in all, from an alphabet of {letters}.",
                strings.len()
            ),
            format!(
                "Give at most {MOST_STRINGS} strings and {MOST_LETTERS} different letters, and keep the product of length and alphabet below {MOST_TABLE_ENTRIES}."
            ),
        ));
    }
    Ok(Vec::new())
}

fn identity(document: &Document) -> Vec<f64> {
    let letters = strings(document)
        .iter()
        .flat_map(|string| string.chars().map(|letter| f64::from(u32::from(letter))).chain([-1.0]));
    letters.collect()
}

fn print(_: &Instance, solution: &Solution) -> Vec<String> {
    match solution {
        Solution::Subsequence { subsequence } => vec![line("subsequence", subsequence)],
        _ => Vec::new(),
    }
}
