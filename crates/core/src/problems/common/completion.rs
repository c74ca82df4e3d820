//! Ways to read hand-drawn edges as a solution.

use crate::{
    error::{Error, Result},
    graph::UnionFind,
    methods::savings::legs,
    model::{Instance, Solution},
};

/// Each chain of customers is a route. Edges at the depot are implied, and so ignored.
pub(crate) fn routes(instance: &Instance, edges: &[[usize; 2]]) -> Result<Vec<Vec<usize>>> {
    let document = instance.document();
    let mut adjacent = vec![Vec::new(); instance.nodes()];
    for &[a, b] in edges.iter().filter(|edge| !edge.contains(&document.depot)) {
        adjacent[a].push(b);
        adjacent[b].push(a);
    }
    if let Some(node) = adjacent.iter().position(|neighbours| neighbours.len() > 2) {
        return Err(Error::new(
            format!("{} already has a stop before it and one after.", document.label(node)),
            "Take one of its edges away first.",
        ));
    }
    let walk = |start: usize| {
        let next = |&(node, previous): &(usize, usize)| {
            adjacent[node].iter().find(|&&next| next != previous).map(|&next| (next, node))
        };
        std::iter::successors(Some((start, start)), next).map(|(node, _)| node).collect::<Vec<_>>()
    };
    // A chain is driven the way that is shorter.
    let length = |route: &[usize]| instance.distances().total(&legs(document.depot, route));
    let turned = |route: Vec<usize>| {
        let back: Vec<_> = route.iter().rev().copied().collect();
        if instance.is_directed() && length(&back) < length(&route) { back } else { route }
    };
    Ok(document
        .customers()
        .filter(|&node| adjacent[node].len() < 2)
        .map(walk)
        .filter(|route| route.first() <= route.last())
        .map(turned)
        .collect())
}

pub(crate) fn tree(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    Ok((Solution::Tree { edges: edges.to_vec() }, instance.nodes() - 1 - edges.len()))
}

/// A part that does not reach the root gets its cheapest gate.
pub(crate) fn gated_tree(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let (root, mut parts) = (instance.document().depot, UnionFind::new(instance.nodes()));
    let gates: Vec<_> = (0..instance.nodes()).map(|node| instance.distances().get(root, node)).collect();
    let all = edges.iter().copied().chain(crate::order::rising(&gates).into_iter().map(|node| [root, node]));
    Ok((Solution::Tree { edges: all.filter(|&[a, b]| parts.join(a, b).is_some()).collect() }, 0))
}
