//! What the empty cells, dashes and zeros of a matrix mean: the mirror image, a missing edge, or a distance.

use crate::{
    error::{Error, Result, quoted},
    model::{Document, Parsed},
};

/// Stands for an empty cell until the gaps are settled. A cell with a sign for "none" is [`Document::NO_EDGE`].
pub const EMPTY: f64 = -1.0;
/// Of the pairs of nodes. Fewer zeros than this are more likely distances than missing edges.
const SHARE_OF_ZEROS: f64 = 0.15;

pub fn is_gap(cell: &str) -> bool {
    const SIGNS: [&str; 19] = [
        "", "-", "–", "—", "--", "x", "*", "∞", "inf", "+inf", "infinity", "m", "na", "n/a", "#n/a", "nan",
        "null", "none", "-1",
    ];
    !cell.starts_with(|c: char| c.is_ascii_digit())
        && SIGNS.iter().any(|sign| sign.eq_ignore_ascii_case(cell))
}

fn is_given(distance: f64) -> bool {
    distance != EMPTY && distance != Document::NO_EDGE
}

/// Each pair once, the later node first.
fn pairs(nodes: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..nodes).flat_map(|a| (0..a).map(move |b| (a, b)))
}

/// Leaves only distances and missing edges. Returns the matrix's shape, in words.
pub fn settle(parsed: &mut Parsed, zeros: Option<&str>) -> Result<&'static str> {
    let matrix = &mut parsed.document.matrix;
    let nodes = matrix.len();
    let is_padding = |distance: f64| !is_given(distance) || distance == 0.0;
    let is_lower = pairs(nodes).all(|(a, b)| is_padding(matrix[b][a]));
    let is_upper = !is_lower && pairs(nodes).all(|(a, b)| is_padding(matrix[a][b]));
    if is_lower || is_upper {
        for (a, b) in pairs(nodes) {
            let distance = if is_lower { matrix[a][b] } else { matrix[b][a] };
            matrix[a][b] = if distance == EMPTY { Document::NO_EDGE } else { distance };
            matrix[b][a] = matrix[a][b];
        }
    } else if matrix.iter().flatten().any(|&distance| !is_given(distance)) {
        fill_gaps(parsed);
    }
    settle_zeros(parsed, zeros)?;
    Ok(if is_lower || is_upper { "one triangle of a matrix" } else { "a matrix" })
}

/// Where all else is the same both ways, a gap on one side only takes the other side's distance.
fn fill_gaps(parsed: &mut Parsed) {
    let matrix = &mut parsed.document.matrix;
    let nodes = matrix.len();
    let both_ways = || {
        pairs(nodes)
            .map(|(a, b)| [matrix[a][b], matrix[b][a]])
            .filter(|pair| pair.iter().copied().all(is_given))
    };
    let is_symmetric = both_ways().all(|[there, back]| there == back);
    let (mut has_mirrored, mut has_one_way) = (false, false);
    for (from, to) in pairs(nodes).flat_map(|(a, b)| [(a, b), (b, a)]) {
        let (own, back) = (matrix[from][to], matrix[to][from]);
        if own == EMPTY && is_given(back) && is_symmetric {
            matrix[from][to] = back;
            has_mirrored = true;
        } else if !is_given(own) {
            matrix[from][to] = Document::NO_EDGE;
            has_one_way |= is_given(back);
        }
    }
    if has_mirrored {
        parsed.warn("An empty cell takes the distance of the way back. For a one-way edge, write INF in it.");
    }
    if has_one_way {
        parsed.warn(
            "Where only one direction has a distance, the edge goes one way. For both, give the other too.",
        );
    }
}

/// Two nodes in one place are about equally far from every other. Many zeros between nodes that are not mean "no edge".
fn settle_zeros(parsed: &mut Parsed, flag: Option<&str>) -> Result<()> {
    let matrix = &mut parsed.document.matrix;
    let nodes = matrix.len();
    let is_zero = |from: usize, to: usize| from != to && matrix[from][to] == 0.0;
    let cells = || (0..nodes).flat_map(|from| (0..nodes).map(move |to| (from, to)));
    let are_missing = match flag {
        Some("missing") => true,
        Some("distance") => false,
        Some(other) => {
            return Err(Error::new(
                format!("Zeros cannot be {}.", quoted(other)),
                "Choose missing or distance.",
            ));
        }
        None => {
            let zeros = cells().filter(|&(from, to)| is_zero(from, to));
            let are_apart = |(a, b): (usize, usize)| {
                let longest =
                    matrix[a].iter().copied().filter(|distance| distance.is_finite()).fold(0.0, f64::max);
                matrix[a]
                    .iter()
                    .zip(&matrix[b])
                    .any(|(one, other)| (one - other).abs() > 0.1 * longest + 1e-9)
            };
            if !zeros.clone().take(200).any(are_apart) {
                return Ok(());
            }
            let are_many = zeros.count() as f64 >= SHARE_OF_ZEROS * (nodes * (nodes - 1)) as f64;
            parsed.caveat = Some(if are_many {
                "A 0 between two nodes is read as no edge. If such an edge costs nothing, use --zeros distance."
            } else {
                "A 0 between two nodes is read as a distance. If it means no edge, use --zeros missing."
            });
            are_many
        }
    };
    if are_missing {
        for (from, row) in matrix.iter_mut().enumerate() {
            let zeros = row.iter_mut().enumerate().filter(|(to, distance)| *to != from && **distance == 0.0);
            zeros.for_each(|(_, distance)| *distance = Document::NO_EDGE);
        }
    }
    Ok(())
}

/// The warning for a number such as 9999 that towers over all others.
pub fn doubt_largest(matrix: &[Vec<f64>]) -> Option<String> {
    let distances = || matrix.iter().flatten().copied().filter(|distance| distance.is_finite());
    let largest = distances().fold(0.0, f64::max);
    let digits = largest.to_string();
    let is_round =
        largest >= 999.0 && (digits.trim_matches('9').is_empty() || digits.trim_end_matches('0') == "1");
    (is_round && distances().all(|distance| distance == largest || 5.0 * distance < largest))
        .then(|| format!("{largest} is read as a distance. If it means no edge, write INF in its place."))
}
