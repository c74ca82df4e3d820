//! The flag `times`: a second file, with the travel time between each pair of nodes.

use crate::{
    error::{Error, Result, quoted},
    graph::Rounding,
    model::{Document, ReadOptions},
};

/// The file is read as any matrix is. Its rows go by their labels if they have any, and else by their order. Returns
/// warnings. Not inlined, so that the page's first screen can do without it.
#[inline(never)]
pub(super) fn attach(document: &mut Document, text: &str, options: &ReadOptions) -> Result<Vec<String>> {
    if options.speed.is_some() {
        return Err(Error::new("There are both a speed and travel times.", "Give one of the two."));
    }
    let as_matrix = ReadOptions {
        problem: Some("tsp".to_owned()),
        rounding: Some(Rounding::Exact),
        decimal: options.decimal.clone(),
        ..ReadOptions::default()
    };
    let read = super::read(text.as_bytes(), &as_matrix).map_err(|error| Error {
        cause: format!("In the travel times: {}", error.cause),
        question: None,
        ..error
    })?;
    let (times, nodes) = (read.document(), document.nodes());
    let remedy = format!("Give a matrix with a time for each pair of the {nodes} nodes.");
    if times.matrix.is_empty() || times.has_missing_edges() {
        return Err(Error::new("The travel times are not a whole matrix.", remedy));
    }
    if times.nodes() != nodes {
        return Err(Error::new(format!("The travel times are for {} nodes.", times.nodes()), remedy));
    }
    let mut warnings = Vec::new();
    let rows = rows_by_label(document, times)?.unwrap_or_else(|| {
        if !times.labels.is_empty() {
            warnings.push(
                "The travel times have other labels than the nodes, so they are taken in their order."
                    .to_owned(),
            );
        }
        (0..nodes).collect()
    });
    document.timing.speed = None;
    document.timing.matrix =
        rows.iter().map(|&from| rows.iter().map(|&to| times.distance(from, to)).collect()).collect();
    Ok(warnings)
}

/// Each node's row. None if the labels are not those of the nodes at all.
fn rows_by_label(document: &Document, times: &Document) -> Result<Option<Vec<usize>>> {
    let mut unused: Vec<_> = times.labels.iter().map(|label| Some(label.to_lowercase())).collect();
    let mut take_row = |node| {
        let label = Some(document.label(node).to_lowercase());
        let row = unused.iter().position(|other| *other == label)?;
        unused[row] = None;
        Some(row)
    };
    let rows: Vec<_> = (0..document.nodes()).map(&mut take_row).collect();
    match rows.iter().position(Option::is_none) {
        Some(node) if rows.iter().any(Option::is_some) => Err(Error::new(
            format!("The travel times have no row for node {}.", quoted(&document.label(node))),
            "Use the same labels in both files, or none in the travel times.",
        )),
        _ => Ok(rows.into_iter().collect()),
    }
}
