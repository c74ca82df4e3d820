//! Routing files without keywords, whose first line has the number of nodes and the capacity.

use super::{
    cells::{Row, Sheet},
    columns::{Role, counts_up},
    layout::Layout,
    numbers::{numbers_in, roughly},
    points::{self, Naming, Table},
};
use crate::{
    error::Result,
    graph::Rounding,
    model::{Parsed, ReadOptions},
};

fn read_rows(sheet: &Sheet, rows: &[Row], roles: &[Role], options: &ReadOptions) -> Result<Parsed> {
    let layout = Layout { rows: rows.to_vec(), separator: sheet.separator, ..Layout::default() };
    points::read(&Table { layout: &layout, roles: roles.to_vec(), naming: Naming::Header }, options)
}

/// Solomon's seven columns without his headings, perhaps after the number of vehicles or customers, and the capacity.
fn read_solomon(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    const ROLES: [Role; 7] =
        [Role::Label, Role::X, Role::Y, Role::Demand, Role::Ready, Role::Due, Role::Service];
    let start = sheet.rows.iter().take(4).position(|row| numbers_in(row) == ROLES.len())?;
    let (above, rows) = sheet.rows.split_at(start);
    let fits = |row: &Row| {
        row.cells.len() == ROLES.len()
            && numbers_in(row) == ROLES.len()
            && roughly(row.cell(4)) <= roughly(row.cell(5))
    };
    let counts = above.iter().flat_map(Row::filled).filter_map(roughly).collect::<Vec<_>>();
    let has_header = above.iter().any(|row| row.cells.len() >= ROLES.len());
    if has_header || counts.len() > 3 || rows.len() < 2 || !rows.iter().all(fits) || !counts_up(rows, 0) {
        return None;
    }
    Some(read_rows(sheet, rows, &ROLES, options).map(|mut parsed| {
        let is_nodes = |count: &f64| [rows.len(), rows.len() - 1].contains(&(*count as usize));
        let document = &mut parsed.document;
        match counts[..] {
            [nodes] if is_nodes(&nodes) => {}
            [ref others @ .., capacity] => {
                document.capacity = Some(capacity);
                others.iter().filter(|count| !is_nodes(count)).for_each(|&count| document.state_vehicles(count));
            }
            [] => {}
        }
            document.rounding = Rounding::Tenths;
        parsed.warn(
            "The table has no header, so it is read as Solomon's are: id, x, y, demand, ready, due, service. Their \
             distances are cut to tenths, unless --rounding exact is given.",
        );
        parsed
    }))
}

pub fn read(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    read_solomon(sheet, options).or_else(|| read_after_counts(sheet, options))
}

fn read_after_counts(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
    let (head, rows) = sheet
        .rows
        .split_first()
        .filter(|(head, rows)| numbers_in(head) == head.cells.len() && rows.len() > 1)?;
    let counts: Vec<f64> = head.cells.iter().map(|cell| cell.parse().ok()).collect::<Option<_>>()?;
    let width = rows[1].cells.len();
    let is_count = [rows.len(), rows.len() - 1].iter().any(|&count| count as f64 == counts[0]);
    let roles: &[Role] = match (counts.len(), rows[0].cells.len(), width) {
        _ if !is_count || rows[1..].iter().any(|row| row.cells.len() != width) => return None,
        // OR-Library: customers, capacity, the longest route and the time at each stop.
        (2 | 4, 2, 3) => &[Role::X, Role::Y, Role::Demand],
        // Nodes, perhaps vehicles, and capacity.
        (1..=3, 4, 4) if counts_up(rows, 0) => &[Role::Label, Role::X, Role::Y, Role::Demand],
        (3, 3, 3) if is_demand_first(rows, counts[2]) && sheet.separator.is_none() => {
            &[Role::Demand, Role::X, Role::Y]
        }
        (1, 3, 3) if counts_up(rows, 0) => &[Role::Label, Role::X, Role::Y],
        (1 | 2, 3, 3) => &[Role::X, Role::Y, Role::Demand],
        (1, 2, 2) => &[Role::X, Role::Y],
        _ => return None,
    };
    Some(read_rows(sheet, rows, roles, options).map(|mut parsed| {
        let document = &mut parsed.document;
        match counts[1..] {
            [capacity, limit, service] => {
                (document.capacity, document.route_limit) =
                    (Some(capacity), Some(limit).filter(|&limit| limit > 0.0 && limit < 999_999.0));
                document.service_times = (0..rows.len())
                    .filter(|_| service != 0.0)
                    .map(|node| if node == 0 { 0.0 } else { service })
                    .collect();
            }
            [.., capacity] => document.capacity = Some(capacity),
            [] => {}
        }
        if counts.len() == 3 {
            document.state_vehicles(counts[1]);
        }
        parsed
    }))
}

fn is_demand_first(rows: &[Row], capacity: f64) -> bool {
    let demands: Vec<f64> = rows.iter().map_while(|row| row.cell(0).parse().ok()).collect();
    demands.len() == rows.len()
        && demands[0] == 0.0
        && demands.iter().all(|demand| (0.0..=capacity).contains(demand))
        && !counts_up(rows, 0)
}
