//! The bare files of numbers in which OCST and Euclidean Steiner instances circulate.

use super::{
    Parsed, ReadOptions, pick,
    text::{self, Line, Rows},
};
use crate::{
    error::{Error, Result},
    instance::check_node_count,
};

pub fn numeric_rows(text: &str) -> Option<Vec<Line<'_>>> {
    let rows: Vec<_> = text::lines(text).collect();
    (rows.len() > 2 && rows[0].words().count() == 1 && rows[..3].iter().all(|row| row.is_numbers()))
        .then_some(rows)
}

/// The number of nodes, the distances, and the traffic above the diagonal of a second matrix.
pub fn read_communication(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let rows = numeric_rows(text)?;
    let nodes: usize = rows[0].text.parse().ok()?;
    let is_asked = options.problem.as_deref() == Some("ocst");
    (nodes > 1 && rows[1].words().count() == nodes && (rows.len() > nodes + 1 || is_asked)).then(|| {
        check_node_count(nodes, true)?;
        let values = text::amounts(&rows[1..], "entry")?;
        if values.len() != 2 * nodes * nodes {
            let cause = format!(
                "Two matrices of {nodes} nodes have {} entries, but there are {}.",
                2 * nodes * nodes,
                values.len()
            );
            return Err(
                rows[rows.len() - 1].error(cause, "Check the size, and that the file is not cut off.")
            );
        }
        let (distances, traffic) = values.split_at(nodes * nodes);
        let mut parsed = Parsed::new("ocst");
        parsed.document.first_id = 1;
        parsed.document.matrix = distances.chunks(nodes).map(<[f64]>::to_vec).collect();
        let both_ways = |a: usize, b: usize| [traffic[a * nodes + b], traffic[b * nodes + a]];
        let pairs = || (0..nodes).flat_map(|a| (0..a).map(move |b| both_ways(a, b)));
        // A symmetric matrix states each pair's traffic twice. Otherwise the two directions add up.
        let is_symmetric = pairs().all(|[there, back]| there == back);
        if !is_symmetric && pairs().any(|[there, back]| there > 0.0 && back > 0.0) {
            parsed.warn(
                "The traffic differs by direction, so each pair exchanges the sum of its two directions.",
            );
        }
        let total = |[there, back]: [f64; 2]| if is_symmetric { there } else { there + back };
        parsed.document.requirements =
            (0..nodes).map(|a| (0..a).map(|b| total(both_ways(a, b))).collect()).collect();
        Ok(parsed)
    })
}

/// OR-Library's `estein` files: the number of instances, and for each its size and its points.
pub fn read_points(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines = numeric_rows(text)?;
    (lines[1].words().count() == 1 && lines[2].words().count() == 2).then(|| {
        let mut rows = Rows::new(&lines);
        let mut sets = Vec::new();
        for _ in 0..rows.count("number of instances")? {
            let nodes = rows.count("number of points")?;
            check_node_count(nodes, false)?;
            sets.push(rows.points(nodes)?);
        }
        rows.finish()?;
        let names: Vec<_> = sets
            .iter()
            .enumerate()
            .map(|(index, set)| format!("estein{}-{}", set.len(), index + 1))
            .collect();
        if names.is_empty() {
            return Err(Error::new("The file holds no instance.", "Check its first line."));
        }
        let (picked, mut parsed) = (pick(&names, options)?, Parsed::new("bdmst"));
        (parsed.document.name, parsed.document.first_id) = (names[picked].clone(), 1);
        parsed.document.set_points(sets.swap_remove(picked));
        Ok(parsed)
    })
}
