//! A table of distances, as textbooks print it: with or without labels, whole or as one triangle, and
//! perhaps with a row or a column of demands.

use super::{
    TITLE_ROWS,
    cells::{Row, Sheet},
    columns::is_demand,
    numbers::{self, is_number},
    points::settle_depot,
    stated_capacity,
};
use crate::{
    error::Result,
    formats::Parsed,
    model::{ReadOptions, check_node_count},
};

fn is_blank(cell: &str) -> bool {
    ["", "-", "–", "—", "--", "x", "X", "*", "∞"].contains(&cell)
}

/// Labels that are numbers count up; the first row of a bare square seldom does.
fn has_distances_for_labels(labels: &[String]) -> bool {
    let first = labels[0].parse().unwrap_or(0).min(1);
    labels.iter().all(|label| is_number(label))
        && !labels.iter().zip(first..).all(|(label, count)| label.parse() == Ok(count))
}

/// Where the distances are.
struct Frame<'a> {
    rows: &'a [Row],
    /// The column of the first node, which is 1 after labels.
    left: usize,
    demand_column: Option<usize>,
    labels: Vec<String>,
    /// The rows above and below.
    rest: [&'a [Row]; 2],
}

/// A header that repeats the rows' labels, or a header above a square, or a bare square.
fn frame(sheet: &Sheet, top: usize) -> Option<Frame<'_>> {
    let (head, below) = sheet.rows[top..].split_first()?;
    let names =
        &head.cells[..head.cells.len() - usize::from(head.cells.last().is_some_and(|last| is_demand(last)))];
    let framed = |rows: &'_ [Row], first: usize, left: usize, labels: &[String]| {
        let (rows, after) = sheet.rows[first..].split_at(rows.len());
        let demand_column = (names.len() < head.cells.len() && first > top).then_some(left + rows.len());
        Frame { rows, left, demand_column, labels: labels.to_vec(), rest: [&sheet.rows[..top], after] }
    };
    for labels in [names, names.get(1..)?].into_iter().filter(|labels| labels.len() > 1) {
        // A bare square's first column repeats its first row too, but its diagonal is one place further left.
        if let Some(rows) = below.get(..labels.len()).filter(|rows| {
            rows.iter().zip(labels).all(|(row, label)| row.cell(0).eq_ignore_ascii_case(label))
                && !(labels.len() < names.len()
                    && names[0].replace(',', ".").parse() == Ok(0.0)
                    && has_distances_for_labels(labels))
        }) {
            return Some(framed(rows, top + 1, 1, labels));
        }
    }
    let is_square = |rows: &[Row], left: usize| {
        let is_row = |(index, row): (usize, &Row)| {
            let own = row.cell(left + index);
            row.cells.len() <= left + rows.len()
                && (is_blank(own) || own.replace(',', ".").parse() == Ok(0.0))
                && row.cells.iter().skip(left).all(|cell| is_blank(cell) || is_number(cell))
        };
        rows.len() > 2
            && rows.iter().enumerate().all(is_row)
            && rows.iter().any(|row| row.cells.len() + 1 >= left + rows.len())
    };
    let own = &sheet.rows[top..];
    if names.len() == below.len() && is_square(below, 0) {
        Some(framed(below, top + 1, 0, names))
    } else if is_square(own, 0) {
        Some(framed(own, top, 0, &[]))
    } else {
        let labels: Vec<_> =
            own.iter().take_while(|row| !is_number(row.cell(0))).map(|row| row.cell(0).to_owned()).collect();
        (labels.len() == own.len() && is_square(own, 1)).then(|| framed(own, top, 1, &labels))
    }
}

pub fn read(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    // Past the first rows, a bare square would be the end of some other table.
    let is_title = |row: &Row| super::numbers_in(row) < 2;
    let tops =
        (0..sheet.rows.len().min(TITLE_ROWS)).take_while(|&top| sheet.rows[..top].iter().all(is_title));
    let frame = tops.into_iter().find_map(|top| {
        frame(sheet, top).filter(|frame| {
            !frame.labels.is_empty() || sheet.rows[..top].iter().all(|row| row.cells.len() < frame.rows.len())
        })
    })?;
    Some(parse(sheet, &frame, options))
}

fn parse(sheet: &Sheet, frame: &Frame, options: &ReadOptions) -> Result<Parsed> {
    let Frame { rows, left, demand_column, .. } = *frame;
    let nodes = rows.len();
    check_node_count(nodes, true)?;
    let notation = numbers::notation(
        sheet,
        rows,
        &(left..=left + nodes).collect::<Vec<_>>(),
        options.decimal.as_deref(),
    )?;
    // With spaces between the cells, an upper triangle has lost its leading blanks.
    let is_packed = sheet.separator.is_none() && rows[0].cells.len() > rows[nodes - 1].cells.len();
    let width = left + nodes + usize::from(demand_column.is_some());
    let place = |row: &Row, column: usize| {
        (column + if is_packed { row.cells.len() } else { width })
            .checked_sub(width)
            .filter(|&place| place >= left)
    };
    let given = |from: usize, to: usize| {
        let column =
            place(&rows[from], left + to).filter(|&column| from != to && !is_blank(rows[from].cell(column)));
        column.map(|column| notation.amount(&rows[from], column, "distance")).transpose()
    };
    if let Some(row) = rows.iter().find(|row| row.cells.len() > width) {
        return Err(row
            .line()
            .error(format!("The row has more than {nodes} distances."), "Give one for each node."));
    }
    let mut parsed = Parsed::new("tsp");
    let document = &mut parsed.document;
    document.labels.clone_from(&frame.labels);
    for (from, row) in rows.iter().enumerate() {
        let distance = |to| match given(from, to)?.or(given(to, from)?) {
            None if from != to => Err(row.line().error(
                format!("The distance from {} to {} is missing.", document.label(from), document.label(to)),
                "Give it on one side of the diagonal at least.",
            )),
            distance => Ok(distance.unwrap_or(0.0)),
        };
        let distances = (0..nodes).map(distance).collect::<Result<_>>()?;
        document.matrix.push(distances);
    }
    let demand = |row: &Row, column: Option<usize>| {
        column
            .filter(|&column| !is_blank(row.cell(column)))
            .map_or(Ok(0.0), |column| notation.amount(row, column, "demand"))
    };
    let demand_row = frame.rest[1].iter().find(|row| is_demand(row.cell(0)));
    if let Some(column) = demand_column {
        document.demands = rows.iter().map(|row| demand(row, place(row, column))).collect::<Result<_>>()?;
    } else if let Some(row) = demand_row {
        // The depot, which comes first, may have no cell at all.
        let skipped = usize::from(sheet.separator.is_none() && row.cells.len() == nodes);
        document.demands = (1..=nodes)
            .map(|column| demand(row, Some(column - skipped).filter(|&column| column > 0)))
            .collect::<Result<_>>()?;
    }
    document.capacity = stated_capacity(frame.rest[0])?.or(stated_capacity(frame.rest[1])?);
    settle_depot(document, None);
    let is_read = |row: &&Row| {
        demand_row.is_some_and(|demands| demands.number == row.number)
            || row.cells.join(" ").to_lowercase().contains("capacity")
    };
    if let Some(row) = frame.rest[1].iter().find(|row| !is_read(row)) {
        parsed.warn(format!("Line {} is no part of the matrix, and is left out.", row.number));
    }
    Ok(parsed)
}
