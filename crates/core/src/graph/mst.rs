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
