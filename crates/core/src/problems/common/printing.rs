//! Solutions as lines of text, with the file's own labels.

use crate::model::{Document, Instance, ProblemSpec, Solution};

/// A heading, and what follows it in a column of its own.
pub fn line(heading: &str, text: &str) -> String {
    format!("{heading:<12} {text}")
}

pub fn labels(document: &Document, nodes: &[usize], separator: &str) -> String {
    nodes.iter().map(|&node| document.label(node)).collect::<Vec<_>>().join(separator)
}

pub fn routes(instance: &Instance, solution: &Solution) -> Vec<String> {
    let numbered = solution.routes().unwrap_or_default().iter().zip(1..);
    numbered
        .map(|(route, number)| line(&format!("route {number}"), &labels(instance.document(), route, " ")))
        .collect()
}

pub fn edges(instance: &Instance, solution: &Solution) -> Vec<String> {
    let edges =
        solution.edges().unwrap_or_default().iter().map(|edge| labels(instance.document(), edge, "-"));
    vec![line("edges", &edges.collect::<Vec<_>>().join(" "))]
}

/// A line for each centre, with the nodes that it serves. An assignment is `[node, centre]`.
pub fn served(document: &Document, word: &str, centres: &[usize], assignments: &[[usize; 2]]) -> Vec<String> {
    let of_centre = |&centre: &usize| {
        let own = assignments.iter().filter(|&&[node, at]| at == centre && node != centre);
        let nodes: Vec<_> = own.map(|&[node, _]| node).collect();
        line(&format!("{word} {}", document.label(centre)), &labels(document, &nodes, " "))
    };
    centres.iter().map(of_centre).collect()
}

impl ProblemSpec {
    /// [`show_cost`], or with as many decimals as the problem asks for.
    pub fn show_cost(&self, cost: f64) -> String {
        self.decimals.map_or_else(|| show_cost(cost), |decimals| format!("{cost:.decimals$}"))
    }
}

/// A cost as people read it: whole, or with two decimals (four if it is small).
pub fn show_cost(cost: f64) -> String {
    let decimals = match cost {
        _ if cost.fract() == 0.0 => 0,
        ..10.0 => 4,
        _ => 2,
    };
    format!("{cost:.decimals$}")
}
