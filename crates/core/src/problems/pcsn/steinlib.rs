//! SteinLib's STP graphs.

use crate::{
    error::{Error, Result, quoted},
    formats::{
        facilities,
        text::{self, Line},
    },
    graph::{Distances, Streets, scale_to_plane},
    limits,
    model::{Document, NodeKind, Parsed, ReadOptions, check_limit},
};
use std::collections::BTreeMap;

pub fn read(text: &str, options: &ReadOptions) -> Option<Result<Parsed>> {
    let lines: Vec<_> = text::lines(text).collect();
    let is_graph = |line: &Line| line.words().map(str::to_ascii_lowercase).eq(["section", "graph"]);
    (lines.first()?.text.to_ascii_uppercase().starts_with("33D32945") || lines.iter().take(40).any(is_graph))
        .then(|| {
            let end = lines.iter().position(|line| line.text.eq_ignore_ascii_case("EOF"));
            let end = end.ok_or_else(|| {
                lines[lines.len() - 1]
                    .error("The graph has no line EOF.", "Check that the file is not cut off.")
            })?;
            let mut parsed = Parsed::from(read_graph(&lines[..end])?);
            if end + 1 < lines.len() && options.facilities.is_none() {
                facilities::attach(&mut parsed.document, &lines[end + 1..])?;
            }
            Ok(parsed)
        })
}

fn read_graph(lines: &[Line]) -> Result<Document> {
    let (mut document, mut edges, mut points) = (Document::new("pcsn", ""), BTreeMap::new(), BTreeMap::new());
    let (mut root, mut terminals) = (None, Vec::new());
    for &line in lines {
        let (words, nodes) = (line.words().collect::<Vec<_>>(), document.kinds.len());
        let node = |word| {
            let unknown = || {
                line.error(
                    format!("There is no node {}.", quoted(word)),
                    format!("Use the numbers from 1 to {nodes}, after the line Nodes."),
                )
            };
            line.count(word, "node")?.checked_sub(1).filter(|&node| node < nodes).ok_or_else(unknown)
        };
        match (words[0].to_ascii_uppercase().as_str(), &words[1..]) {
            ("NAME", _) => document.name = line.text[4..].trim().trim_matches('"').to_owned(),
            ("NODES", &[count]) if nodes == 0 => {
                let count = line.count(count, "number of nodes")?;
                check_limit("pcsn", count, super::MAX_NODES)?;
                (document.kinds, document.prizes) = (vec![NodeKind::Junction; count], vec![0.0; count]);
            }
            ("E", _) => {
                let [_, a, b, cost] = line.fields("E from to cost")?;
                let (a, b, cost) = (node(a)?, node(b)?, line.amount(cost, "cost")?);
                let held = edges.entry([a.min(b), a.max(b)]).or_insert(cost);
                *held = cost.min(*held);
            }
            ("A", _) => return Err(line.error("The graph is directed.", "Give each edge once, as a line E.")),
            ("T", _) => terminals.push((node(line.fields::<2>("T node")?[1])?, None)),
            ("TP", _) => {
                let [_, id, prize] = line.fields("TP node prize")?;
                terminals.push((node(id)?, Some(line.amount(prize, "prize")?)));
            }
            ("ROOT" | "ROOTP", _) => root = Some(node(line.fields::<2>("Root node")?[1])?),
            ("EDGES", &[count]) => {
                let listed = lines
                    .iter()
                    .filter(|line| line.words().next().is_some_and(|word| word.eq_ignore_ascii_case("E")))
                    .count();
                if line.count(count, "number of edges")? > listed {
                    return Err(line.error(
                        format!("The graph should have {count} edges, but lists {listed}."),
                        "Correct the count, or add them.",
                    ));
                }
            }
            ("DD", &[id, x, y]) => {
                _ = points
                    .insert(node(id)?, [line.number(x, "x coordinate")?, line.number(y, "y coordinate")?])
            }
            _ => {}
        }
    }
    (document.edges, document.lengths) = edges.into_iter().filter(|([a, b], _)| a != b).unzip();
    if document.edges.is_empty() {
        return Err(Error::new("The graph has no edges.", "Give lines such as E 1 2 10."));
    }
    // A terminal without a prize must be joined, so it gets one that pays for any path.
    let any_path = (1.0 + document.lengths.iter().sum::<f64>()).min(limits::MAGNITUDE);
    for &(node, prize) in &terminals {
        (document.kinds[node], document.prizes[node]) = (NodeKind::Customer, prize.unwrap_or(any_path));
    }
    (document.depot, document.first_id) =
        (root.or(terminals.first().map(|terminal| terminal.0)).unwrap_or(0), 1);
    let streets =
        Streets::new(document.kinds.len(), document.edges.iter().map(|&edge| (edge, 1.0)).collect());
    let hops = streets.paths(&[document.depot], &streets.lengths, None).length;
    if let Some((node, _)) =
        terminals.iter().find(|(node, prize)| prize.is_none() && hops[*node].is_infinite())
    {
        return Err(Error::new(
            format!("No path joins terminal {} to the root.", node + 1),
            "Add edges, or leave the terminal out.",
        ));
    }
    document.laid_out = points.len() < document.kinds.len();
    document.set_points(if document.laid_out { lay_out(&streets) } else { points.into_values().collect() });
    Ok(document)
}

/// By the number of edges between nodes, which spreads a graph more evenly than their costs do.
fn lay_out(streets: &Streets) -> Vec<[f64; 2]> {
    let nodes = streets.around.len();
    let hops: Vec<_> = (0..nodes).map(|node| streets.paths(&[node], &streets.lengths, None).length).collect();
    let most = hops.iter().flatten().copied().filter(|hops| hops.is_finite()).fold(1.0, f64::max);
    let points = scale_to_plane(&Distances::new(nodes, move |from, to| hops[from][to].min(most)));
    points.into_iter().map(|point| point.map(|at| (1_000.0 * at).round() / 100.0)).collect()
}
