//! Adds a second table to an instance: demands, windows or places to a matrix, or a matrix to places.

use super::{
    TITLE_ROWS,
    cells::{Row, Sheet},
    columns::{self, Role},
    depot::{self, Mark},
    edges, headers,
    layout::{self, Layout},
    matrix, notes,
    numbers::numbers_in,
    points::{Naming, Nodes, Table},
};
use crate::{
    error::{Error, Result, quoted},
    limits,
    model::{Document, Parsed, ReadOptions},
};
use std::collections::BTreeMap;

fn has_data(roles: &[Role]) -> bool {
    columns::has_places(roles) || roles.contains(&Role::Demand) || roles.contains(&Role::Due)
}

fn twice(what: &str) -> Error {
    Error::new(format!("Both tables have {what}."), "Keep them in one only.")
}

/// Rows go to nodes by their labels, or else by their order.
pub fn join(parsed: &mut Parsed, sheet: &Sheet, options: &ReadOptions) -> Result<()> {
    let options = &ReadOptions { columns: None, ..options.clone() };
    let is_statement = |row: &Row| {
        notes::vehicles_in(row).is_some() || notes::capacity_in(row).is_ok_and(|found| found.is_some())
    };
    if sheet.rows.iter().any(is_statement)
        && sheet.rows.iter().all(|row| is_statement(row) || numbers_in(row) == 0)
    {
        return notes::read(&sheet.rows, parsed);
    }
    let distances =
        matrix::read(sheet, options).or_else(|| Some(edges::List::find(sheet, options)?.read(options)));
    if let Some(distances) = distances {
        return join_distances(parsed, distances?);
    }
    let turned = layout::turned(sheet, has_data);
    let layout = layout_of(turned.as_ref().unwrap_or(sheet));
    let nodes = table_of(&layout, &parsed.document, options)?.nodes(options)?;
    let rows = match_rows(parsed, &nodes.parsed.document.labels, nodes.rows.len())?;
    merge(parsed, nodes, &rows, options)
}

/// For a sheet with a header, and then a row for each node.
pub(super) fn join_in_order(parsed: &mut Parsed, sheet: &Sheet, options: &ReadOptions) -> Result<()> {
    let layout = Layout {
        header: sheet.rows[0].cells.clone(),
        rows: sheet.rows[1..].to_vec(),
        separator: sheet.separator,
        ..Layout::default()
    };
    let table = Table { roles: headers::roles(&layout.header, &[]), layout: &layout, naming: Naming::Header };
    let nodes = table.nodes(options)?;
    let rows = match_rows(parsed, &[], nodes.rows.len())?;
    merge(parsed, nodes, &rows, options)
}

fn layout_of(sheet: &Sheet) -> Layout {
    let names_data = |row: &Row| {
        numbers_in(row) == 0
            && (has_data(&headers::roles(&row.cells, &[])) || row.filled().any(headers::is_window))
    };
    let top = || sheet.rows.iter().take(TITLE_ROWS);
    let start = top()
        .position(names_data)
        .map(|header| header + 1)
        .or_else(|| top().position(|row| numbers_in(row) > 0));
    let (above, rows) = sheet.rows.split_at(start.unwrap_or(0));
    let mut layout = Layout {
        above: above.to_vec(),
        rows: rows.to_vec(),
        separator: sheet.separator,
        ..Layout::default()
    };
    layout.header = layout.above.pop().map(|row| row.cells).unwrap_or_default();
    layout.part_pairs();
    layout
}

