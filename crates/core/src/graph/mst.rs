//! Minimum spanning trees of complete graphs.

use super::{
    KdTree, UnionFind,
    kd_tree::{Key, NO_KEY, Query, node_of},
};

/// Prim's algorithm over the given nodes, in O(n²). Each edge is `[parent, child]`, seen from the
/// first node, and parents come before their children.
pub fn minimum_spanning_tree(nodes: &[usize], weight: impl Fn(usize, usize) -> f64) -> Vec<[usize; 2]> {
    let Some((&root, others)) = nodes.split_first() else { return Vec::new() };
    let mut waiting: Vec<_> = others.iter().map(|&node| (f64::INFINITY, root, node)).collect();
    let mut edges = Vec::with_capacity(others.len());
    let mut newest = root;
    while !waiting.is_empty() {
        let mut nearest = (f64::INFINITY, 0);
        for (index, (reach, parent, node)) in waiting.iter_mut().enumerate() {
            let direct = weight(newest, *node);
            if direct < *reach {
                (*reach, *parent) = (direct, newest);
            }
            if *reach < nearest.0 {
                nearest = (*reach, index);
            }
        }
        let (_, parent, node) = waiting.swap_remove(nearest.1);
        edges.push([parent, node]);
        newest = node;
    }
    edges
}

/// Borůvka's algorithm over all nodes of an index, for distances that are the same both ways. With coordinates it takes
/// about O(n log² n), since a search passes over the cells that lie within its own tree. Of equal edges it takes the
/// one with the lower ends, unless the instance is large.
pub fn indexed_spanning_tree(index: &KdTree) -> Vec<[usize; 2]> {
    let nodes = index.distances().nodes();
    let (mut trees, mut edges) = (UnionFind::new(nodes), Vec::new());
    // For each node, a key that no node of another tree is below. It only rises as the trees grow.
    let mut floors: Vec<Key> = vec![(0, 0); nodes];
    while edges.len() + 1 < nodes {
        let tree_of: Vec<_> = (0..nodes).map(|node| trees.find(node)).collect();
        let ranges = index.ranges(&|node| tree_of[node] as f64);
        let mut choices = vec![(NO_KEY.0, [0; 2]); nodes];
        for node in index.nodes() {
            let own = tree_of[node];
            let limit = (choices[own].0, NO_KEY.1);
            if floors[node] < limit {
                let enters = &|cell: usize| ranges[cell] != [own as f64; 2];
                let query = Query { node, count: 1, limit, enters, accepts: &|other| tree_of[other] != own };
                floors[node] = index.search(query).first().copied().unwrap_or(limit);
                if floors[node] < limit {
                    let other = node_of(floors[node]);
                    choices[own] = choices[own].min((floors[node].0, [node.min(other), node.max(other)]));
                }
            }
        }
        // Choices form a cycle only if they are equally long, and then any one of them may be left out.
        edges.extend(choices.into_iter().map(|choice| choice.1).filter(|&[a, b]| trees.join(a, b).is_some()));
    }
    edges
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{edge_set, places::samples};

    #[test]
    fn the_index_gives_the_tree_of_sorting_all_edges() {
        let nodes = Vec::from_iter(0..120);
        for distances in samples::all(120).filter(|distances| !distances.is_directed()) {
            let mut sorted: Vec<_> = (0..120).flat_map(|a| (a + 1..120).map(move |b| [a, b])).collect();
            sorted.sort_by_cached_key(|&[a, b]| distances.get(a, b).to_bits());
            let mut trees = UnionFind::new(120);
            sorted.retain(|&[a, b]| trees.join(a, b).is_some());
            assert_eq!(edge_set(&indexed_spanning_tree(&KdTree::new(&distances, &nodes))), edge_set(&sorted));
        }
    }
}
