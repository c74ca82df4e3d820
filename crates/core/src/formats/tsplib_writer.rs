//! Writes an instance for other tools.

use super::tsplib::ROUNDING_COMMENT;
use crate::{
    error::{Error, Result},
    graph::{Metric, Rounding},
    model::{Document, Instance},
};

/// The instance in TSPLIB form, with its nodes numbered from 1. Other programs need the depot of a `.vrp` file
/// to come first, and a `.sol` file numbers the customers as they then stand.
pub fn write_tsplib(instance: &Instance) -> Result<String> {
    let is_routing = instance.problem().words.group == "route" && instance.document().depot != 0;
    let moved = is_routing.then(|| with_depot_first(instance.document()));
    let document = moved.as_ref().unwrap_or(instance.document());
    if instance.problem().tsplib.is_none() {
        return Err(Error::new(
            format!("TSPLIB has no form for the problem {}.", document.problem),
            "Save the instance as JSON.",
        ));
    }
    let lacking = [
        ("missing edges", document.has_missing_edges()),
        ("travel times", document.timing.has_travel_times()),
    ];
    if let Some((what, _)) = lacking.into_iter().find(|&(_, is_there)| is_there) {
        return Err(Error::new(format!("TSPLIB has no form for {what}."), "Save the instance as JSON."));
    }
    let file_type = match &document.problem {
        problem if instance.has_open_routes() => format!("o{}", problem.trim_start_matches('c')),
        problem if document.is_directed() && document.windows.is_empty() => format!("a{problem}"),
        problem => problem.clone(),
    };
    let weight_type = match (document.metric, document.rounding) {
        _ if document.is_directed() => "EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX",
        _ if !document.matrix.is_empty() => "EXPLICIT\nEDGE_WEIGHT_FORMAT : LOWER_ROW",
        (Metric::Euclidean, Rounding::Ceil) => "CEIL_2D",
        (Metric::Euclidean, _) => "EUC_2D",
        (Metric::Manhattan, _) => "MAN_2D",
        (Metric::Maximum, _) => "MAX_2D",
        (Metric::Att, _) => "ATT",
        (Metric::Geo, _) => "GEO",
        (Metric::GreatCircle, _) => {
            return Err(Error::new(
                "TSPLIB has no form for plain latitudes and longitudes.",
                "Save the instance as CSV or JSON.",
            ));
        }
    };
    let mut lines = vec![
        format!("NAME : {}", document.name.replace(char::is_control, " ")),
        format!("COMMENT : {ROUNDING_COMMENT}{}", document.rounding),
        format!("TYPE : {}", file_type.to_ascii_uppercase()),
        format!("DIMENSION : {}", document.nodes()),
        format!("EDGE_WEIGHT_TYPE : {weight_type}"),
    ];
    lines.extend(document.capacity.map(|capacity| format!("CAPACITY : {capacity}")));
    lines.extend(document.fleet.limit.or(document.fleet.stated).map(|count| format!("VEHICLES : {count}")));
    lines.extend(document.route_limit.map(|limit| format!("DISTANCE : {limit}")));

    let mut section = |name: &str, rows: Vec<String>| {
        if !rows.is_empty() {
            lines.push(format!("{name}_SECTION"));
            lines.extend(rows.into_iter().filter(|row| !row.is_empty()));
        }
    };
    let numbered =
        |values: &[f64]| values.iter().zip(1..).map(|(value, id)| format!("{id} {value}")).collect();
    let points = document.x.iter().zip(&document.y).zip(1..).map(|((x, y), id)| format!("{id} {x} {y}"));
    section("NODE_COORD", points.collect());
    let row = |row: &Vec<f64>| row.iter().map(f64::to_string).collect::<Vec<_>>().join(" ");
    section("EDGE_WEIGHT", document.matrix.iter().map(row).collect());
    section("DEMAND", numbered(&document.demands));
    section(
        "TIME_WINDOW",
        document.windows.iter().zip(1..).map(|([ready, due], id)| format!("{id} {ready} {due}")).collect(),
    );
    section("SERVICE_TIME", numbered(&document.service_times));
    if !document.demands.is_empty() || document.depot != 0 {
        section("DEPOT", vec![(document.depot + 1).to_string(), "-1".to_owned()]);
    }
    Ok(lines.join("\n") + "\nEOF\n")
}

/// Moves only what this file holds.
fn with_depot_first(document: &Document) -> Document {
    fn in_order<T: Copy>(values: &[T], order: &[usize]) -> Vec<T> {
        order.iter().filter_map(|&node| values.get(node).copied()).collect()
    }
    let order: Vec<_> = [document.depot].into_iter().chain(document.customers()).collect();
    let entry = |from: usize, to: usize| {
        document.matrix[from].get(to).copied().unwrap_or_else(|| document.matrix[to][from])
    };
    let is_directed = document.is_directed();
    let row = |(place, &from): (usize, &usize)| {
        order[..if is_directed { order.len() } else { place }].iter().map(|&to| entry(from, to)).collect()
    };
    Document {
        depot: 0,
        x: in_order(&document.x, &order),
        y: in_order(&document.y, &order),
        demands: in_order(&document.demands, &order),
        windows: in_order(&document.windows, &order),
        service_times: in_order(&document.service_times, &order),
        matrix: order.iter().enumerate().take(document.matrix.len()).map(row).collect(),
        ..document.clone()
    }
}