/// The labels are in the column that has most of the nodes'. A lone column of numbers besides has the demands.
fn table_of<'a>(layout: &'a Layout, document: &Document, options: &ReadOptions) -> Result<Table<'a>> {
    let mut roles = layout.roles_by_header(options);
    roles.resize(roles.len().max(layout.width()), Role::Ignore);
    let nodes = nodes_by_label(document);
    let matches = |column: usize| {
        layout.rows.iter().filter(|row| nodes.contains_key(&row.cell(column).to_lowercase())).count()
    };
    let could_be_labels =
        |&column: &usize| roles[column] == Role::Label || (roles[column] == Role::Ignore && roles.len() > 1);
    let key = (0..roles.len()).rev().filter(could_be_labels).max_by_key(|&column| matches(column));
    if let Some(key) =
        key.filter(|&key| 2 * matches(key) >= layout.rows.len() || columns::is_text(&layout.rows, key))
    {
        roles.iter_mut().filter(|role| **role == Role::Label).for_each(|role| *role = Role::Ignore);
        roles[key] = Role::Label;
    }
    if !has_data(&roles) {
        let is_numbers =
            |&column: &usize| roles[column] == Role::Ignore && !columns::is_text(&layout.rows, column);
        let [column] = (0..roles.len()).filter(is_numbers).collect::<Vec<_>>()[..] else {
            return Err(Error::new(
                "The second table has no demands, windows, places or distances.",
                "Give it a header such as name,demand.",
            ));
        };
        roles[column] = Role::Demand;
        return Ok(Table { layout, roles, naming: Naming::Guess });
    }
    Ok(Table { layout, roles, naming: Naming::Header })
}

fn nodes_by_label(document: &Document) -> BTreeMap<String, usize> {
    (0..document.nodes()).map(|node| (document.label(node).to_lowercase(), node)).collect()
}

/// Each node's row among `count`. One node, which is then the depot, may have none.
fn match_rows(parsed: &mut Parsed, labels: &[String], count: usize) -> Result<Vec<Option<usize>>> {
    let document = &mut parsed.document;
    let nodes = nodes_by_label(document);
    let found: Vec<_> = labels.iter().map(|label| nodes.get(&label.to_lowercase()).copied()).collect();
    let is_numbered = document.labels.is_empty();
    let goes_by_order =
        found.iter().all(Option::is_none) || (is_numbered && count == nodes.len() && found.contains(&None));
    if goes_by_order {
        let Some(skipped) = document.nodes().checked_sub(count).filter(|&skipped| skipped <= 1) else {
            let cause = format!(
                "The second table has {count} rows for {} nodes, and none of their labels.",
                document.nodes()
            );
            return Err(Error::new(
                cause,
                "Use the same labels in both tables, or give a row for each node.",
            ));
        };
        let rows = (0..document.nodes()).map(|node| node.checked_sub(skipped)).collect();
        if is_numbered && skipped == 0 {
            document.labels = labels.to_vec();
        } else if !labels.is_empty() {
            parsed.warn("The two tables have other labels, so their rows are matched by their order.");
        }
        return Ok(rows);
    }
    let remedy = "Give each node one row, with the same label in both tables.";
    let mut rows = vec![None; document.nodes()];
    for (row, node) in found.into_iter().enumerate() {
        let fault =
            |fault: &str| Error::new(format!("The second table's {} {fault}.", quoted(&labels[row])), remedy);
        if rows[node.ok_or_else(|| fault("is not in the first"))?].replace(row).is_some() {
            return Err(fault("is listed twice"));
        }
    }
    match (0..rows.len()).filter(|&node| rows[node].is_none()).nth(1) {
        Some(node) => Err(Error::new(
            format!("The second table has no row for {}.", quoted(&document.label(node))),
            remedy,
        )),
        None => Ok(rows),
    }
}

fn all_rows(document: &Document, rows: &[Option<usize>]) -> Result<Vec<usize>> {
    let row = |(node, row): (usize, &Option<usize>)| {
        row.ok_or_else(|| {
            Error::new(
                format!("The second table has no row for {}.", quoted(&document.label(node))),
                "Add one.",
            )
        })
    };
    rows.iter().enumerate().map(row).collect()
}

