//! Cordone and Passeri's quadratic spanning tree instances, which are AMPL data.

use crate::{
    error::{Error, Result, quoted},
    formats::text::{self, Line},
    graph::{Distances, ShortestPaths},
    model::{Parsed, ReadOptions, check_limit, disconnected},
};

/// Their intercosts take 36 MB.
const MOST_EDGES: usize = 3_000;

type Word<'a> = (Line<'a>, &'a str);

pub fn read(text: &str, _: &ReadOptions) -> Option<Result<Parsed>> {
    let lines = || text::lines(text).filter(|line| !line.text.starts_with('#'));
    lines().next().filter(|line| line.text.starts_with("param ") || line.text == "data;")?;
    let is_gap = |c: char| c.is_whitespace() || "()[],;:=".contains(c);
    let words: Vec<_> = lines()
        .flat_map(|line| {
            line.text.split(is_gap).filter(|word| !word.is_empty()).map(move |word| (line, word))
        })
        .collect();
    Some(parse(&words))
}

/// The words of the statement with this name, in rows of `N`.
fn statement<'a, 'b, const N: usize>(words: &'b [Word<'a>], name: &str) -> Result<&'b [[Word<'a>; N]]> {
    let mut statements = words.split(|(_, word)| ["param", "set", "end"].contains(word));
    let body = statements.find(|words| words.first().is_some_and(|(_, word)| *word == name));
    let body = body.ok_or_else(|| {
        Error::new(
            format!("The file does not give {name}."),
            "It needs n, Edges, c and q: check that it is not cut off.",
        )
    })?;
    match body[1..].as_chunks() {
        (rows, []) => Ok(rows),
        (_, [(line, _), ..]) => Err(line.error(
            format!("The last entry of {name} is incomplete."),
            "Check that the file is not cut off.",
        )),
    }
}

fn parse(words: &[Word]) -> Result<Parsed> {
    let nodes = statement::<1>(words, "n")?
        .first()
        .map_or(Ok(0), |[(line, word)]| line.count(word, "number of nodes"))?;
    check_limit("qmst", nodes, super::MAX_NODES)?;
    if nodes == 0 {
        return Err(Error::new("The instance has no nodes.", "Give their number as n."));
    }
    let node = |(line, word): Word| {
        let missing = || {
            line.error(
                format!("There is no node {}.", quoted(word)),
                format!("Number the nodes from 1 to {nodes}."),
            )
        };
        line.count(word, "node")?.checked_sub(1).filter(|&node| node < nodes).ok_or_else(missing)
    };
    let edges = statement::<2>(words, "Edges")?
        .iter()
        .map(|&[a, b]| Ok([node(a)?, node(b)?]))
        .collect::<Result<Vec<_>>>()?;
    if edges.len() > MOST_EDGES {
        return Err(Error::new(
            format!("The graph has {} edges.", edges.len()),
            format!("A table of intercosts may have {MOST_EDGES} at most."),
        ));
    }
    let mut indexes = vec![None; nodes * nodes];
    edges.iter().enumerate().for_each(|(index, &[a, b])| {
        (indexes[a * nodes + b], indexes[b * nodes + a]) = (Some(index), Some(index))
    });
    let edge = |a: Word, b: Word| {
        indexes[node(a)? * nodes + node(b)?]
            .ok_or_else(|| a.0.error(format!("({}, {}) is not an edge.", a.1, b.1), "List it under Edges."))
    };

    let mut lengths = vec![f64::INFINITY; edges.len()];
    for &[a, b, (line, cost)] in statement::<3>(words, "c")? {
        lengths[edge(a, b)?] = line.amount(cost, "cost")?;
    }
    if let Some([a, b]) = lengths.iter().position(|length| length.is_infinite()).map(|index| edges[index]) {
        return Err(Error::new(
            format!("The edge ({}, {}) has no cost.", a + 1, b + 1),
            "Give it one under c.",
        ));
    }
    let mut parsed = Parsed::new("qmst");
    parsed.document.intercosts = (0..edges.len()).map(|row| vec![0.0; row]).collect();
    // Both orders of a pair are counted, so their mean gives the same cost even if they differ.
    for &[a, b, c, d, (line, cost)] in statement::<5>(words, "q")? {
        match (edge(a, b)?, edge(c, d)?, line.amount(cost, "intercost")?) {
            (first, second, cost) if first == second => lengths[first] += cost,
            (first, second, cost) => {
                parsed.document.intercosts[first.max(second)][first.min(second)] += cost / 2.0
            }
        }
    }
    if words.last().is_none_or(|(_, word)| *word != "end") {
        parsed.warn(
            "The file does not close with \"end;\". If it is cut off, the missing intercosts count as 0.",
        );
    }

    // A pair without an edge gets the length of its shortest path, which serves the layout.
    let direct = Distances::new(nodes, move |a, b| {
        if a == b { 0.0 } else { indexes[a * nodes + b].map_or(f64::INFINITY, |index| lengths[index]) }
    });
    let paths = ShortestPaths::new(&direct).completed();
    if let Some(node) = (0..nodes).find(|&node| paths.get(0, node).is_infinite()) {
        return Err(disconnected("1", &(node + 1).to_string()));
    }
    let distance =
        |a, b| Some(direct.get(a, b)).filter(|length| length.is_finite()).unwrap_or(paths.get(a, b));
    parsed.document.matrix = (0..nodes).map(|a| (0..a).map(|b| distance(a, b)).collect()).collect();
    (parsed.document.edges, parsed.document.first_id) = (edges, 1);
    Ok(parsed)
}
