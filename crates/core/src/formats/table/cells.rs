//! Splits text into rows of cells, whatever separates them.

use super::separator;
use crate::{
    error::{Error, Result},
    formats::text::{self, Line},
    limits,
};

/// A short one needs no allocation, which counts in a matrix of millions.
pub type Cell = compact_str::CompactString;

#[derive(Clone)]
pub struct Row {
    /// The line of the file, counting from 1.
    pub number: usize,
    pub cells: Vec<Cell>,
}

impl Row {
    /// Without the empty cells at its end.
    pub fn new<T: Into<Cell>>(number: usize, cells: impl IntoIterator<Item = T>) -> Self {
        let mut cells: Vec<Cell> = cells.into_iter().map(Into::into).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Self { number, cells }
    }

    /// For messages about it.
    pub fn line(&self) -> Line<'static> {
        Line { number: self.number, text: "" }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", Cell::as_str)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> + Clone {
        self.cells.iter().map(Cell::as_str).filter(|cell| !cell.is_empty())
    }
}

pub struct Sheet {
    pub rows: Vec<Row>,
    /// None for spaces.
    pub separator: Option<u8>,
}

impl Sheet {
    /// Of cells that are apart already.
    pub fn of(rows: impl IntoIterator<Item = Row>) -> Self {
        Self { rows: rows.into_iter().filter(|row| !row.cells.is_empty()).collect(), separator: Some(b'\t') }
    }
}

pub fn too_many_cells() -> Error {
    Error::new(
        "The table has too many cells.",
        format!("Branchline reads at most {}: use a smaller instance.", limits::CELLS),
    )
}

pub fn split(text: &str) -> Result<Sheet> {
    if let Some(line) = text::lines(text).find(|line| line.text.len() > limits::ROW_BYTES) {
        return Err(line.error(
            format!("The line is {} MB long, which no row of a table is.", line.text.len().div_ceil(1 << 20)),
            "Give each node, or each row of a matrix, a line of its own.",
        ));
    }
    let declared = text
        .lines()
        .next()
        .and_then(|first| first.trim_matches('"').strip_prefix("sep=")?.bytes().next().filter(u8::is_ascii));
    let separator = declared.or_else(|| separator::of(text));
    let sign = separator.unwrap_or(b' ');
    if text.bytes().filter(|&byte| byte == sign || byte == b'\n').count() > limits::CELLS {
        return Err(too_many_cells());
    }
    let mut rows = match separator {
        None => text::lines(text)
            .map(|line| Row::new(line.number, words(line.text).iter().map(|word| clean(word))))
            .collect(),
        Some(separator) => separated(text, separator)?,
    };
    rows.drain(..usize::from(declared.is_some()).min(rows.len()));
    rows.retain(|row| !row.cells.is_empty() && !is_remark(row) && !is_rule(row));
    if separator == Some(b'|') && rows.iter().all(|row| row.cell(0).is_empty() || row.cells.len() == 1) {
        rows.iter_mut().filter(|row| row.cells.len() > 1).for_each(|row| _ = row.cells.remove(0));
    }
    if text.contains(['(', '[']) {
        rows.iter_mut().for_each(|row| super::pairs::open_brackets(&mut row.cells));
    }
    if separator == Some(b'\t') {
        close_gaps(&mut rows);
    }
    Ok(Sheet { rows, separator })
}

pub fn separated(text: &str, separator: u8) -> Result<Vec<Row>> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut rows) = (csv::StringRecord::new(), Vec::new());
    while reader.read_record(&mut record).unwrap_or(false) {
        // The reader's position is before any blank lines that it passed over.
        let (line, byte) = record.position().map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let rest = &text.as_bytes()[byte..];
        let row =
            Row::new(line + rest.iter().take_while(|&&byte| byte == b'\n').count(), record.iter().map(clean));
        let has_swallowed_the_rest = record.as_slice().trim_end().contains('\n')
            && reader.position().byte() as usize == text.len()
            && rest.iter().filter(|&&byte| byte == b'"').count() % 2 == 1;
        if has_swallowed_the_rest {
            return Err(row
                .line()
                .error("A quotation mark is opened and never closed.", "Close it, or remove it."));
        }
        rows.push(row);
    }
    Ok(rows)
}

/// Without quotes, Markdown's bold type and line breaks.
fn clean(cell: &str) -> Cell {
    if cell.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'.') {
        return cell.into();
    }
    let cell = cell.trim().trim_matches('"').trim();
    let cell = cell.strip_prefix("**").and_then(|rest| rest.strip_suffix("**")).unwrap_or(cell);
    cell.replace('\n', " ").into()
}

fn is_remark(row: &Row) -> bool {
    row.cell(0).starts_with("//")
        || row.cell(0).starts_with("```")
        || (row.cell(0).starts_with('#') && row.cells.len() == 1)
        || row.cell(0) == "EOF"
}

/// As under the header of a Markdown table. A row of a matrix has single dashes at most.
fn is_rule(row: &Row) -> bool {
    row.filled().all(|cell| cell.chars().all(|sign| "-=:+ ".contains(sign)))
        && row.filled().any(|cell| cell.len() > 2 || cell.contains(':'))
}

/// Tabs that only line the columns up leave columns with nothing in them, which are no columns at all.
fn close_gaps(rows: &mut [Row]) {
    let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let mut is_used = vec![false; width];
    for (column, cell) in rows.iter().flat_map(|row| row.cells.iter().enumerate()) {
        // A triangle of distances may have nothing in its first column.
        is_used[column] |= column == 0 || !cell.is_empty();
    }
    for row in rows {
        let mut columns = is_used.iter();
        row.cells.retain(|_| columns.next() == Some(&true));
    }
}

/// Quotes keep a label's words together.
fn words(line: &str) -> Vec<Cell> {
    if line.starts_with('#')
        && line.len() > 1
        && !line.to_lowercase().split_whitespace().any(|word| word == "x")
    {
        return Vec::new();
    }
    let parts = line.split('"').enumerate();
    parts
        .flat_map(|(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .map(Cell::from)
        .collect()
}
