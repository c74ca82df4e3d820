//! Tables as people save them: a row for each node, or a matrix of distances.

mod cells;
mod columns;
mod counted;
mod matrix;
mod numbers;
mod points;
mod writer;

pub use columns::Role;
pub(crate) use points::number_labels;
pub use writer::write_table;

use super::{Parsed, ReadOptions};
use crate::error::Result;
use cells::{Row, Sheet};
use numbers::is_number;
use serde::Serialize;

const PREVIEW_ROWS: usize = 6;
const PREVIEW_COLUMNS: usize = 16;
/// The header is looked for in so many rows.
const TITLE_ROWS: usize = 30;

/// How a table of nodes would be read, for a user to correct.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// Empty if there is none.
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
    /// Empty for a matrix. All are `ignore` if there is no guess.
    pub roles: Vec<Role>,
}

/// A sheet, parted into what stands above the data, any header, and the data.
struct Layout<'a> {
    sheet: &'a Sheet,
    above: &'a [Row],
    header: Vec<String>,
    rows: &'a [Row],
}

fn numbers_in(row: &Row) -> usize {
    row.cells.iter().filter(|cell| is_number(cell)).count()
}

impl<'a> Layout<'a> {
    /// None if nothing looks like data.
    fn of(sheet: &'a Sheet) -> Option<Self> {
        let widened = |row: &Row| {
            let mut header = row.cells.clone();
            columns::widen(&mut header);
            header
        };
        let top = || sheet.rows.iter().take(TITLE_ROWS);
        let named = top()
            .position(|row| numbers_in(row) == 0 && columns::has_places(&columns::by_header(&widened(row))));
        // A title may have numbers in it, but is not as wide as the rows below, or has more words.
        let words_in = |row: &Row| row.cells.iter().filter(|cell| !cell.is_empty()).count() - numbers_in(row);
        let is_data = |row: &Row| {
            sheet.rows.last().is_some_and(|last| numbers_in(row) >= 2 && words_in(row) <= words_in(last) + 1)
        };
        let start = named.map(|header| header + 1).or_else(|| top().position(is_data))?;
        let (mut above, rows) = sheet.rows.split_at(start);
        let is_header = |row: &&Row| {
            named.is_some()
                || (numbers_in(row) == 0
                    && row.cells.len() >= 2
                    && row.cells.len() + 1 >= rows[0].cells.len())
        };
        let header = above.last().filter(is_header).map(widened).unwrap_or_default();
        above = &above[..above.len() - usize::from(!header.is_empty())];
        Some(Self { sheet, above, header, rows })
    }

    fn roles(&self, options: &ReadOptions) -> Result<Vec<Role>> {
        if let Some(flag) = &options.columns {
            return columns::by_flag(flag);
        }
        if !self.header.is_empty() {
            let unknown = || {
                columns::question("The header names no x and y, nor latitude and longitude.")
                    .at(self.rows[0].number.saturating_sub(1).max(1))
            };
            return Some(columns::by_header(&self.header))
                .filter(|roles| columns::has_places(roles))
                .ok_or_else(unknown);
        }
        columns::by_content(self.rows).ok_or_else(|| {
            columns::question("The table has no header, and its columns are not the usual ones.")
        })
    }
}

/// A line such as `Capacity: 100` among some rows.
fn stated_capacity(rows: &[Row]) -> Result<Option<f64>> {
    for row in rows {
        let text = row.cells.join(" ").to_lowercase();
        let Some((_, after)) = text
            .split_once("capacity")
            .or(text.strip_prefix("q ").or(text.strip_prefix("q=")).map(|after| ("", after)))
        else {
            continue;
        };
        if let Some(word) = after
            .split([' ', ':', '=', ';'])
            .map(|word| word.trim_end_matches([',', '.', ')']))
            .find(|word| is_number(word))
        {
            let alone = Sheet {
                rows: vec![Row { number: row.number, cells: vec![word.to_owned()] }],
                separator: None,
            };
            return numbers::notation(&alone, &alone.rows, &[0], None)
                .ok()
                .map(|notation| notation.amount(&alone.rows[0], 0, "capacity"))
                .transpose();
        }
    }
    Ok(None)
}

pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let sheet = match cells::split(text) {
        Ok(sheet) => sheet,
        Err(error) => return Some(Err(error)),
    };
    let unflagged = || {
        options
            .columns
            .is_none()
            .then(|| matrix::read(&sheet, options).or_else(|| counted::read(&sheet, options)))
    };
    unflagged()
        .flatten()
        .or_else(|| Layout::of(&sheet).map(|layout| points::read(&layout, &layout.roles(options)?, options)))
}

pub fn preview(text: &str, options: &ReadOptions) -> Option<Preview> {
    let sheet = cells::split(text).ok()?;
    let shown = |cells: &[String]| cells.iter().take(PREVIEW_COLUMNS).cloned().collect::<Vec<_>>();
    let first =
        |rows: &[Row]| rows.iter().take(PREVIEW_ROWS).map(|row| shown(&row.cells)).collect::<Vec<_>>();
    if options.columns.is_none()
        && (matrix::read(&sheet, options).is_some() || counted::read(&sheet, options).is_some())
    {
        return Some(Preview { header: Vec::new(), rows: first(&sheet.rows), roles: Vec::new() });
    }
    let layout = Layout::of(&sheet)?;
    let (rows, mut roles) = (first(layout.rows), layout.roles(options).unwrap_or_default());
    roles.resize(rows.iter().map(Vec::len).chain([roles.len()]).max().unwrap_or(0), Role::Ignore);
    Some(Preview { header: shown(&layout.header), rows, roles })
}
