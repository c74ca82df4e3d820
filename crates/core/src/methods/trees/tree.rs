//! The edge-set representation: a list of edges, indexed so that paths and subtrees are cheap.

use super::Edge;

const NONE: usize = usize::MAX;

/// A forest, hung from the lowest node of each of its trees.
#[derive(Debug, Clone)]
pub struct Tree {
    pub edges: Vec<Edge>,
    /// A root is its own parent.
    pub parent: Vec<usize>,
    /// Preorder: a subtree is `size` nodes from its top's `place`.
    pub order: Vec<usize>,
    pub place: Vec<usize>,
    pub size: Vec<usize>,
    /// The index in `edges` of each node's edge to its parent.
    above: Vec<usize>,
    /// Half-edges in linked lists by node, and the stack of the walk.
    first: Vec<usize>,
    next: Vec<usize>,
    stack: Vec<usize>,
}

impl Tree {
    pub fn new(nodes: usize, edges: &[Edge]) -> Self {
        let by_node = || vec![0; nodes];
        let mut tree = Self {
            edges: Vec::new(),
            parent: by_node(),
            order: Vec::new(),
            place: by_node(),
            size: by_node(),
            above: by_node(),
            first: by_node(),
            next: Vec::new(),
            stack: Vec::new(),
        };
        tree.load(edges);
        tree
    }

    pub fn nodes(&self) -> usize {
        self.parent.len()
    }

    /// In O(n). The edges must have no cycle.
    pub fn load(&mut self, edges: &[Edge]) {
        self.edges.clear();
        self.edges.extend_from_slice(edges);
        self.index();
    }

    fn index(&mut self) {
        let ends = self.edges.as_flattened();
        self.first.fill(NONE);
        self.next.clear();
        for (half, &node) in ends.iter().enumerate() {
            self.next.push(std::mem::replace(&mut self.first[node], half));
        }
        self.parent.fill(NONE);
        self.order.clear();
        for root in 0..self.parent.len() {
            if self.parent[root] == NONE {
                self.parent[root] = root;
                self.stack.push(root);
            }
            while let Some(node) = self.stack.pop() {
                self.place[node] = self.order.len();
                self.order.push(node);
                let mut half = self.first[node];
                while half != NONE {
                    let child = ends[half ^ 1];
                    if self.parent[child] == NONE {
                        self.parent[child] = node;
                        self.above[child] = half / 2;
                        self.stack.push(child);
                    }
                    half = self.next[half];
                }
            }
        }
        self.size.fill(1);
        for &node in self.order.iter().rev().filter(|&&node| self.parent[node] != node) {
            self.size[self.parent[node]] += self.size[node];
        }
    }

    pub fn is_root(&self, node: usize) -> bool {
        self.parent[node] == node
    }

    /// Whether `node` is `top` or lies under it.
    #[inline]
    pub fn contains(&self, top: usize, node: usize) -> bool {
        self.place[node].wrapping_sub(self.place[top]) < self.size[top]
    }

    pub fn subtree(&self, top: usize) -> &[usize] {
        &self.order[self.place[top]..][..self.size[top]]
    }

    pub fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        let exists = |half: usize| (half != NONE).then_some(half);
        std::iter::successors(exists(self.first[node]), move |&half| exists(self.next[half]))
            .map(|half| self.edges.as_flattened()[half ^ 1])
    }

    pub fn has(&self, [a, b]: Edge) -> bool {
        self.parent[a] == b || self.parent[b] == a
    }

    pub fn edge_above(&self, node: usize) -> Edge {
        [node, self.parent[node]]
    }

    /// The end of a tree edge that is farther from the root.
    pub fn lower_end(&self, [a, b]: Edge) -> usize {
        if self.parent[a] == b { a } else { b }
    }

    /// The lower end of each edge on the path between two nodes of one tree.
    pub fn path(&self, [a, b]: Edge) -> impl Iterator<Item = usize> {
        let climb = move |from, towards| {
            std::iter::successors(Some(from), |&node| Some(self.parent[node]))
                .take_while(move |&node| !self.contains(node, towards))
        };
        climb(a, b).chain(climb(b, a))
    }

    /// Puts another edge in the place of the one above a node, in O(n).
    pub(super) fn replace_above(&mut self, node: usize, edge: Edge) {
        self.edges[self.above[node]] = edge;
        self.index();
    }

    pub fn degrees(&self) -> Vec<usize> {
        let mut degrees = vec![0; self.nodes()];
        self.edges.iter().flatten().for_each(|&node| degrees[node] += 1);
        degrees
    }

    /// By node, the number of edges to the nearest of some centres, or `usize::MAX` if there is no path.
    pub fn depths(&self, centres: &[usize]) -> Vec<usize> {
        let mut depths = vec![NONE; self.nodes()];
        centres.iter().for_each(|&centre| depths[centre] = 0);
        let mut waiting = centres.to_vec();
        while let Some(node) = waiting.pop() {
            for child in self.neighbours(node) {
                if depths[child] == NONE {
                    depths[child] = depths[node] + 1;
                    waiting.push(child);
                }
            }
        }
        depths
    }

    /// The nodes on the path between two nodes of one tree, from the first to the second.
    pub fn nodes_between(&self, [a, b]: Edge) -> Vec<usize> {
        let (mut up, down): (Vec<_>, Vec<_>) = self.path([a, b]).partition(|&node| self.contains(node, a));
        let top = up.last().map_or(a, |&node| self.parent[node]);
        up.push(top);
        up.extend(down.into_iter().rev());
        up
    }

    /// The nodes of a path with the most edges, in O(n).
    pub fn longest_path(&self) -> Vec<usize> {
        #[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
        struct Path<Ends> {
            hops: usize,
            ends: Ends,
        }
        // For each node, the deepest descent found so far.
        let mut descents: Vec<_> = (0..self.nodes()).map(|node| Path { hops: 0, ends: node }).collect();
        let mut longest = Path { hops: 0, ends: [0, 0] };
        for &node in self.order.iter().rev().filter(|&&node| !self.is_root(node)) {
            let own = Path { hops: descents[node].hops + 1, ..descents[node] };
            let other = &mut descents[self.parent[node]];
            longest = longest.max(Path { hops: own.hops + other.hops, ends: [own.ends, other.ends] });
            *other = own.max(*other);
        }
        self.nodes_between(longest.ends)
    }
}
