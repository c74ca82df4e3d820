//! Routing files without keywords, whose first line has the number of nodes and the capacity.

use super::{
    Layout,
    cells::{Row, Sheet},
    columns::{Role, counts_up},
    numbers_in, points,
};
use crate::{error::Result, formats::Parsed, model::ReadOptions};

pub fn read(sheet: &Sheet, options: &ReadOptions) -> Option<Result<Parsed>> {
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
    let layout = Layout { sheet, above: &[], header: Vec::new(), rows };
    Some(points::read(&layout, roles, options).map(|mut parsed| {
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
