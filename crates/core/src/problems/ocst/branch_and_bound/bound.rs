//! A branch, and a lower bound on the cost of its trees.

use crate::{graph::ShortestPaths, methods::trees::Edge, problems::ocst::model::Ocst};

pub const MAX_NODES: usize = 14;

/// The trees that contain one tree, and lack some of the edges that leave it.
#[derive(Clone)]
pub struct Branch {
    pub inside: Vec<usize>,
    pub edges: Vec<Edge>,
    /// For each node inside, a bit for each neighbour that it may not get.
    ruled_out: [u16; MAX_NODES],
    /// Between the nodes inside, along the tree.
    paths: [[f64; MAX_NODES]; MAX_NODES],
}

pub struct Bound {
    /// For the pairs of nodes in the tree, and for those outside it.
    pub inside: f64,
    pub outside: f64,
    /// With the pairs that have one of each.
    pub total: f64,
    /// The shortest edge that leaves the tree and is still open.
    pub next: Option<Edge>,
}

impl Bound {
    pub fn between(&self) -> f64 {
        self.total - self.inside - self.outside
    }
}

impl Branch {
    pub fn new(root: usize) -> Self {
        Self {
            inside: vec![root],
            edges: Vec::new(),
            ruled_out: [0; MAX_NODES],
            paths: [[0.0; MAX_NODES]; MAX_NODES],
        }
    }

    /// The edge leads from a node inside to one outside.
    pub fn take(&mut self, edge @ [gate, node]: Edge, length: f64) {
        for &member in &self.inside {
            self.paths[member][node] = self.paths[member][gate] + length;
            self.paths[node][member] = self.paths[member][node];
        }
        self.inside.push(node);
        self.edges.push(edge);
    }

    pub fn rule_out(&mut self, [gate, node]: Edge) {
        self.ruled_out[gate] |= 1 << node;
    }

    fn allows(&self, [gate, node]: Edge) -> bool {
        self.ruled_out[gate] >> node & 1 == 0
    }

    /// Pairs inside are exact, and pairs outside take their shortest path. An outside node reaches the
    /// whole tree through one node of it, so it pays at least what the best such gate would cost. In O(n³).
    pub fn bound(&self, ocst: &Ocst, shortest: &ShortestPaths) -> Bound {
        let Self { inside, paths, .. } = self;
        let graph = &ocst.graph;
        let outside: Vec<_> = (0..graph.nodes).filter(|node| !inside.contains(node)).collect();
        let among = |nodes: &[usize], length: &dyn Fn(usize, usize) -> f64| -> f64 {
            let pairs =
                (0..nodes.len()).flat_map(|first| nodes[..first].iter().map(move |&b| (nodes[first], b)));
            pairs.map(|(a, b)| ocst.requirements(a)[b] * length(a, b)).sum()
        };
        let within = among(inside, &|a, b| paths[a][b]) + 0.0;
        let beyond = among(&outside, &|a, b| shortest.get(a, b)) + 0.0;
        let mut bound = Bound { inside: within, outside: beyond, total: within + beyond, next: None };
        let mut next_length = f64::INFINITY;
        for &node in &outside {
            let row = ocst.requirements(node);
            let traffic: f64 = inside.iter().map(|&member| row[member]).sum();
            let mut cheapest = f64::INFINITY;
            for &gate in inside {
                let exits = outside.iter().filter(|&&exit| self.allows([gate, exit]));
                let reaches = exits.map(|&exit| graph.length([gate, exit]) + shortest.get(exit, node));
                let Some(reach) = reaches.reduce(f64::min) else { continue };
                let to_gate: f64 = inside.iter().map(|&member| row[member] * paths[member][gate]).sum();
                cheapest = cheapest.min(traffic * reach + to_gate);
                if self.allows([gate, node]) && graph.length([gate, node]) < next_length {
                    next_length = graph.length([gate, node]);
                    bound.next = Some([gate, node]);
                }
            }
            bound.total += cheapest;
        }
        bound
    }
}
