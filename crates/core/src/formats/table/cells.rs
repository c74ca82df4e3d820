//! Splits text into rows of cells, whatever separates them.

use crate::{
    error::{Error, Result},
    formats::text::{self, Line},
};

/// The separator is judged from so many lines.
const SAMPLE_LINES: usize = 200;
const MOST_CELLS: usize = 12_000_000;

pub struct Row {
    /// The line of the file, counting from 1.
    pub number: usize,
    pub cells: Vec<String>,
}

impl Row {
    /// For messages about it.
    pub fn line(&self) -> Line<'static> {
        Line { number: self.number, text: "" }
    }

    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }
}

pub struct Sheet {
    pub rows: Vec<Row>,
    /// None for spaces.
    pub separator: Option<u8>,
}

/// The separators outside quotes and brackets.
fn count(line: &str, separator: u8) -> usize {
    let (mut is_quoted, mut depth) = (false, 0);
    let is_free = |&byte: &u8| {
        match byte {
            b'"' => is_quoted = !is_quoted,
            b'(' | b'[' if !is_quoted => depth += 1,
            b')' | b']' if !is_quoted => depth -= 1,
            _ => {}
        }
        byte == separator && !is_quoted && depth <= 0
    };
    line.bytes().filter(is_free).count()
}

/// A comma comes last, since it may be a decimal sign: it separates only if it does not always stand
/// between digits in a line that also has spaces between numbers.
fn separator_of(text: &str) -> Option<u8> {
    let sample: Vec<_> = text
        .lines()
        .filter(|line| line.bytes().any(|byte| byte.is_ascii_digit()))
        .take(SAMPLE_LINES)
        .collect();
    let mostly =
        |holds: &dyn Fn(&str) -> bool| 2 * sample.iter().filter(|line| holds(line)).count() > sample.len();
    let has_decimal_commas = |line: &str| {
        let numbers = line.split_whitespace().filter(|word| {
            word.matches(',').count() < 2
                && word.replace(',', ".").parse::<f64>().is_ok()
                && !word.ends_with(',')
        });
        numbers.clone().count() > 1 && numbers.filter(|word| word.contains(',')).count() == count(line, b',')
    };
    // Labels may hold other separators, but a header has as many of the true one as its rows.
    let header = text.lines().take_while(|line| Some(line) != sample.first()).last().unwrap_or_default();
    let fits_header = |&separator: &u8| {
        count(header, separator) > 0 && mostly(&|line| count(line, separator) == count(header, separator))
    };
    let is_used = |&separator: &u8| mostly(&|line| count(line, separator) > 0);
    let candidates = [b'\t', b';', b'|', b','].into_iter();
    candidates
        .clone()
        .find(fits_header)
        .or_else(|| candidates.clone().find(is_used))
        .filter(|&separator| separator != b',' || !mostly(&has_decimal_commas))
}

pub fn split(text: &str) -> Result<Sheet> {
    let declared = text
        .lines()
        .next()
        .and_then(|first| first.trim_matches('"').strip_prefix("sep=")?.bytes().next().filter(u8::is_ascii));
    let separator = declared.or_else(|| separator_of(text));
    if text.bytes().filter(|&byte| byte == separator.unwrap_or(b' ') || byte == b'\n').count() > MOST_CELLS {
        return Err(Error::new(
            "The table has too many cells.",
            format!("Branchline reads at most {MOST_CELLS}: use a smaller instance."),
        ));
    }
    let mut rows: Vec<_> = match separator {
        None => text::lines(text).map(|line| Row { number: line.number, cells: words(line.text) }).collect(),
        Some(separator) => {
            let mut reader = csv::ReaderBuilder::new()
                .delimiter(separator)
                .has_headers(false)
                .flexible(true)
                .from_reader(text.as_bytes());
            let row = |record: csv::StringRecord| {
                // The reader's position is before any blank lines that it passed over.
                let (line, byte) = record
                    .position()
                    .map_or((1, 0), |position| (position.line() as usize, position.byte() as usize));
                Row {
                    number: line + text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\n').count(),
                    cells: record.iter().map(str::to_owned).collect(),
                }
            };
            reader.records().flatten().map(row).collect()
        }
    };
    rows.drain(..usize::from(declared.is_some()).min(rows.len()));
    for row in &mut rows {
        row.cells = std::mem::take(&mut row.cells)
            .into_iter()
            .map(|cell| cell.trim().trim_matches('"').trim().to_owned())
            .collect();
        open_pairs(&mut row.cells);
        while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
    }
    let is_remark = |row: &Row| {
        row.cell(0).starts_with("//")
            || (row.cell(0).starts_with('#') && row.cells.len() == 1)
            || row.cell(0) == "EOF"
    };
    rows.retain(|row| !row.cells.is_empty() && !is_remark(row));
    if separator == Some(b'\t') {
        close_gaps(&mut rows);
    }
    Ok(Sheet { rows, separator })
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
fn words(line: &str) -> Vec<String> {
    if line.starts_with('#')
        && line.len() > 1
        && !line.to_lowercase().split_whitespace().any(|word| word == "x")
    {
        return Vec::new();
    }
    let parts = line.split('"').enumerate();
    parts
        .flat_map(|(index, part)| if index % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .map(str::to_owned)
        .collect()
}

/// `(3, 4)` becomes two cells, whether the separator has cut it apart or not.
fn open_pairs(cells: &mut Vec<String>) {
    let Some(first) = cells.iter().position(|cell| cell.starts_with(['(', '['])) else { return };
    let Some(length) =
        cells[first..].iter().take(3).position(|cell| cell.trim_end_matches(',').ends_with([')', ']']))
    else {
        return;
    };
    let joined = cells[first..=first + length].join(" ");
    let inner = joined.trim_end_matches(',').trim_matches(['(', '[', ')', ']']);
    let separator = [";", "|", ", ", " ", ","]
        .into_iter()
        .find(|separator| inner.trim().contains(separator))
        .unwrap_or(",");
    let halves: Vec<_> =
        inner.split(separator).map(str::trim).filter(|half| !half.is_empty()).map(str::to_owned).collect();
    if halves.len() == 2 {
        cells.splice(first..=first + length, halves);
    }
}
