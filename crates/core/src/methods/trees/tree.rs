//! The edge-set representation: a list of edges, indexed so that paths and subtrees are cheap.

use super::Edge;
use crate::random::Random;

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

/// Cuts the edge above `cut`, and joins a node under it to one that is not.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exchange {
    pub cut: usize,
    pub inside: usize,
    pub outside: usize,
}

impl Exchange {
    pub fn added(&self) -> Edge {
        [self.inside, self.outside]
    }
}

impl Tree {
    pub fn new(nodes: usize, edges: &[Edge]) -> Self {
        let by_node = || vec![0; nodes];
        let (order, next, stack) = Default::default();
        let mut tree = Self {
            edges: Vec::new(),
            parent: by_node(),
            order,
            place: by_node(),
            size: by_node(),
            above: by_node(),
            first: by_node(),
            next,
            stack,
        };
        tree.load(edges);
        tree
    }

    pub fn nodes(&self) -> usize {
        self.parent.len()
    }

    /// The edges must have no cycle.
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
                        (self.parent[child], self.above[child]) = (node, half / 2);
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

    /// Insertion before deletion: the new edge closes a cycle, and a random other edge of it goes.
    pub fn random_exchange(&self, [a, b]: Edge, random: &mut Random) -> Exchange {
        let cut = self.path([a, b]).nth(random.below(self.path([a, b]).count())).unwrap_or(a);
        self.exchange_for(cut, [a, b])
    }

    pub fn exchange_for(&self, cut: usize, [a, b]: Edge) -> Exchange {
        if self.contains(cut, a) {
            Exchange { cut, inside: a, outside: b }
        } else {
            Exchange { cut, inside: b, outside: a }
        }
    }

    pub fn apply(&mut self, exchange: Exchange) {
        self.edges[self.above[exchange.cut]] = exchange.added();
        self.index();
    }

    pub fn degrees(&self) -> Vec<usize> {
        let mut degrees = vec![0; self.nodes()];
        self.edges.iter().flatten().for_each(|&node| degrees[node] += 1);
        degrees
    }

    /// The nodes of a path with the most edges.
    pub fn longest_path(&self) -> Vec<usize> {
        // For each node, the deepest descent found so far: its length and its last node.
        let mut descents: Vec<_> = (0..self.nodes()).map(|node| (0, node)).collect();
        let mut longest = (0, [0, 0]);
        for &node in self.order.iter().rev().filter(|&&node| !self.is_root(node)) {
            let (own, held) = ((descents[node].0 + 1, descents[node].1), &mut descents[self.parent[node]]);
            longest = longest.max((own.0 + held.0, [own.1, held.1]));
            *held = own.max(*held);
        }
        let [a, b] = longest.1;
        let (mut down, mut up): (Vec<_>, Vec<_>) =
            self.path([a, b]).partition(|&node| self.contains(node, a));
        down.push(down.last().map_or(a, |&node| self.parent[node]));
        up.reverse();
        [down, up].concat()
    }
}
