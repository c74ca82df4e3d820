//! Finds the distances in a sheet: with or without labels, whole or as one triangle, among other rows and columns.

use super::{
    TITLE_ROWS,
    cells::{Cell, Row, Sheet},
    gaps::is_gap,
    headers::is_demand,
    numbers::{is_number, numbers_in, roughly},
};
use std::collections::BTreeMap;

/// Where the distances are.
pub struct Frame<'a> {
    /// The row of each node. A triangle may lack the first, and likewise the last column.
    pub rows: Vec<Option<&'a Row>>,
    pub columns: Vec<Option<usize>>,
    /// The first column after any labels, and the number of all.
    pub left: usize,
    pub width: usize,
    pub labels: Vec<Cell>,
    /// The other columns, with their headers.
    pub extras: Vec<(usize, Cell)>,
    pub above: &'a [Row],
    pub below: &'a [Row],
}

impl<'a> Frame<'a> {
    pub fn find(sheet: &'a Sheet) -> Option<Self> {
        // Past the first rows, a bare square would be the end of some other table.
        let tops = (0..sheet.rows.len().min(TITLE_ROWS))
            .take_while(|&top| top == 0 || numbers_in(&sheet.rows[top - 1]) < 2);
        tops.into_iter().find_map(|top| {
            let (above, own) = sheet.rows.split_at(top);
            let bare = || {
                Self::bare(above, own)
                    .filter(|frame| above.iter().all(|row| row.cells.len() < frame.rows.len()))
            };
            // A bare square's first column repeats its first row, as labels would.
            let corner = own[0].cell(0);
            let starts_as_bare = match own.get(1) {
                _ if corner == "0" => !counts_up(&own[0].cells[1..]),
                Some(second) if is_gap(corner) => {
                    !corner.is_empty() && second.cell(1) == corner && !counts_up(&own[0].cells[1..])
                }
                _ => is_number(corner),
            };
            starts_as_bare
                .then(bare)
                .flatten()
                .or_else(|| Self::by_labels(above, own))
                .or_else(|| Self::under_header(above, own))
                .or_else(|| (!starts_as_bare).then(bare).flatten())
                .or_else(|| Self::beside_labels(above, own))
        })
    }

    fn square(above: &'a [Row], rows: &'a [Row], left: usize, labels: Vec<Cell>) -> Option<Self> {
        is_square(rows, left).then(|| Self {
            rows: rows.iter().map(Some).collect(),
            columns: (left..left + rows.len()).map(Some).collect(),
            left,
            width: left + rows.len(),
            labels,
            extras: Vec::new(),
            above,
            below: &[],
        })
    }

    fn bare(above: &'a [Row], own: &'a [Row]) -> Option<Self> {
        Self::square(above, own, 0, Vec::new())
    }

    fn beside_labels(above: &'a [Row], own: &'a [Row]) -> Option<Self> {
        let labels: Vec<_> =
            own.iter().map(|row| row.cell(0)).take_while(|cell| !is_number(cell)).map(Cell::from).collect();
        (labels.len() == own.len()).then(|| Self::square(above, own, 1, labels))?
    }

    /// The rows have no labels, or others than the header has.
    fn under_header(above: &'a [Row], own: &'a [Row]) -> Option<Self> {
        let (head, rows) = own.split_first()?;
        if head.cells.len() == rows.len()
            && let Some(frame) = Self::square(above, rows, 0, head.cells.clone())
        {
            return Some(frame);
        }
        let is_wide_enough = [rows.len(), rows.len() + 1].contains(&head.cells.len());
        let names_places = || super::columns::has_places(&super::headers::roles(&head.cells, &[]));
        (is_wide_enough && !names_places()).then(|| Self::beside_labels(above, rows))?
    }

