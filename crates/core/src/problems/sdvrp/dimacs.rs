//! The split delivery files of the DIMACS challenge: `n Q`, the demands, and the points with the depot first.

use crate::{
    error::Result,
    formats::text::{self, Rows},
    graph::Rounding,
    model::{Parsed, ReadOptions, check_node_count},
};

pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines: Vec<_> = text::lines(text).collect();
    let (head, [customers, capacity]) = Rows::new(&lines).take("n Q").ok()?;
    let customers = head.count(customers, "number of customers").ok().filter(|&count| count > 0)?;
    let mut words = 0;
    let demand_rows = 1 + lines[1..].iter().position(|line| {
        words += line.words().count();
        words >= customers
    })?;
    let (demands, points) = lines[1..].split_at(demand_rows);
    // Rows of two or three numbers could as well be a table's.
    let (is_asked, is_whole) = (options.problem.as_deref() == Some("sdvrp"), points.len() == customers + 1);
    let is_plain = match demands[0].words().count() {
        2 => is_asked && is_whole && customers == 2,
        1 | 3 => is_asked || is_whole,
        _ => true,
    };
    let fits = words == customers
        && is_plain
        && demands[0].is_numbers()
        && points.first()?.words().count() == 2
        && options.columns.is_none();
    fits.then(|| {
        check_node_count(customers + 1, false)?;
        let (mut rows, mut parsed) = (Rows::new(points), Parsed::new("sdvrp"));
        let document = &mut parsed.document;
        (document.capacity, document.rounding) = (Some(head.amount(capacity, "capacity")?), Rounding::Nint);
        document.demands = [vec![0.0], text::amounts(demands, "demand")?].concat();
        document.set_points(rows.points(customers + 1)?);
        rows.finish()?;
        Ok(parsed)
    })
}
