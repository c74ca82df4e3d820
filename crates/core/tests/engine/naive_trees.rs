//! Oracles for the tree problems: every tree of a small graph, and costs by their definitions.

use branchline_core::{Instance, Solution};

pub type Edges = Vec<[usize; 2]>;

/// By decoding every Prüfer number the slow way.
pub fn all_trees(nodes: usize) -> impl Iterator<Item = Edges> {
    (0..nodes.pow(nodes as u32 - 2)).map(move |number| {
        let digits: Vec<_> = (0..nodes as u32 - 2).map(|place| number / nodes.pow(place) % nodes).collect();
        let (mut left, mut edges): (Vec<_>, _) = ((0..nodes).collect(), Vec::new());
        for (place, &digit) in digits.iter().enumerate() {
            edges.push([
                left.remove(left.iter().position(|node| !digits[place..].contains(node)).unwrap()),
                digit,
            ]);
        }
        edges.push([left[0], left[1]]);
        edges
    })
}

pub fn tree(edges: &[[usize; 2]]) -> Solution {
    Solution::Tree { edges: edges.to_vec() }
}

/// The least cost that the checker finds among all trees.
pub fn optimum(instance: &Instance) -> f64 {
    let verdicts = all_trees(instance.nodes()).map(|edges| instance.check(&tree(&edges)));
    verdicts.filter(|verdict| verdict.feasible).map(|verdict| verdict.cost).fold(f64::INFINITY, f64::min)
}

/// Between all pairs, by a walk from each node.
pub fn path_lengths(edges: &[[usize; 2]], length: impl Fn(usize, usize) -> f64) -> Vec<Vec<f64>> {
    let mut adjacent = vec![Vec::new(); edges.len() + 1];
    for &[a, b] in edges {
        adjacent[a].push((b, length(a, b)));
        adjacent[b].push((a, length(a, b)));
    }
    let from = |source: usize| {
        let (mut lengths, mut stack) = (vec![0.0; adjacent.len()], vec![(source, source)]);
        while let Some((node, came_from)) = stack.pop() {
            for &(next, length) in adjacent[node].iter().filter(|(next, _)| *next != came_from) {
                lengths[next] = lengths[node] + length;
                stack.push((next, node));
            }
        }
        lengths
    };
    (0..adjacent.len()).map(from).collect()
}

pub fn diameter(edges: &[[usize; 2]]) -> f64 {
    path_lengths(edges, |_, _| 1.0).concat().into_iter().fold(0.0, f64::max)
}

pub fn communication_cost(edges: &[[usize; 2]], distance: &[Vec<f64>], traffic: &[Vec<f64>]) -> f64 {
    let lengths = path_lengths(edges, |a, b| distance[a][b]);
    traffic
        .iter()
        .zip(lengths)
        .map(|(row, lengths)| row.iter().zip(lengths).map(|(traffic, length)| traffic * length).sum::<f64>())
        .sum()
}

/// NSTC as the thesis states it, in O(n³), from the hub of the cheapest star. With an infinite `lambda`
/// it is CBTC.
pub fn node_selection(distance: &[Vec<f64>], bound: usize, lambda: f64) -> Edges {
    let lowest = |keys: Vec<f64>| (0..keys.len()).min_by(|&a, &b| keys[a].total_cmp(&keys[b])).unwrap();
    let root = lowest(distance.iter().map(|row| row.iter().sum()).collect());
    let mut outside: Vec<_> = (0..distance.len()).filter(|&node| node != root).collect();
    let (mut near, mut depth, mut edges) = (vec![root; distance.len()], vec![0; distance.len()], Vec::new());
    while !outside.is_empty() {
        let is_second_centre = bound % 2 == 1 && edges.is_empty();
        let reach: Vec<_> = outside.iter().map(|&node| distance[node][near[node]]).collect();
        let weight = |(&node, &own): (&usize, &f64)| match depth[near[node]] + 1 {
            _ if is_second_centre || lambda.is_infinite() => own,
            full if full == bound / 2 => lambda * own,
            _ => {
                let others = outside.iter().zip(&reach).filter(|(other, _)| **other != node);
                lambda * own
                    - others.map(|(&other, reach)| (reach - distance[node][other]).max(0.0)).sum::<f64>()
            }
        };
        let node = outside.remove(lowest(outside.iter().zip(&reach).map(weight).collect()));
        edges.push([near[node], node]);
        depth[node] = if is_second_centre { 0 } else { depth[near[node]] + 1 };
        for &other in outside.iter().filter(|_| depth[node] < bound / 2) {
            if distance[node][other] < distance[near[other]][other] {
                near[other] = node;
            }
        }
    }
    edges
}

/// NSTC's λ for α = 7.
pub fn lambda(instance: &Instance) -> f64 {
    7.0 * instance.document().diameter.unwrap() / diameter(&instance.relaxation().unwrap().edges)
}
