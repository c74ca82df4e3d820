//! Writes an instance as a table that spreadsheets open and the reader takes back.

use crate::{
    error::{Error, Result},
    graph::Metric,
    model::Instance,
};

/// A spreadsheet would run a cell that starts with one of these.
const FORMULA_STARTS: [char; 6] = ['=', '+', '-', '@', '\t', '\r'];

pub fn guarded(label: &str) -> String {
    if label.trim_start_matches('\'').starts_with(FORMULA_STARTS) {
        format!("'{label}")
    } else {
        label.to_owned()
    }
}

pub fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'')
        .filter(|rest| rest.trim_start_matches('\'').starts_with(FORMULA_STARTS))
        .unwrap_or(cell)
}

/// A cell that holds any separator is quoted, so that the reader finds the commas.
pub fn csv_line(cells: impl Iterator<Item = String>) -> String {
    let quoted = |cell: String| match cell.contains([',', ';', '|', '\t', '"', '\n', '\r']) {
        true => format!("\"{}\"", cell.replace('"', "\"\"")),
        false => cell,
    };
    cells.map(quoted).collect::<Vec<_>>().join(",") + "\n"
}

/// A row for each node, with the depot marked and the capacity in its row. A problem without a map has a plain form of its own.
pub fn write_table(instance: &Instance) -> Result<String> {
    let document = instance.document();
    if let Some(write) = instance.problem().rules.write {
        return Ok(write(document));
    }
    if !instance.problem().rules.fits_table {
        return Err(Error::new(
            "A table of nodes cannot hold this instance's flows, edges or kinds of node.",
            "Save it as JSON.",
        ));
    }
    let places = match document.metric {
        Metric::Euclidean if document.matrix.is_empty() => ["x", "y"],
        Metric::GreatCircle if document.matrix.is_empty() => ["longitude", "latitude"],
        _ => {
            return Err(Error::new(
                "A table of nodes cannot hold this instance's distances.",
                "Save it as JSON.",
            ));
        }
    };
    let columns = if !document.windows.is_empty() {
        9
    } else if document.demands.is_empty() {
        4
    } else {
        6
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    let rows = (0..document.nodes()).map(|node| {
        let is_depot = node == document.depot;
        let text = |number: Option<f64>| number.map(|number| number.to_string()).unwrap_or_default();
        let kind = if is_depot { "depot" } else { "customer" };
        let numbers = [
            Some(document.x[node]),
            Some(document.y[node]),
            document.demands.get(node).copied(),
            document.capacity.filter(|_| is_depot),
            document.windows.get(node).map(|window| window[0]),
            document.windows.get(node).map(|window| window[1]),
            Some(document.service_time(node)),
        ];
        [guarded(&document.label(node)), kind.to_owned()]
            .into_iter()
            .chain(numbers.map(text))
            .collect::<Vec<_>>()
    });
    let header = ["label", "type", places[0], places[1], "demand", "capacity", "ready", "due", "service"]
        .map(String::from)
        .to_vec();
    // Writing to memory cannot fail.
    std::iter::once(header).chain(rows).for_each(|row| _ = writer.write_record(&row[..columns]));
    Ok(String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned())
}
