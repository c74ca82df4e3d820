//! Puzzles as text: a grid as people type it or a spreadsheet saves it, one puzzle a line, or Lloyd and Amos's files.

use super::SIDES;
use crate::{
    error::{Result, quoted},
    formats::{
        pick,
        text::{self, Line},
    },
    model::{Document, Format, Parsed, ReadOptions, subjects::Sudoku},
};

pub const FORMATS: &[Format] = &[Format { turn: 5, read }];

const BLANKS: [&str; 9] = ["", ".", "0", "-1", "-", "_", "*", "x", "?"];
const SEPARATORS: [char; 3] = [',', ';', '\t'];
/// Far more than a whole puzzle of order 5 takes.
const LONGEST_LINE: usize = 5_000;
const REMEDY: &str =
    "Give a grid of 4, 9, 16 or 25 rows, with numbers for the givens and a dot or 0 for each blank.";

struct Row<'a> {
    line: Line<'a>,
    values: Vec<u8>,
    /// A spreadsheet may leave out the empty cells at its end.
    is_separated: bool,
}

/// A title, a remark, or a rule between boxes.
fn is_aside(line: &str) -> bool {
    let starts_with =
        |word: &str| line.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let is_rule = line.chars().all(|sign| "-=+|: ".contains(sign))
        && (line.contains(['+', '=']) || line.contains("---"));
    is_rule || ["#", "grid", "puzzle", "sudoku"].into_iter().any(starts_with)
}

fn row(line: Line<'_>) -> Result<Row<'_>> {
    if line.text.len() > LONGEST_LINE {
        return Err(line.error("The line is too long for a Sudoku.", REMEDY));
    }
    let is_separated = line.text.contains(SEPARATORS);
    let cells: Vec<_> = match is_separated {
        true => line.text.split(SEPARATORS).map(|cell| cell.trim().trim_matches('"')).collect(),
        false => line.text.split([' ', '|', '\u{a0}']).filter(|word| !word.is_empty()).collect(),
    };
    let is_value = |cell: &&str| BLANKS.contains(cell) || cell.parse::<u8>().is_ok();
    // Up to 9 × 9, a row needs no spaces between its cells.
    let is_packed = !is_separated
        && cells.iter().all(|word| word.len() > 1 && *word != "-1")
        && !(cells.len() > 8 && cells.iter().all(is_value));
    let cells = if is_packed {
        cells.iter().flat_map(|word| word.split_inclusive(|_| true)).collect()
    } else {
        cells
    };
    let value = |cell: &&str| match cell.parse() {
        _ if BLANKS.contains(cell) => Ok(0),
        parsed => {
            parsed.map_err(|_| line.error(format!("{} is no value of a Sudoku.", quoted(cell)), REMEDY))
        }
    };
    let mut values = cells.iter().map(value).collect::<Result<Vec<u8>>>()?;
    if cells.last() == Some(&"") {
        values.pop();
    }
    Ok(Row { line, values, is_separated })
}

/// A line of nothing but tabs is a row of blanks, so lines are not trimmed.
fn rows(text: &str) -> impl Iterator<Item = Result<Row<'_>>> {
    let lines = text.lines().zip(1..).map(|(text, number)| Line { number, text });
    let is_row = |line: &Line| match line.text.trim() {
        "" => line.text.matches('\t').count() > 2,
        trimmed => !is_aside(trimmed) && !trimmed.starts_with("sep="),
    };
    lines.filter(is_row).skip(if declared_order(text).is_some() { 2 } else { 0 }).map(row)
}

/// Lloyd and Amos's files start with the order and a number that means nothing here.
fn declared_order(text: &str) -> Option<usize> {
    let mut lines = text::lines(text);
    let order = lines.next()?.text.parse::<usize>().ok().filter(|order| (2..=5).contains(order))?;
    lines.next()?.text.parse::<i32>().ok().map(|_| order)
}

fn is_whole_puzzle(row: &Row) -> bool {
    [81, 256, 625].contains(&row.values.len())
}

