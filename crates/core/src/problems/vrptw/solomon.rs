//! Solomon's instances with time windows, and Gehring and Homberger's in the same form.

use crate::{
    error::Result,
    formats::{
        table,
        text::{self, Line, Rows},
    },
    graph::Rounding,
    model::{Parsed, ReadOptions, check_node_count},
};

pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines: Vec<_> = text::lines(text).collect();
    let heading = |word: &str| lines.iter().take(8).position(|line| line.text.eq_ignore_ascii_case(word));
    let (fleet, nodes) = heading("VEHICLE")
        .zip(heading("CUSTOMER"))
        .filter(|(fleet, nodes)| fleet < nodes && options.columns.is_none())?;
    let is_heading = |line: &&Line| !line.text.contains(|c: char| c.is_ascii_digit());
    let blocks = [&lines[fleet..nodes], &lines[nodes..]];
    let numbers: Vec<_> =
        blocks.into_iter().flat_map(|block| block.iter().skip_while(is_heading)).copied().collect();
    let read = || {
        check_node_count(numbers.len(), false)?;
        let (mut rows, mut parsed) = (Rows::new(&numbers), Parsed::new("vrptw"));
        let (head, [vehicles, capacity]) = rows.take("vehicles capacity")?;
        let document = &mut parsed.document;
        document.name = lines[..fleet].first().map_or("", |line| line.text).to_owned();
        document.capacity = Some(head.amount(capacity, "capacity")?);
        document.state_vehicles(vehicles.parse().unwrap_or(0.0));
        // As another problem, it has none of the published results that cut distances off.
        if options.problem.as_ref().is_none_or(|problem| problem.eq_ignore_ascii_case("vrptw")) {
            document.rounding = Rounding::Tenths;
        }
        while document.x.is_empty() || rows.peek().is_some() {
            let (row, [id, x, y, demand, ready, due, service]) =
                rows.take("id x y demand ready due service")?;
            document.labels.push(id.to_owned());
            document.x.push(row.number(x, "x coordinate")?);
            document.y.push(row.number(y, "y coordinate")?);
            document.demands.push(row.amount(demand, "demand")?);
            document.windows.push([row.amount(ready, "ready time")?, row.amount(due, "due time")?]);
            document.service_times.push(row.amount(service, "service time")?);
        }
        table::number_labels(document);
        Ok(parsed)
    };
    Some(read())
}
