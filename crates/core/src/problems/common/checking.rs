//! What the checkers have in common. They read the document directly, and no solver uses this file.

use crate::{
    error::brief,
    model::{Document, Instance, Solution, Verdict},
};

/// Whether an amount is over a limit by more than rounding in a sum explains.
pub fn exceeds(amount: f64, limit: f64) -> bool {
    amount > limit * (1.0 + 1e-11)
}

/// Each node but `exempt` must be visited exactly once. The cost is left at 0.
pub fn coverage(document: &Document, visited: impl Iterator<Item = usize>, exempt: Option<usize>) -> Verdict {
    let mut visits = vec![0usize; document.nodes()];
    for node in visited {
        visits[node] += 1;
    }
    let mut verdict = Verdict::new(0.0, Vec::new());
    for (node, visits) in visits.into_iter().enumerate() {
        // A .sol file numbers the customers from 1 whatever their ids, so its reader is told both.
        let number = node + usize::from(Some(node) < exempt);
        let in_file = if exempt.is_none() || number.to_string() == document.label(node) {
            String::new()
        } else {
            format!(" (customer {number} in a .sol file)")
        };
        match (visits, Some(node) == exempt) {
            (0, true) | (1, false) => {}
            (_, true) => verdict
                .blame(&[node], format!("The depot, node {}, stands inside a route.", document.label(node))),
            (0, false) => {
                verdict.blame(&[node], format!("Node {}{in_file} is not visited.", document.label(node)))
            }
            (_, false) => verdict
                .blame(&[node], format!("Node {}{in_file} is visited {visits} times.", document.label(node))),
        }
    }
    verdict
}

pub fn round_trip(document: &Document, start: usize, stops: &[usize]) -> f64 {
    let (mut length, mut at) = (0.0, start);
    for &stop in stops.iter().chain([&start]) {
        length += document.leg(at, stop);
        at = stop;
    }
    length
}

/// The cost is the length of all routes. `capacity` is asked for each by its index.
pub fn routes(document: &Document, routes: &[Vec<usize>], capacity: impl Fn(usize) -> f64) -> Verdict {
    let stops = routes.iter().flatten().copied();
    if let Some(violation) = document.unknown_node(stops.clone()) {
        return Verdict::malformed(violation);
    }
    let mut verdict = coverage(document, stops, Some(document.depot));
    let used = routes.iter().filter(|route| !route.is_empty()).count();
    if let Some(limit) = document.fleet.limit.filter(|&limit| used > limit) {
        verdict.blame(&[], format!("There are {used} routes, above the limit of {limit} on vehicles."));
    }
    for (index, route) in routes.iter().enumerate() {
        let length = round_trip(document, document.depot, route);
        let load: f64 = route.iter().map(|&node| document.demands[node]).sum();
        let duration = length + route.iter().map(|&node| document.service_time(node)).sum::<f64>();
        if exceeds(load, capacity(index)) {
            verdict.blame(
                route,
                format!(
                    "Route {} carries {}, above the capacity of {}.",
                    index + 1,
                    brief(load),
                    capacity(index)
                ),
            );
        }
        if let Some(limit) = document.route_limit.filter(|&limit| exceeds(duration, limit)) {
            verdict.blame(
                route,
                format!(
                    "Route {} takes {} with service, above the limit of {limit}.",
                    index + 1,
                    brief(duration)
                ),
            );
        }
        verdict.cost += length;
    }
    verdict
}

/// The nodes in breadth-first order from `root`, and each one's parent, if the edges are a spanning tree.
pub fn spanning_tree(
    document: &Document,
    edges: &[[usize; 2]],
    root: usize,
) -> Result<(Vec<usize>, Vec<usize>), String> {
    if let Some(violation) = document.unknown_node(edges.iter().flatten().copied()) {
        return Err(violation);
    }
    let nodes = document.nodes();
    let mut adjacent = vec![Vec::new(); nodes];
    for &[a, b] in edges {
        adjacent[a].push(b);
        adjacent[b].push(a);
    }
    let mut parents = vec![usize::MAX; nodes];
    parents[root] = root;
    let mut order = vec![root];
    let mut visited = 0;
    while let Some(&node) = order.get(visited) {
        for &next in &adjacent[node] {
            if parents[next] == usize::MAX {
                parents[next] = node;
                order.push(next);
            }
        }
        visited += 1;
    }
    if let Some(node) = parents.iter().position(|&parent| parent == usize::MAX) {
        return Err(format!(
            "Node {} is not connected to node {}.",
            document.label(node),
            document.label(root)
        ));
    }
    if edges.len() != nodes - 1 {
        return Err(format!(
            "The edges contain a cycle: a tree on {nodes} nodes has {}, not {}.",
            nodes - 1,
            edges.len()
        ));
    }
    Ok((order, parents))
}

/// In a spanning tree, the length of the path from a node to each node.
pub fn path_lengths(
    document: &Document,
    edges: &[[usize; 2]],
    source: usize,
    length: impl Fn(usize, usize) -> f64,
) -> Vec<f64> {
    let (order, parents) = spanning_tree(document, edges, source).unwrap_or_default();
    let mut lengths = vec![0.0; document.nodes()];
    for &node in order.iter().skip(1) {
        lengths[node] = lengths[parents[node]] + length(parents[node], node);
    }
    lengths
}

/// Which nodes the edges join to a node, without passing through `avoided`.
pub fn reached(nodes: usize, edges: &[[usize; 2]], from: usize, avoided: Option<usize>) -> Vec<bool> {
    let mut adjacent = vec![Vec::new(); nodes];
    for &[a, b] in edges.iter().filter(|edge| avoided.is_none_or(|node| !edge.contains(&node))) {
        adjacent[a].push(b);
        adjacent[b].push(a);
    }
    let (mut reached, mut waiting) = (vec![false; nodes], vec![from]);
    while let Some(node) = waiting.pop() {
        if !std::mem::replace(&mut reached[node], true) {
            waiting.extend(&adjacent[node]);
        }
    }
    reached
}

/// The edges must be in the graph, once each, and hang together with the root. The cost is their length. It also returns
/// which nodes they join to the root.
pub fn network(instance: &Instance, edges: &[[usize; 2]]) -> (Verdict, Vec<bool>) {
    let (document, streets) = (instance.document(), instance.streets());
    let joined = reached(document.nodes(), edges, document.depot, None);
    let (mut verdict, mut is_used) = (Verdict::new(0.0, Vec::new()), vec![false; streets.edges.len()]);
    for &[a, b] in edges {
        let index = streets.find([a, b]);
        verdict.cost += index.map_or(0.0, |index| streets.lengths[index]);
        let fault = match index {
            None => "is not in the graph",
            Some(index) if std::mem::replace(&mut is_used[index], true) => "is listed twice",
            Some(_) if !joined[a] => "is not connected to the root",
            Some(_) => continue,
        };
        verdict
            .blame(&[a, b], format!("The edge from {} to {} {fault}.", document.label(a), document.label(b)));
    }
    (verdict, joined)
}

/// Refuses what is no spanning tree, and leaves the rest to `judge`.
pub fn tree(
    instance: &Instance,
    solution: &Solution,
    judge: fn(&Document, &[[usize; 2]]) -> Verdict,
) -> Verdict {
    let Some(edges) = solution.edges() else {
        return Verdict::malformed("A solution to a tree problem is a list of edges.");
    };
    spanning_tree(instance.document(), edges, 0)
        .map_or_else(Verdict::malformed, |_| judge(instance.document(), edges))
}