    /// A header that repeats the rows' labels, in any order. It may lack the cell in the corner.
    fn by_labels(above: &'a [Row], own: &'a [Row]) -> Option<Self> {
        let (head, rest) = own.split_first()?;
        let has_no_corner =
            head.cell(0).eq_ignore_ascii_case(rest.first()?.cell(0)) && head.cell(0) != head.cell(1);
        let names = &head.cells[usize::from(!has_no_corner)..];
        let mut free = BTreeMap::<_, Vec<_>>::new();
        for (index, name) in
            names.iter().enumerate().rev().filter(|(_, name)| !name.is_empty() && !is_demand(name))
        {
            free.entry(name.to_lowercase()).or_default().push(index + 1);
        }
        let mut take = |label: &str| free.get_mut(label.to_lowercase().as_str())?.pop();
        let mut columns: Vec<_> = rest.iter().map_while(|row| take(row.cell(0))).map(Some).collect();
        let mut rows: Vec<_> = rest[..columns.len()].iter().map(Some).collect();
        let mut below = &rest[columns.len()..];
        let mut labels: Vec<Cell> =
            columns.iter().flatten().map(|column| names[column - 1].clone()).collect();
        // As in a road atlas, which has no row for the first place and no column for the last.
        if !columns.is_empty()
            && columns.iter().copied().eq((2..=names.len()).map(Some))
            && let [last, after @ ..] = below
            && last.cells.len() == names.len() + 1
            && rest[0].cells.len() == 2
        {
            rows = [None].into_iter().chain(rows).chain([Some(last)]).collect();
            columns = [Some(1)].into_iter().chain(columns).chain([None]).collect();
            labels = names.iter().chain(&last.cells[..1]).cloned().collect();
            below = after;
        }
        let is_extra = |(column, _): &(usize, Cell)| !columns.contains(&Some(*column));
        let extras: Vec<_> = (1..).zip(names.iter().cloned()).filter(is_extra).collect();
        // A few rows of numbers can start with what the row above holds, by chance.
        let is_chance = labels.iter().all(|label| is_number(label))
            && (extras.iter().any(|(_, name)| is_number(name))
                || below
                    .first()
                    .is_some_and(|next| is_number(next.cell(0)) && next.cells.len() == head.cells.len())
                || !columns.is_sorted() && is_number(head.cell(0)));
        let corner = rows
            .iter()
            .flatten()
            .take(4)
            .flat_map(|row| columns.iter().flatten().take(4).map(|&column| row.cell(column)));
        let words = corner.filter(|cell| !is_number(cell) && !is_gap(cell)).count();
        let is_chance = is_chance || words >= rows.len().min(4);
        let width = names.len() + 1;
        (rows.len() > 1 && !is_chance).then_some(Self {
            rows,
            columns,
            left: 1,
            width,
            labels,
            extras,
            above,
            below,
        })
    }
}

fn counts_up(labels: &[Cell]) -> bool {
    (0..=1)
        .any(|first| labels.iter().zip(first..).all(|(label, count): (_, usize)| label.parse() == Ok(count)))
}

/// Its diagonal is empty, 0, or one number that stands for "never", being negative or the largest.
fn is_square(rows: &[Row], left: usize) -> bool {
    if rows.len() < 3 || rows.iter().any(|row| row.cells.len() > left + rows.len()) {
        return false;
    }
    let diagonal = || rows.iter().enumerate().map(|(index, row)| row.cell(left + index));
    let cells = || rows.iter().flat_map(|row| row.cells.iter().skip(left));
    let corner = rows[0].cell(left);
    let is_never =
        |never: f64| never < 0.0 || cells().all(|cell| roughly(cell).is_none_or(|other| other <= never));
    let has_diagonal = diagonal().all(|own| is_gap(own) || roughly(own) == Some(0.0))
        || (diagonal().all(|own| own == corner) && roughly(corner).is_some_and(is_never));
    has_diagonal
        && rows.iter().any(|row| row.cells.len() + 1 >= left + rows.len())
        && cells().all(|cell| is_number(cell) || is_gap(cell))
}