/// A mere square of numbers could be a matrix of distances, and needs the flag `problem`.
fn is_evident(text: &str) -> bool {
    let first: Vec<_> = rows(text).take(26).map_while(Result::ok).collect();
    let Some(head) = first.first() else { return false };
    let side = head.values.len();
    // Three columns of three digits each could be a table of nodes.
    let is_packed = |row: &Row| {
        !row.is_separated
            && (row.line.text.trim().len() == 9 || (2..=4).contains(&row.line.text.matches('|').count()))
    };
    let has = |blank: &str| {
        first.iter().any(|row| row.line.text.split([' ', '|', ',', ';', '\t']).any(|cell| cell == blank))
    };
    if let Some(order) = declared_order(text) {
        return side == order * order && has("-1");
    }
    let Some(grid) = first
        .get(..side)
        .filter(|grid| SIDES.contains(&side) && grid.iter().all(|row| row.values.len() == side))
    else {
        return side == 81 && head.line.words().count() == 1 && !head.is_separated;
    };
    let has_diagonal = grid.iter().enumerate().any(|(index, row)| row.values[index] > 0);
    (side == 9 && grid.iter().all(is_packed)) || (has(".") && has_diagonal)
}

/// Each puzzle's values, row after row.
fn puzzles(text: &str) -> Result<Vec<Vec<u8>>> {
    let mut rows = rows(text).collect::<Result<Vec<_>>>()?;
    let Some(last) = rows.last().map(|row| row.line) else {
        return Err(Line { number: 1, text }.error("The file holds no grid.", REMEDY));
    };
    let is_line_each = is_whole_puzzle(&rows[0]) || (rows.len() == 1 && rows[0].values.len() == 16);
    let widest = rows.iter().map(|row| row.values.len()).max().unwrap_or(0);
    let nearest = |count: usize| SIDES.into_iter().min_by_key(|side| side.abs_diff(count)).unwrap_or(9);
    let side = match declared_order(text) {
        _ if is_line_each => rows[0].values.len().isqrt(),
        Some(order) => order * order,
        None if SIDES.contains(&rows.len()) && rows.len() + 1 >= widest && widest > rows.len() / 2 => {
            rows.len()
        }
        None => nearest(widest),
    };
    let width = if is_line_each { side * side } else { side };
    for Row { line, values, is_separated } in &mut rows {
        if values.len() > width || (values.len() < width && !*is_separated) {
            return Err(line.error(format!("The line has {} cells, not {width}.", values.len()), REMEDY));
        }
        if let Some(value) = values.iter().find(|&&value| usize::from(value) > side) {
            return Err(
                line.error(format!("The value {value} is too high for a grid of {side} × {side}."), REMEDY)
            );
        }
        values.resize(width, 0);
    }
    let height = side * side / width;
    if rows.len() % height != 0 {
        return Err(
            last.error(format!("The last grid has {} rows, not {side}.", rows.len() % height), REMEDY)
        );
    }
    Ok(rows.chunks(height).map(|rows| rows.iter().flat_map(|row| &row.values).copied().collect()).collect())
}

fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let is_named = options.problem.as_ref().map(|problem| problem.eq_ignore_ascii_case(super::PROBLEM.id));
    is_named.unwrap_or_else(|| is_evident(text)).then(|| {
        if text::lines(text).nth(crate::limits::LIST_ITEMS).is_some() {
            return Err(Line { number: 1, text }.error("The file has over a million lines.", "Split it."));
        }
        let puzzles = puzzles(text)?;
        let stem = options.name.as_deref().unwrap_or("puzzle");
        let names: Vec<_> = (1..=puzzles.len()).map(|number| format!("{stem}-{number}")).collect();
        let (index, name) = match puzzles.len() {
            1 => (0, ""),
            _ => pick(&names, options).map(|index| (index, names[index].as_str()))?,
        };
        let sudoku = Some(Sudoku(super::model::in_rows(&puzzles[index])));
        Ok(Document { sudoku, first_id: 1, ..Document::new(super::PROBLEM.id, name) }.into())
    })
}

/// With a gap between boxes.
pub fn as_text(grid: &[Vec<usize>]) -> String {
    let (order, width) = (grid.len().isqrt().max(1), grid.len().to_string().len());
    let cell =
        |&value: &usize| if value == 0 { format!("{:>width$}", ".") } else { format!("{value:>width$}") };
    let row = |row: &Vec<usize>| {
        let boxes: Vec<_> =
            row.chunks(order).map(|cells| cells.iter().map(cell).collect::<Vec<_>>().join(" ")).collect();
        boxes.join("  ") + "\n"
    };
    grid.chunks(order).map(|band| band.iter().map(row).collect::<String>()).collect::<Vec<_>>().join("\n")
}

pub fn write(document: &Document) -> String {
    as_text(super::rows(document))
}