fn take_remarks(parsed: &mut Parsed, other: Parsed, addition: &str) {
    parsed.document.capacity = parsed.document.capacity.or(other.document.capacity);
    parsed.document.fleet.stated = parsed.document.fleet.stated.or(other.document.fleet.stated);
    parsed.bad_windows = parsed.bad_windows.take().or(other.bad_windows);
    parsed.caveat = parsed.caveat.or(other.caveat);
    other.warnings.into_iter().for_each(|warning| parsed.warn(warning));
    parsed.reading = Some(format!("{}, and {addition}", parsed.reading.as_deref().unwrap_or("an instance")));
}

fn join_distances(parsed: &mut Parsed, other: Parsed) -> Result<()> {
    if !parsed.document.matrix.is_empty() {
        return Err(Error::new(
            "Both tables have distances.",
            "If one has travel times, give that as --times.",
        ));
    }
    if !other.document.demands.is_empty() {
        return Err(Error::new("The second table has demands as well as distances.", "Give it first."));
    }
    let labels = other.document.labels.clone();
    let rows = match_rows(parsed, &labels, other.document.nodes())?;
    let rows = all_rows(&parsed.document, &rows)?;
    let matrix = &other.document.matrix;
    parsed.document.matrix =
        rows.iter().map(|&from| rows.iter().map(|&to| matrix[from][to]).collect()).collect();
    let addition = other.reading.clone().unwrap_or_default();
    take_remarks(parsed, other, &addition);
    Ok(())
}

fn merge(parsed: &mut Parsed, nodes: Nodes, rows: &[Option<usize>], options: &ReadOptions) -> Result<()> {
    let (document, other) = (&mut parsed.document, &nodes.parsed.document);
    let by_node = |values: &[f64]| rows.iter().map(|row| row.map_or(0.0, |row| values[row])).collect();
    let mut added = Vec::new();
    if other.x.iter().chain(&other.y).any(|&value| value != 0.0) {
        if !document.x.is_empty() {
            return Err(twice("places"));
        }
        all_rows(document, rows)?;
        document.x = by_node(&other.x);
        document.y = by_node(&other.y);
        document.metric = other.metric;
        added.push("places for the picture");
    }
    if !other.demands.is_empty() {
        if !document.demands.is_empty() {
            return Err(twice("demands"));
        }
        document.demands = by_node(&other.demands);
        added.push("demands");
    }
    if !other.windows.is_empty() {
        if !document.windows.is_empty() {
            return Err(twice("time windows"));
        }
        document.windows =
            rows.iter().map(|row| row.map_or([0.0, limits::MAGNITUDE], |row| other.windows[row])).collect();
        document.service_times = by_node(&other.service_times);
        // Travel times that are there already keep their length, in the windows' unit.
        let scale = other
            .timing
            .unit
            .zip(document.timing.unit)
            .map_or(1.0, |(new, old)| new.in_an_hour() / old.in_an_hour());
        document.timing.matrix.iter_mut().flatten().for_each(|time| *time *= scale);
        document.timing.unit = other.timing.unit.or(document.timing.unit);
        document.timing.clock.clone_from(&other.timing.clock);
        added.push("time windows");
    }
    let node_of =
        |mark: &Mark| Some(Mark { node: rows.iter().position(|row| *row == Some(mark.node))?, ..*mark });
    let mut marked: Vec<_> = nodes.marked.iter().filter_map(node_of).collect();
    let known =
        Some(document.depot).filter(|&depot| depot != 0).or_else(|| rows.iter().position(Option::is_none));
    if marked.is_empty() {
        marked.extend(known.map(|node| Mark { node, line: 1 }));
    }
    let changes_the_problem =
        !other.demands.is_empty() || !other.windows.is_empty() || !nodes.marked.is_empty();
    let addition = if added.is_empty() { "nothing more".to_owned() } else { added.join(" and ") };
    take_remarks(parsed, nodes.parsed, &addition);
    if changes_the_problem && depot::settle(parsed, &marked, options)? {
        parsed.warn(depot::FIRST_IS_A_GUESS);
    }
    depot::number_labels(&mut parsed.document);
    Ok(())
}
