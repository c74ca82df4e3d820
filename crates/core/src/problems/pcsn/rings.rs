//! Which nodes of a network lie on a ring through the root, and so have two separate paths to it.

use crate::graph::Streets;

/// A depth-first search from the root.
pub struct Rings {
    /// The nodes that it reaches, each after its parent.
    pub order: Vec<usize>,
    /// Each one's parent, and the edge to it.
    pub up: Vec<Option<(usize, usize)>>,
    /// The root counts as one.
    pub is_ringed: Vec<bool>,
}

impl Rings {
    /// By Hopcroft and Tarjan's low points. O(edges).
    pub fn find(streets: &Streets, root: usize, used: &[bool]) -> Self {
        let nodes = streets.around.len();
        let mut order = Vec::with_capacity(nodes);
        let mut up = vec![None; nodes];
        // Each node's place in `order`, and the lowest place that its subtree has an edge to.
        let mut found = vec![usize::MAX; nodes];
        let mut low = vec![0; nodes];
        let mut stack = Vec::with_capacity(nodes);
        order.push(root);
        stack.push((root, streets.around[root].iter()));
        found[root] = 0;
        while let Some((node, rest)) = stack.last_mut() {
            let node = *node;
            match rest.find(|&&(next, edge)| used[edge] && up[node] != Some((next, edge))) {
                Some(&(next, edge)) if found[next] == usize::MAX => {
                    found[next] = order.len();
                    low[next] = order.len();
                    up[next] = Some((node, edge));
                    order.push(next);
                    stack.push((next, streets.around[next].iter()));
                }
                Some(&(next, _)) => low[node] = low[node].min(found[next]),
                None => {
                    stack.pop();
                    if let Some((parent, _)) = up[node] {
                        low[parent] = low[parent].min(low[node]);
                    }
                }
            }
        }
        let mut is_ringed = vec![false; nodes];
        for &node in &order {
            is_ringed[node] =
                up[node].is_none_or(|(parent, _)| is_ringed[parent] && low[node] < found[parent].max(1));
        }
        Self { order, up, is_ringed }
    }

    pub fn is_on_ring(&self, [a, b]: [usize; 2]) -> bool {
        self.is_ringed[a] && self.is_ringed[b]
    }

    /// From a node's parent up to the root.
    pub fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.up[node], |&(node, _)| self.up[node]).map(|(node, _)| node)
    }
}
