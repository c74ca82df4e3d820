//! The flag `depot`.

use crate::{
    error::{Error, Result, quoted},
    graph::{Metric, Rounding},
    model::Document,
};

/// Makes the node with this label the depot, or adds one at `x,y`. Returns any warning.
pub(super) fn choose(document: &mut Document, wanted: &str) -> Result<Option<String>> {
    let (place, warning) = place(document, wanted).unzip();
    let is_plain = document.matrix.is_empty()
        && document.requirements.is_empty()
        && document.intercosts.is_empty()
        && document.flows.is_empty()
        && document.timing.matrix.is_empty()
        && document.kinds.is_empty();
    match (
        (0..document.nodes()).find(|&node| document.label(node).eq_ignore_ascii_case(wanted.trim())),
        place,
    ) {
        (Some(node), _) => {
            document.depot = node;
            return Ok(None);
        }
        (None, Some([x, y])) if is_plain => {
            document.labels =
                (0..document.nodes()).map(|node| document.label(node)).chain(["depot".to_owned()]).collect();
            document.depot = document.nodes();
            if !document.windows.is_empty() {
                document.windows.push([0.0, crate::limits::MAGNITUDE]);
            }
            document.x.push(x);
            document.y.push(y);
            [&mut document.demands, &mut document.service_times]
                .into_iter()
                .filter(|column| !column.is_empty())
                .for_each(|column| column.push(0.0));
        }
        _ => {
            return Err(Error::new(
                format!("There is no node {} to be the depot.", quoted(wanted)),
                "Give a node's label, or x,y for a new depot.",
            ));
        }
    }
    Ok(warning.flatten())
}

/// An angle, and the axis that its letter names, as in `48.1N`.
fn angle(text: &str) -> Option<(f64, Option<usize>)> {
    let text = text.trim_matches([' ', '(', ')']);
    let number: f64 = text.trim_end_matches(['N', 'S', 'E', 'W', '°', ' ']).parse().ok()?;
    let axis = [['E', 'W'], ['N', 'S']].iter().position(|letters| text.ends_with(letters));
    Some((if text.ends_with(['S', 'W']) { -number } else { number }, axis))
}

/// Degrees come in either order, so the one that lies among the nodes is meant. A place that is plausible both ways has
/// its longitude first. Returns it with any warning.
fn place(document: &Document, wanted: &str) -> Option<([f64; 2], Option<String>)> {
    let (first, second) = wanted.split_once(',')?;
    let ((first, axis), (second, _)) = (angle(first)?, angle(second)?);
    let [as_written, turned] = [[first, second], [second, first]];
    if document.metric != Metric::GreatCircle || axis.is_some() {
        return Some((if axis == Some(1) { turned } else { as_written }, None));
    }
    let remoteness = |place: [f64; 2]| match place[1].abs() <= 90.0 {
        true => document
            .x
            .iter()
            .zip(&document.y)
            .map(|(&x, &y)| document.metric.rounded(place, [x, y], Rounding::Exact))
            .sum(),
        false => f64::INFINITY,
    };
    if 3.0 * remoteness(as_written) < remoteness(turned) || first == second {
        return Some((as_written, None));
    }
    let [x, y] = if 3.0 * remoteness(turned) < remoteness(as_written) { turned } else { as_written };
    let (north, east) = (if x < 0.0 { 'S' } else { 'N' }, if y < 0.0 { 'W' } else { 'E' });
    let warning = format!(
        "The depot is put at latitude {y} and longitude {x}. For the other order, use --depot {}{north},{}{east}.",
        x.abs(),
        y.abs()
    );
    Some(([x, y], Some(warning)))
}
