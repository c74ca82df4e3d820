/// Disjoint sets, joined by size.
#[derive(Debug, Clone)]
pub struct UnionFind {
    parent: Vec<u32>,
    size: Vec<u32>,
}

impl UnionFind {
    pub fn new(items: usize) -> Self {
        Self { parent: (0..items as u32).collect(), size: vec![1; items] }
    }

    /// The item that stands for this one's set, in O(log n).
    pub fn find(&self, mut item: usize) -> usize {
        while self.parent[item] as usize != item {
            item = self.parent[item] as usize;
        }
        item
    }

    pub fn size(&self, item: usize) -> usize {
        self.size[self.find(item)] as usize
    }

    /// Joins two sets and returns what stands for the union, or `None` if they were one already.
    pub fn join(&mut self, a: usize, b: usize) -> Option<usize> {
        let (a, b) = (self.find(a), self.find(b));
        if a == b {
            return None;
        }
        let (kept, gone) = if self.size[a] >= self.size[b] { (a, b) } else { (b, a) };
        self.parent[gone] = kept as u32;
        self.size[kept] += self.size[gone];
        Some(kept)
    }
}

/// The nodes of each part that a tree falls into without its root.
pub fn branches(nodes: usize, edges: &[[usize; 2]], root: usize) -> Vec<Vec<usize>> {
    let mut parts = UnionFind::new(nodes);
    for &[a, b] in edges.iter().filter(|edge| !edge.contains(&root)) {
        parts.join(a, b);
    }
    let mut branches = vec![Vec::new(); nodes];
    (0..nodes).filter(|&node| node != root).for_each(|node| branches[parts.find(node)].push(node));
    branches.retain(|branch| !branch.is_empty());
    branches
}
