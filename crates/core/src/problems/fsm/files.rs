//! The two forms in which the fleet mix instances of Golden, Assad, Levy and Gheysens circulate.

use crate::{
    error::Result,
    formats::text::{self, Line, Rows},
    model::{Document, Parsed, ReadOptions, VehicleType, check_node_count},
};

fn shape(rows: &[Line]) -> Vec<usize> {
    rows.iter()
        .take(3)
        .map(|row| if row.words().nth(99).is_none() && row.is_numbers() { row.words().count() } else { 0 })
        .collect()
}

/// A line of sizes, the vehicle types, the depot and the customers.
pub fn read_prins(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let rows: Vec<_> = text::lines(text).filter(|line| !line.text.starts_with("//")).collect();
    matches!(shape(&rows)[..], [6, 4, _]).then(|| {
        let mut rows = Rows::new(&rows);
        let (head, [customers, types, range, service, _, _]) =
            rows.take("customers types range service bound best")?;
        let (customers, types) =
            (head.count(customers, "number of customers")?, head.count(types, "number of types")?);
        check_node_count(customers + 1, false)?;
        let mut parsed = Parsed::new("fsm");
        for _ in 0..types {
            let (row, [count, capacity, fixed, rate]) =
                rows.take("count capacity fixed-cost cost-per-distance")?;
            add_type(&mut parsed, row, [capacity, fixed, rate, count], customers)?;
        }
        let (row, [x, y]) = rows.take("x y")?;
        add_node(&mut parsed.document, row, [x, y, "0"])?;
        for _ in 0..customers {
            let (row, fields) = rows.take("x y demand")?;
            add_node(&mut parsed.document, row, fields)?;
        }
        rows.finish()?;
        // The files write "no limit" as a row of nines.
        parsed.document.route_limit =
            Some(head.amount(range, "range")?).filter(|&range| range > 0.0 && range < 999_999.0);
        let service = head.amount(service, "service time")?;
        if service > 0.0 {
            parsed.document.service_times =
                (0..=customers).map(|node| if node == 0 { 0.0 } else { service }).collect();
        }
        Ok(parsed)
    })
}

/// The number of customers, a row for each node from 0, the number of types and a row for each.
pub fn read_taillard(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let rows: Vec<_> = text::lines(text).filter(|line| !line.text.starts_with("//")).collect();
    let has_types = || rows.last().is_some_and(|row| row.words().count() == 5);
    (matches!(shape(&rows)[..], [1, 4, 4]) && has_types()).then(|| {
        let mut rows = Rows::new(&rows);
        let customers = rows.count("number of customers")?;
        check_node_count(customers + 1, false)?;
        let mut parsed = Parsed::new("fsm");
        for _ in 0..=customers {
            let (row, [_, x, y, demand]) = rows.take("id x y demand")?;
            add_node(&mut parsed.document, row, [x, y, demand])?;
        }
        for _ in 0..rows.count("number of vehicle types")? {
            let (row, [capacity, fixed, rate, _, most]) =
                rows.take("capacity fixed-cost cost-per-distance fewest most")?;
            add_type(&mut parsed, row, [capacity, fixed, rate, most], customers)?;
        }
        rows.finish().map(|()| parsed)
    })
}

fn add_node(document: &mut Document, row: Line, [x, y, demand]: [&str; 3]) -> Result<()> {
    document.x.push(row.number(x, "x coordinate")?);
    document.y.push(row.number(y, "y coordinate")?);
    document.demands.push(row.amount(demand, "demand")?);
    Ok(())
}

fn add_type(
    parsed: &mut Parsed,
    row: Line,
    [capacity, fixed, rate, count]: [&str; 4],
    customers: usize,
) -> Result<()> {
    let vehicle = VehicleType {
        capacity: row.amount(capacity, "capacity")?,
        fixed_cost: row.amount(fixed, "fixed cost")?,
    };
    parsed.document.vehicles.push(vehicle);
    if row.amount(rate, "cost per distance")? != 1.0 {
        parsed.warn("The costs per distance are ignored: every vehicle pays 1 for each unit of distance.");
    }
    if row.count(count, "number of vehicles")? < customers {
        parsed.warn("The limits on the fleet are ignored: any number of each vehicle may be used.");
    }
    Ok(())
}
