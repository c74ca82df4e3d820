//! Parts a table of nodes into what stands above it, its header and its rows, and settles what its columns hold.

use super::{
    TITLE_ROWS,
    cells::{Cell, Row, Sheet},
    columns::{self, Role},
    headers, notes,
    numbers::{is_blank, is_number, numbers_in, roughly},
    pairs,
    points::{Naming, Table},
};
use crate::{
    error::{Error, Result, quoted},
    model::ReadOptions,
};

#[derive(Default)]
pub struct Layout {
    pub above: Vec<Row>,
    pub header: Vec<Cell>,
    pub rows: Vec<Row>,
    pub separator: Option<u8>,
    /// Whether the file has a column for each node.
    pub is_sideways: bool,
    /// Whether pairs are taken for degrees by their looks.
    pub has_guessed_axes: bool,
}

fn has_point(row: &Row) -> bool {
    numbers_in(row) >= 2 || row.filled().any(|cell| !is_number(cell) && pairs::point(cell).is_some())
}

/// The sheet with a row for each of its columns, if `fits` the roles that its first column names.
pub fn turned(sheet: &Sheet, fits: impl Fn(&[Role]) -> bool) -> Option<Sheet> {
    let width =
        sheet.rows.iter().map(|row| row.cells.len()).max().filter(|_| sheet.rows.len() <= TITLE_ROWS)?;
    let top = sheet
        .rows
        .iter()
        .position(|row| row.cells.len() + 1 >= width && notes::capacity_in(row) == Ok(None))?;
    let is_line = |row: &&Row| row.cells.len() > 2 || notes::capacity_in(row) == Ok(None);
    let (lines, below): (Vec<_>, Vec<_>) = sheet.rows[top..].iter().partition(is_line);
    let names: Vec<_> = lines.iter().map(|row| Cell::from(row.cell(0))).collect();
    let is_header = |row: &&Row| numbers_in(row) == 0 && fits(&headers::roles(&row.cells, &[]));
    if !fits(&headers::roles(&names, &[])) || lines.iter().any(is_header) {
        return None;
    }
    let column = |column: usize| Row::new(lines[0].number, lines.iter().map(|row| row.cell(column)));
    let rows = sheet.rows[..top].iter().chain(below).cloned().chain((0..width).map(column));
    Some(Sheet { separator: sheet.separator, ..Sheet::of(rows) })
}

impl Layout {
    /// None if nothing looks like data.
    pub fn of(sheet: &Sheet) -> Option<Self> {
        match turned(sheet, columns::has_places) {
            Some(turned) => Some(Self { is_sideways: true, ..Self::upright(&turned)? }),
            None => Self::upright(sheet),
        }
    }

