//! Tables as people save them: a row for each node, a list of edges, or a matrix of distances.
//!
//! The shapes are tried from the most particular to the most general. Whatever is guessed or left out gets a warning
//! that says how to have it otherwise.

pub(super) mod cells;
mod clock;
mod columns;
mod counted;
mod degrees;
mod depot;
mod edges;
mod frame;
mod gaps;
pub(super) mod headers;
mod join;
mod layout;
mod matrix;
mod notes;
mod numbers;
mod pairs;
mod points;
mod separator;
mod sums;
mod times;
mod writer;

pub(crate) use cells::{Row, separated, split};
pub(crate) use clock::Moment;
pub use columns::Role;
pub(crate) use depot::number_labels;
pub(crate) use join::join;
pub(crate) use numbers::roughly;
pub(crate) use sums::remove_sums;
pub use writer::write_table;
pub(crate) use writer::{csv_line, guarded, unguarded};

use super::{Parsed, ReadOptions};
use crate::error::Result;
use cells::{Cell, Sheet};
use layout::Layout;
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

/// The shapes that need no word on their columns.
fn read_by_shape(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    if options.columns.is_some() {
        return None;
    }
    matrix::read(sheet, options)
        .or_else(|| edges::List::find(sheet, options).is_none().then(|| counted::read(sheet, options))?)
}

/// None if nothing looks like data.
pub fn read(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    read_by_shape(sheet, options)
        .or_else(|| Some(edges::List::find(sheet, options)?.read(options)))
        .or_else(|| Layout::of(sheet).map(|layout| points::read(&layout.table(options)?, options)))
}

pub fn preview(sheet: &Sheet, options: &ReadOptions) -> Option<Preview> {
    let shown = |cells: &[Cell]| cells.iter().take(PREVIEW_COLUMNS).map(Cell::to_string).collect::<Vec<_>>();
    let first =
        |rows: &[Row]| rows.iter().take(PREVIEW_ROWS).map(|row| shown(&row.cells)).collect::<Vec<_>>();
    let mut preview = if read_by_shape(sheet, options).is_some() {
        return Some(Preview { header: Vec::new(), rows: first(&sheet.rows), roles: Vec::new() });
    } else if let Some(list) = edges::List::find(sheet, options) {
        Preview { header: shown(list.header), rows: first(list.rows), roles: list.roles }
    } else {
        let layout = Layout::of(sheet)?;
        let roles = layout.table(options).map(|table| table.roles).unwrap_or_default();
        Preview { header: shown(&layout.header), rows: first(&layout.rows), roles }
    };
    let width = preview.rows.iter().map(Vec::len).max().unwrap_or(0);
    preview.roles.resize(width.max(preview.roles.len()), Role::Ignore);
    Some(preview)
}
