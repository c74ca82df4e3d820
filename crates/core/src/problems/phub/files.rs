//! The hub location files: Australia Post's, and the airline data of the Civil Aeronautics Board.

use crate::{
    error::Result,
    formats::text::{self, Line, Rows, numeric_rows},
    model::{Parsed, ReadOptions, check_limit},
};

const POSTAL_FACTORS: [f64; 3] = [3.0, 0.75, 2.0];

fn square(values: &[f64], nodes: usize) -> Vec<Vec<f64>> {
    values.chunks(nodes).take(nodes).map(<[f64]>::to_vec).collect()
}

fn numbers(rows: &[Line], expected: usize, what: &str) -> Result<Vec<f64>> {
    let values = text::amounts(rows, "entry")?;
    match rows.last().filter(|_| values.len() != expected) {
        Some(last) => Err(last.error(
            format!("{what} are {expected} numbers, but there are {}.", values.len()),
            "Check the size, and that the file is not cut off.",
        )),
        None => Ok(values),
    }
}

fn begin(nodes: usize) -> Result<Parsed> {
    check_limit("phub", nodes, super::MAX_NODES)?;
    let mut parsed = Parsed::new("phub");
    parsed.document.first_id = 1;
    Ok(parsed)
}

/// The number of nodes, their points, the flows, the number of hubs and three factors.
pub fn read_postal(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let rows = numeric_rows(text)?;
    let nodes: usize = rows[0].text.parse().ok().filter(|&nodes| nodes > 2 && nodes < rows.len() - 1)?;
    let (points, rest) = rows[1..].split_at(nodes);
    (points.iter().all(|row| row.words().count() == 2) && rest[0].words().count() > 2 && rest[0].is_numbers()).then(|| {
        let mut parsed = begin(nodes)?;
        let values = numbers(rest, nodes * nodes + 4, "The flows, the number of hubs and the three factors")?;
        let factors = [1, 2, 3].map(|place| values[nodes * nodes + place]);
        let unit = if factors == POSTAL_FACTORS { 1_000.0 } else { 1.0 };
        let document = &mut parsed.document;
        document.set_points(Rows::new(points).points(nodes)?.into_iter().map(|point| point.map(|at| at / unit)));
        (document.flows, document.hubs, document.factors) = (square(&values, nodes), Some(values[nodes * nodes]), Some(factors));
        if unit != 1.0 {
            parsed.warn("The factors are Australia Post's, so the coordinates are divided by 1,000, as in its published results.");
        }
        Ok(parsed)
    })
}

/// The number of nodes, the flows and the distances. Only the flag tells this from a communication tree's file.
pub fn read_matrices(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let rows = numeric_rows(text).filter(|_| options.problem.as_deref() == Some("phub"))?;
    let nodes: usize = rows[0].text.parse().ok()?;
    (nodes > 2 && rows[1].words().count() == nodes && rows.len() > nodes + 1).then(|| {
        let mut parsed = begin(nodes)?;
        let values = numbers(&rows[1..], 2 * nodes * nodes, "The flows and the distances")?;
        (parsed.document.flows, parsed.document.matrix) =
            (square(&values, nodes), square(&values[nodes * nodes..], nodes));
        Ok(parsed)
    })
}

/// O'Kelly's own file: prose, and a row `i j flow distance` for each pair.
pub fn read_pairs(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let is_heading =
        |line: &Line| line.text.starts_with("param:") && line.words().eq(["param:", "W", "C", ":="]);
    let mut lines = text::lines(text);
    lines.by_ref().take(100).find(is_heading)?;
    let lines: Vec<_> = lines.take_while(|line| line.text != ";").collect();
    let read = || {
        let nodes = lines.len().isqrt();
        let (mut parsed, mut rows) = (begin(nodes)?, Rows::new(&lines));
        (parsed.document.flows, parsed.document.matrix) = (vec![Vec::new(); nodes], vec![Vec::new(); nodes]);
        for pair in 0..nodes * nodes {
            let (row, [from, to, flow, distance]) = rows.take("i j flow distance")?;
            if [row.count(from, "node")?, row.count(to, "node")?] != [1 + pair / nodes, 1 + pair % nodes] {
                return Err(
                    row.error("A pair of nodes is missing or out of order.", "List every pair, row by row.")
                );
            }
            parsed.document.flows[pair / nodes].push(row.amount(flow, "flow")?);
            parsed.document.matrix[pair / nodes]
                .push(row.amount(distance.trim_end_matches(';'), "distance")?);
        }
        rows.finish()?;
        Ok(parsed)
    };
    Some(read())
}
