//! Sudoku, as the problem of leaving as few values as possible missing from the rows and columns.

mod annealing;
mod backtracking;
mod best;
mod board;
mod checker;
mod examples;
mod files;
mod filling;
mod generator;
mod hybrid;
mod model;
mod propagation;
mod shape;

use crate::{
    error::{Error, Result},
    model::{Document, Instance, OTHERS, PageSpec, ProblemSpec, Rules, Solution, Words},
    problems::common::printing::line,
};

const SIDES: [usize; 4] = [4, 9, 16, 25];
const CITATION: &str =
    "Lewis (2007), On the combination of constraint programming and stochastic search: the Sudoku case.";

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "sudoku",
    name: "Sudoku",
    summary: "Fill the grid so that each row, column and box has every value once. The cost counts the values missing from rows and columns, so 0 is solved.",
    family: OTHERS,
    words: Words { depot: "", node: "cell", group: "" },
    is_puzzle: true,
    solvers: &[&propagation::SOLVER, &annealing::SOLVER, &hybrid::SOLVER, &best::SOLVER],
    generator: generator::PARAMS,
    page: PageSpec { families: &["sudoku"], picture: Some("grid"), ..PageSpec::WITHOUT_MAP },
    examples: examples::ALL,
    best_known: "",
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    identity: |document| rows(document).iter().flatten().map(|&value| value as f64).collect(),
    formats: files::FORMATS,
    relief: "look for a given that was copied wrongly, or take some out",
    ..Rules::without_map(generator::generate, prepare, checker::check, print, files::write)
};

fn rows(document: &Document) -> &[Vec<usize>] {
    document.sudoku.as_ref().map_or(&[], |sudoku| &sudoku.0)
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let rows = &document.sudoku.as_ref().ok_or_else(|| document.unfit())?.0;
    let side = rows.len();
    if !SIDES.contains(&side) {
        return Err(Error::new(format!("The grid has {side} rows."), "Give 4, 9, 16 or 25."));
    }
    if let Some(fault) = checker::misshapen(rows, side) {
        return Err(Error::new(
            fault,
            format!("Give {side} values from 1 to {side} in each row, and 0 for a blank."),
        ));
    }
    match checker::units(rows)
        .find_map(|unit| unit.repeats().next().map(|(value, _)| (value, unit.name.clone())))
    {
        Some((value, name)) => Err(Error::new(
            format!("{name} has {value} twice, so the puzzle has no solution."),
            "Correct one of the two.",
        )),
        None => Ok(Vec::new()),
    }
}

fn print(_: &Instance, solution: &Solution) -> Vec<String> {
    let Solution::Grid { grid } = solution else { return Vec::new() };
    let headings = std::iter::once("grid").chain(std::iter::repeat(""));
    headings
        .zip(files::as_text(grid).lines())
        .map(|(heading, row)| line(heading, row).trim_end().to_owned())
        .collect()
}