    fn upright(sheet: &Sheet) -> Option<Self> {
        let top = || sheet.rows.iter().take(TITLE_ROWS);
        let names_places =
            |row: &Row| numbers_in(row) == 0 && columns::has_places(&headers::roles(&row.cells, &[]));
        let names_point = |pair: &[Row]| {
            !has_point(&pair[0]) && pair[0].filled().any(headers::is_point) && has_point(&pair[1])
        };
        let named = top()
            .position(names_places)
            .or_else(|| sheet.rows.windows(2).take(TITLE_ROWS).position(names_point));
        // A title may have numbers in it, but is not as wide as the rows below, or has more words.
        let words_in = |row: &Row| row.filled().count() - numbers_in(row);
        let last = sheet.rows.last()?;
        let is_counts = |row: &Row| {
            words_in(row) == 0 && row.cells.len() + 1 < last.cells.len() && row.number == sheet.rows[0].number
        };
        let is_data = |row: &Row| has_point(row) && words_in(row) <= words_in(last) + 1 && !is_counts(row);
        let start = named.map(|header| header + 1).or_else(|| top().position(is_data))?;
        let (above, rows) = sheet.rows.split_at(start);
        let is_header = |row: &mut Row| {
            named.is_some()
                || (numbers_in(row) == 0
                    && row.cells.len() >= 2
                    && row.cells.len() + 1 >= rows[0].cells.len())
        };
        let mut layout = Self { above: above.to_vec(), separator: sheet.separator, ..Self::default() };
        layout.header = layout.above.pop_if(is_header).map(|row| row.cells).unwrap_or_default();
        layout.rows = rows.iter().filter(|row| row.cells != layout.header).cloned().collect();
        if layout.has_column_numbers() && !layout.may_start_with_a_node() {
            layout.above.push(layout.rows.remove(0));
        }
        layout.part_pairs();
        Some(layout)
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Whether the first row is `0,1,…`, as a data frame without names is saved, perhaps after a cell for its index.
    pub fn has_column_numbers(&self) -> bool {
        self.header.is_empty()
            && self.rows.len() > 2
            && self.rows[0].filled().count() > 1
            && self.rows[0].filled().zip(0..).all(|(cell, number): (_, u32)| cell == number.to_string())
    }

    /// `0,1` is also a point, unless all others are written with decimals, and `0,1,2` is one after its id.
    fn may_start_with_a_node(&self) -> bool {
        let has_decimals = self.rows[1..].iter().all(|row| row.filled().any(|cell| cell.contains('.')));
        !has_decimals && (self.rows[0].cells.len() == 2 || columns::counts_up(&self.rows, 0))
    }

    pub fn table(&self, options: &ReadOptions) -> Result<Table<'_>> {
        if let Some(flag) = &options.columns {
            return Ok(Table { layout: self, roles: columns::by_flag(flag)?, naming: Naming::Flag });
        }
        if self.header.is_empty() {
            let unusual =
                || columns::question("The table has no header, and its columns are not the usual ones.");
            let roles = columns::by_content(&self.rows).ok_or_else(unusual)?;
            return Ok(Table { layout: self, roles, naming: Naming::Guess });
        }
        let line = self.rows.first().map_or(1, |row| row.number.saturating_sub(1).max(1));
        if let Some(header) = self.header.iter().find(|header| is_place_of_a_drop_off(header)) {
            let cause = format!(
                "The column {} is of pickups and deliveries, which Branchline does not solve.",
                quoted(header)
            );
            let remedy = "To visit one place of each row, say which columns those are, such as label,latitude,longitude.";
            return Err(Error::new(cause, remedy).asking("columns", Vec::new()).at(line));
        }
        let roles = self.roles_by_header(options);
        if !columns::has_places(&roles) {
            let mut error = columns::question("The header names no x and y, nor latitude and longitude.");
            if self.rows.len() > 2 && self.rows.iter().all(|row| numbers_in(row) + 1 >= self.rows.len()) {
                error.remedy += " If it is a table of distances, put its labels in the first column, spelt as in the header.";
            }
            return Err(error.at(line));
        }
        Ok(Table { layout: self, roles, naming: Naming::Header })
    }

    /// The first column of text gives the labels, whatever its name. With a capacity, a lone column of numbers that
    /// all fit it gives the demands.
    pub fn roles_by_header(&self, options: &ReadOptions) -> Vec<Role> {
        let mut roles = headers::roles(&self.header, &self.rows);
        let spare: Vec<_> = (0..roles.len()).filter(|&column| roles[column] == Role::Ignore).collect();
        if !roles.contains(&Role::Label)
            && let Some(&column) = spare.iter().find(|&&column| self.could_be_labels(column))
        {
            roles[column] = Role::Label;
        }
        let stated = || self.above.iter().find_map(|row| notes::capacity_in(row).ok()?);
        if let Some(capacity) = options.capacity.or_else(stated).filter(|_| !roles.contains(&Role::Demand))
            && let [column] = spare
                .into_iter()
                .filter(|&column| self.could_be_demands(column, capacity))
                .collect::<Vec<_>>()[..]
        {
            roles[column] = Role::Demand;
        }
        roles
    }

    fn could_be_labels(&self, column: usize) -> bool {
        let distinct: std::collections::BTreeSet<_> = self.rows.iter().map(|row| row.cell(column)).collect();
        columns::is_text(&self.rows, column)
            && 2 * distinct.len() > self.rows.len()
            && !super::times::are_times(&self.rows, column)
    }

    pub fn could_be_demands(&self, column: usize, capacity: f64) -> bool {
        let fits = |cell: &str| {
            is_blank(cell) || roughly(cell).is_some_and(|demand| (0.0..=capacity).contains(&demand))
        };
        let header = self.header.get(column).map_or("", Cell::as_str);
        headers::named(header).is_none_or(|(role, _)| role == Role::Demand)
            && !headers::has_word(
                header,
                &[
                    "z",
                    "time",
                    "altitude",
                    "elevation",
                    "ele",
                    "priority",
                    "pickup",
                    "zip",
                    "postcode",
                    "plz",
                    "code",
                    "phone",
                    "year",
                ],
            )
            && !columns::is_empty(&self.rows, column)
            && !columns::counts_up(&self.rows, column)
            && self.rows.iter().all(|row| fits(row.cell(column)))
    }
}

fn is_place_of_a_drop_off(header: &str) -> bool {
    headers::has_word(header, &["dropoff", "drop"])
        && headers::named(header).is_some_and(|(role, _)| matches!(role, Role::X | Role::Latitude))
}
