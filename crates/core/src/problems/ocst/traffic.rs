//! The cost of a tree in O(n²), and of an exchange in O(n).

use super::model::Ocst;
use crate::methods::trees::{CostedTree, Edge, Exchange, Graph, Objective, Tree};
use std::sync::Arc;

#[derive(Clone)]
pub struct Traffic {
    ocst: Arc<Ocst>,
    graph: Arc<Graph>,
    /// Row v, column i: the traffic between node i and the subtree of v.
    below: Vec<f64>,
    is_stale: Vec<bool>,
    /// The length of each node's edge to its parent.
    lengths: Vec<f64>,
    /// After [`Traffic::cut`]: by node, what it costs to bring its side's traffic for the other side
    /// to it, up to a constant for each side. This is h of Fischer and Merz's eq. 3.
    detours: Vec<f64>,
    crossing: Vec<f64>,
}

/// A tree without edges, which is costed by its traffic.
pub fn empty_tree(ocst: &Arc<Ocst>) -> CostedTree<Traffic> {
    CostedTree::new(Arc::clone(&ocst.graph), Traffic::new(ocst))
}

/// The traffic on each edge of a forest.
pub fn flows(ocst: &Arc<Ocst>, edges: &[Edge]) -> Vec<f64> {
    let mut forest = empty_tree(ocst);
    forest.load(edges);
    let mut by_node = vec![0.0; ocst.graph.nodes];
    forest.objective.each_flow(&forest.tree, |node, flow| by_node[node] = flow);
    edges.iter().map(|&edge| by_node[forest.tree.lower_end(edge)]).collect()
}

impl Traffic {
    fn new(ocst: &Arc<Ocst>) -> Self {
        let nodes = ocst.graph.nodes;
        Self {
            ocst: Arc::clone(ocst),
            graph: Arc::clone(&ocst.graph),
            below: Vec::new(),
            is_stale: vec![true; nodes],
            lengths: vec![0.0; nodes],
            detours: vec![0.0; nodes],
            crossing: vec![0.0; nodes],
        }
    }

    /// Stale rows are summed afresh from their children's, so no error builds up.
    fn refresh(&mut self, tree: &Tree) {
        let nodes = self.graph.nodes;
        self.below.resize(nodes * nodes, 0.0);
        for node in (0..nodes).filter(|&node| self.is_stale[node]) {
            self.below[node * nodes..][..nodes].copy_from_slice(self.ocst.requirements(node));
        }
        for &node in tree.order.iter().rev() {
            let parent = tree.parent[node];
            self.lengths[node] = self.graph.length([node, parent]);
            if self.is_stale[parent]
                && let Ok([sum, row]) =
                    self.below.get_disjoint_mut([parent, node].map(|row| row * nodes..(row + 1) * nodes))
            {
                sum.iter_mut().zip(row).for_each(|(sum, part)| *sum += *part);
            }
        }
        self.is_stale.fill(false);
    }

    /// Each node but a root, with the traffic on the edge above it.
    fn each_flow(&self, tree: &Tree, mut report: impl FnMut(usize, f64)) {
        let row = |node: usize| &self.below[node * self.graph.nodes..][..self.graph.nodes];
        let mut root = 0;
        for &node in &tree.order {
            if tree.is_root(node) {
                root = node;
            } else {
                let [whole, own] = [root, node].map(row);
                report(node, tree.subtree(node).iter().map(|&member| whole[member] - own[member]).sum());
            }
        }
    }

    /// Cuts a spanning tree above a node, works out the detours, and returns the traffic across.
    pub fn cut(&mut self, tree: &Tree, cut: usize) -> f64 {
        let nodes = self.graph.nodes;
        let crossing = &mut self.crossing[..nodes];
        let detours = &mut self.detours[..nodes];
        let lengths = &self.lengths[..nodes];
        let totals = &self.ocst.totals[..nodes];
        crossing.copy_from_slice(&self.below[cut * nodes..][..nodes]);
        for &node in tree.subtree(cut) {
            crossing[node] = totals[node] - crossing[node];
        }
        let [before, after] = [&tree.order[1..tree.place[cut]], &tree.order[tree.place[cut] + 1..]];
        for part in [after, before] {
            for &node in part.iter().rev() {
                crossing[tree.parent[node]] += crossing[node];
            }
        }
        let across = crossing[cut];
        detours[tree.order[0]] = 0.0;
        detours[cut] = 0.0;
        for part in [before, after] {
            for &node in part {
                detours[node] = detours[tree.parent[node]] + lengths[node] * (across - 2.0 * crossing[node]);
            }
        }
        across
    }

    /// After [`Traffic::cut`]: the cost of joining the two sides by an edge, up to a constant.
    #[inline]
    pub fn joining(&self, [a, b]: Edge, across: f64) -> f64 {
        self.detours[a] + self.detours[b] + across * self.graph.length([a, b])
    }
}

impl Objective for Traffic {
    fn load(&mut self, tree: &Tree) -> f64 {
        self.is_stale.fill(true);
        self.refresh(tree);
        let mut cost = 0.0;
        self.each_flow(tree, |node, flow| cost += self.lengths[node] * flow);
        cost
    }

    fn evaluate(&mut self, tree: &Tree, exchange: Exchange) -> f64 {
        let across = self.cut(tree, exchange.cut);
        self.joining(exchange.added(), across) - self.joining(tree.edge_above(exchange.cut), across)
    }

    /// Only the nodes on the cycle have other subtrees than before.
    fn follow(&mut self, tree: &Tree, removed: Edge) {
        tree.path(removed).for_each(|node| self.is_stale[node] = true);
        self.refresh(tree);
    }

    fn duplicate(&self) -> Box<dyn Objective> {
        Box::new(self.clone())
    }
}
