//! The totals that people add to a table, which are not data.

use super::cells::Row;

pub fn is_sum(cell: &str) -> bool {
    let word = cell.trim_end_matches(':');
    ["total", "totals", "sum", "summe", "gesamt"].iter().any(|sum| word.eq_ignore_ascii_case(sum))
}

/// Takes out the rows of totals, and a last column of them. Returns a warning if there were any.
pub fn remove_sums(rows: &mut Vec<Row>) -> Option<String> {
    let before = rows.len();
    rows.retain(|row| !is_sum(row.cell(0)));
    let header = rows.iter().find(|row| row.cells.last().is_some_and(|last| is_sum(last)));
    let column = header.map(|header| header.cells.len() - 1);
    for row in rows.iter_mut().filter(|row| Some(row.cells.len()) == column.map(|column| column + 1)) {
        row.cells.pop();
    }
    (rows.len() < before || column.is_some()).then(|| "The table's totals are left out.".to_owned())
}
