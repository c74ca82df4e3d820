//! Two values in one cell: a point, or a window of time.

use super::{
    cells::{Cell, Row},
    clock::Moment,
    columns::has_places,
    degrees, headers,
    layout::Layout,
    numbers::is_number,
};

/// `(3, 4)` becomes two cells, whether the separator has cut it apart or not.
pub fn open_brackets(cells: &mut Vec<Cell>) {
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
        inner.split(separator).map(str::trim).filter(|half| !half.is_empty()).map(Cell::from).collect();
    if halves.len() == 2 {
        cells.splice(first..=first + length, halves);
    }
}

fn without_brackets(cell: &str) -> &str {
    cell.trim_matches(['(', '[', ')', ']', ' '])
}

/// What is within `POINT (3 4)`.
fn well_known_text(cell: &str) -> Option<&str> {
    let (kind, inside) = cell.split_once('(')?;
    kind.to_ascii_uppercase().rsplit(';').next()?.starts_with("POINT").then(|| without_brackets(inside))
}

pub fn point(cell: &str) -> Option<[&str; 2]> {
    if let Some(inside) = well_known_text(cell) {
        let mut numbers = inside.split_whitespace();
        return Some([numbers.next()?, numbers.next()?]);
    }
    [";", ", ", " ", ",", "/"].into_iter().find_map(|sign| {
        let (first, second) = without_brackets(cell).split_once(sign)?;
        Some([first.trim(), second.trim()]).filter(|halves| halves.iter().all(|half| is_number(half)))
    })
}

/// `13:20-13:50`, `10 to 20` or `(10, 20)`. A date has dashes of its own.
fn window(cell: &str) -> Option<[&str; 2]> {
    let cell = Some(without_brackets(cell)).filter(|cell| cell.len() < 100)?;
    let is_time = |half: &&str| is_number(half) || Moment::parse(half).is_some();
    ["-", "–", "—", "~", " to ", " bis ", "/", ";", ","].into_iter().find_map(|sign| {
        let halves = |(at, _)| [cell[..at].trim(), cell[at + sign.len()..].trim()];
        cell.match_indices(sign).map(halves).find(|halves| halves.iter().all(is_time))
    })
}

impl Layout {
    /// Makes two columns of each that holds pairs.
    pub(super) fn part_pairs(&mut self) {
        let has_places = has_places(&headers::roles(&self.header, &self.rows));
        let width = self.width();
        let is_point = |&column: &usize| {
            let is_named = self.header.get(column).is_some_and(|header| headers::is_point(header));
            self.mostly(column, |cell| point(cell).is_some() && (is_named || !is_number(cell)))
        };
        // Brackets are open already, and their header then lacks a cell.
        let is_open = self.header.len() < width;
        if let Some(column) = self
            .header
            .iter()
            .rposition(|header| headers::is_point(header))
            .filter(|_| is_open && !has_places)
        {
            let names = headers::stated_axes(&self.header[column]).unwrap_or(["x", "y"]);
            self.header.splice(column..=column, names.map(Cell::from));
        } else if let Some(column) = (0..width).find(is_point).filter(|_| !has_places) {
            let names = self.axes(column);
            self.part(column, names, point);
        }
        let Some(column) = self.header.iter().position(|header| headers::is_window(header)) else { return };
        let unit =
            headers::unit_word(&self.header[column]).map(|unit| format!(" ({unit})")).unwrap_or_default();
        let names = [format!("ready{unit}"), format!("due{unit}")];
        let is_range = |cell: &str| window(cell).is_some() && Moment::parse(cell).is_none();
        if self.mostly(column, is_range) {
            self.part(column, [&names[0], &names[1]], window);
        } else if self.rows.iter().any(|row| row.cells.len() > self.header.len()) {
            self.header.splice(column..=column, names.map(Cell::from));
        }
    }

    /// Whether it holds for more than half of a column's filled cells.
    fn mostly(&self, column: usize, holds: impl Fn(&str) -> bool) -> bool {
        let filled = self.rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
        2 * filled.clone().filter(|cell| holds(cell)).count() > filled.count()
    }

    /// Map programs write degrees with the latitude first, and well-known text has it second.
    fn axes(&mut self, column: usize) -> [&'static str; 2] {
        if let Some(names) = self.header.get(column).and_then(|header| headers::stated_axes(header)) {
            return names;
        }
        let numbers =
            |row: &Row| point(row.cell(column)).map(|halves| halves.map(|half| half.parse().unwrap_or(0.0)));
        let points: Vec<[f64; 2]> = self.rows.iter().filter_map(numbers).collect();
        if !degrees::are_likely(&points) {
            return ["x", "y"];
        }
        let is_longitude_first = self.mostly(column, |cell| well_known_text(cell).is_some())
            || points.iter().any(|point| point[0].abs() > 90.0);
        self.has_guessed_axes = true;
        if is_longitude_first { ["longitude", "latitude"] } else { ["latitude", "longitude"] }
    }

    fn part(&mut self, column: usize, names: [&str; 2], halves: fn(&str) -> Option<[&str; 2]>) {
        if column < self.header.len() {
            self.header.splice(column..=column, names.map(Cell::from));
        }
        for row in self.rows.iter_mut().filter(|row| column < row.cells.len()) {
            let cell = &row.cells[column];
            let halves = halves(cell).unwrap_or([cell, ""]).map(Cell::from);
            row.cells.splice(column..=column, halves);
        }
    }
}
