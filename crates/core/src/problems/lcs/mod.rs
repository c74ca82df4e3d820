//! The longest common subsequence problem.

mod beam;
mod best;
mod chances;
mod checker;
mod drawing;
mod examples;
mod files;
mod generator;
mod greedy;
mod model;
mod pheromone;
mod searches;
mod solvers;

use crate::{
    error::{Error, Result, quoted},
    model::{Document, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Sense, Solution, Words},
    problems::common::printing::line,
};

const CITATION: &str = "Blum and Mastrolilli (2007), in Hybrid Metaheuristics, LNCS 4771.";

const MOST_STRINGS: usize = 500;
const MOST_LETTERS: usize = 256;
/// A pointer has 16 bits.
const MOST_LENGTH: usize = 65_000;
/// The tables of next occurrences and of counts have an entry for each position and each letter.
const MOST_TABLE_ENTRIES: usize = 1 << 24;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "lcs",
    name: "Longest common subsequence",
    summary: "Strike letters out of each of several strings, until the same is left of all. That is to be as long as possible.",
    family: OTHERS,
    words: Words { depot: "", node: "string", group: "" },
    cost_word: "length",
    sense: Sense::Maximise,
    solvers: &[
        &greedy::SOLVER,
        &solvers::MULTISTART,
        &solvers::PROBABILISTIC_BEAM,
        &solvers::BEAM_ACO,
        &best::SOLVER,
    ],
    generator: generator::PARAMS,
    page: PageSpec { families: &["subsequences"], picture: Some("threads"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: include_str!("best-known.tsv"),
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
    if strings.len() < 2 {
        return Err(Error::new("There is only one string.", "Give two or more."));
    }
    for (index, string) in strings.iter().enumerate() {
        let (fault, remedy) = match string.chars().count() {
            0 => ("is empty", "Give it a letter, or leave it out.".to_owned()),
            length if length > MOST_LENGTH => ("is too long", format!("Cut it to {MOST_LENGTH} letters.")),
            _ if string.contains(|sign: char| sign.is_whitespace() || sign.is_control()) => {
                ("holds a space or a control character", "Write _ in its place.".to_owned())
            }
            _ => continue,
        };
        return Err(Error::new(format!("The string {} {fault}.", quoted(&document.label(index))), remedy));
    }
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
