//! Which node of a table is the depot, and which problem the table poses.

use crate::{
    error::{Error, Result, quoted},
    model::{Document, Parsed, ReadOptions},
};

const DEPOT_WORDS: &str = "depot dépôt deposito depósito depo warehouse root hub dc lager distribution almacén almacen \
                           entrepôt magazzino gudang склад 仓库 配送中心";

pub fn is_depot_word(text: &str) -> bool {
    text.to_lowercase()
        .split(|c: char| !c.is_alphabetic())
        .any(|word| DEPOT_WORDS.split(' ').any(|known| known == word))
}

/// A row that a column marks as the depot.
pub struct Mark {
    pub node: usize,
    pub line: usize,
}

fn several_depots(document: &Document, nodes: &[usize]) -> Error {
    let labels: Vec<_> = nodes.iter().take(30).map(|&node| document.label(node)).collect();
    let cause =
        format!("The table has several depots, such as {} and {}.", quoted(&labels[0]), quoted(&labels[1]));
    Error::new(cause, "Choose one: these problems have a single depot.").asking("depot", labels)
}

/// Sets the problem and the depot: the marked node, else one named so, else one without demand, else the first.
/// Returns whether it came to that last guess.
pub fn settle(parsed: &mut Parsed, marked: &[Mark], options: &ReadOptions) -> Result<bool> {
    let document = &parsed.document;
    let nodes = || 0..document.nodes();
    let is_empty = |node: &usize| document.demands.get(*node).is_none_or(|&demand| demand == 0.0);
    let empty: Vec<_> = nodes().filter(is_empty).collect();
    let is_named = |node: &usize| document.labels.get(*node).is_some_and(|label| is_depot_word(label));
    let named: Vec<_> = empty.iter().copied().filter(is_named).collect();
    let exactly_named = nodes()
        .find(|&node| document.labels.get(node).is_some_and(|label| label.eq_ignore_ascii_case("depot")));
    let told = marked.first().map(|mark| mark.node).or(exactly_named).or(named.first().copied());
    let found = told.or(empty.first().copied());

    let is_routing = !document.demands.is_empty() || !document.windows.is_empty();
    let is_open = options.depot.is_none();
    let depots: Vec<_> =
        if marked.is_empty() { named } else { marked.iter().map(|mark| mark.node).collect() };
    let mut warning = None;
    if let Some(second) = marked.get(1).filter(|_| is_open) {
        return Err(several_depots(document, &depots).at(second.line));
    } else if is_routing && depots.iter().any(|&node| document.distance(depots[0], node) > 0.0) {
        if is_open && options.problem.is_none() && !document.demands.is_empty() {
            return Err(several_depots(document, &depots));
        }
        warning = Some(
            "Only one of the table's depots is the depot. The others are visited as customers.".to_owned(),
        );
    } else if let [first, second, ..] = empty[..]
        && is_open
        && told.is_none()
        && !document.demands.is_empty()
    {
        let last = empty.last().copied().unwrap_or(second);
        warning = Some(format!(
            "{} rows have no demand, and the first, {}, is taken as the depot. For another, use --depot {}.",
            empty.len(),
            quoted(&document.label(first)),
            quoted(&document.label(last)),
        ));
    }
    warning.into_iter().for_each(|warning| parsed.warn(warning));

    let document = &mut parsed.document;
    document.depot = found.unwrap_or(0);
    if !document.windows.is_empty() {
        document.problem = "vrptw".to_owned();
    } else if !document.demands.is_empty() {
        document.problem = "cvrp".to_owned();
    }
    number_labels(document);
    Ok(found.is_none() && is_open)
}

pub const FIRST_IS_A_GUESS: &str = "No row is marked as the depot or has no demand, so the first is the depot. The flag \
                                    depot chooses another, or adds one at x,y.";

/// Replaces labels that count up by the first of them.
pub fn number_labels(document: &mut Document) {
    let first = document.labels.first().and_then(|first| first.parse::<u32>().ok());
    if let Some(first) = first.filter(|&first| {
        document.labels.iter().zip(u64::from(first)..).all(|(label, id)| *label == id.to_string())
    }) {
        (document.labels, document.first_id) = (Vec::new(), first);
    }
}
