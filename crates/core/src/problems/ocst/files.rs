//! The bare files of numbers in which OCST instances circulate.

use crate::{
    error::Result,
    formats::text::{self, numeric_rows},
    model::{Parsed, ReadOptions, check_node_count},
};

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
