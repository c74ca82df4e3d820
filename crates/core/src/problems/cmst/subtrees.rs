//! Subtrees that are merged in the order of a fixed list of terminal pairs.
//!
//! The 2011 paper leaves open how such a list is read. Here a pair merges its two subtrees if they
//! fit together and its own edge is no dearer than the dearer gate. That gate goes, and the cheapest
//! edge between the two subtrees takes its place, as in Esau-Williams.

use super::forest::Scoring;
use crate::{
    methods::savings::{Merger, Network},
    model::{
        Solution,
        facts::{Candidate, Merge, Refusal, Vector},
    },
};
use std::sync::Arc;

#[derive(Clone)]
pub struct Subtrees {
    network: Arc<Network>,
    /// By node, for the subtree that it is in: the node with its gate, and its load.
    gate_nodes: Vec<usize>,
    loads: Vec<f64>,
    /// The members of a subtree form a ring.
    next: Vec<usize>,
    edges: Vec<[usize; 2]>,
    cost: f64,
}

impl Subtrees {
    pub fn new(network: Arc<Network>) -> Self {
        let mut subtrees = Self {
            network,
            gate_nodes: Vec::new(),
            loads: Vec::new(),
            next: Vec::new(),
            edges: Vec::new(),
            cost: 0.0,
        };
        subtrees.reset();
        subtrees
    }

    fn gate(&self, node: usize) -> f64 {
        self.network.to_depot[self.gate_nodes[node]]
    }

    fn dearer_first(&self, i: usize, j: usize) -> [usize; 2] {
        if self.gate(i) >= self.gate(j) { [i, j] } else { [j, i] }
    }

    fn members(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), move |&member| Some(self.next[member]).filter(|&next| next != node))
    }

    fn cheapest_link(&self, i: usize, j: usize) -> (f64, [usize; 2]) {
        let mut cheapest = (f64::INFINITY, [i, j]);
        for a in self.members(i) {
            for b in self.members(j) {
                let cost = self.network.distances.get(a, b);
                if cost < cheapest.0 {
                    cheapest = (cost, [a, b]);
                }
            }
        }
        cheapest
    }

    fn tree(&self) -> Vec<[usize; 2]> {
        let gates = self.network.customers.iter().filter(|&&node| self.gate_nodes[node] == node);
        gates.map(|&node| [self.network.depot, node]).chain(self.edges.iter().copied()).collect()
    }
}

impl Merger for Subtrees {
    fn base(a: f64, b: f64) -> f64 {
        a.max(b)
    }

    fn network(&self) -> &Network {
        &self.network
    }

    fn reset(&mut self) {
        for nodes in [&mut self.gate_nodes, &mut self.next] {
            nodes.clear();
            nodes.extend(0..self.network.nodes());
        }
        self.loads.clone_from(&self.network.demands);
        self.edges.clear();
        self.cost = self.network.to_depot.iter().sum();
    }

    #[inline]
    fn may_join(&self, i: usize, j: usize) -> bool {
        self.network.fits(self.loads[i] + self.loads[j]) & (self.gate_nodes[i] != self.gate_nodes[j])
    }

    #[inline]
    fn judge(&self, i: usize, j: usize) -> Result<(), Refusal> {
        if self.gate_nodes[i] == self.gate_nodes[j] {
            Err(Refusal::SameGroup)
        } else if !self.may_join(i, j) {
            Err(Refusal::Capacity { loads: [self.loads[i], self.loads[j]], capacity: self.network.capacity })
        } else if self.network.distances.get(i, j) > self.gate(i).max(self.gate(j)) {
            Err(Refusal::NegativeSaving)
        } else {
            Ok(())
        }
    }

    fn merge(&mut self, i: usize, j: usize) {
        let [dear, cheap] = self.dearer_first(i, j);
        let (edge, ends) = self.cheapest_link(i, j);
        self.cost -= self.gate(dear) - edge;
        self.edges.push(ends);
        let gate_node = self.gate_nodes[cheap];
        let load = self.loads[i] + self.loads[j];
        self.next.swap(i, j);
        let mut member = i;
        loop {
            self.gate_nodes[member] = gate_node;
            self.loads[member] = load;
            member = self.next[member];
            if member == i {
                break;
            }
        }
    }

    fn candidate(&self, i: usize, j: usize, weights: Vector) -> Candidate {
        let sides = self.dearer_first(i, j);
        let gates = sides.map(|node| self.gate(node));
        let loads = sides.map(|node| self.loads[node]);
        let own = (self.network.distances.get(i, j), [i, j]);
        let (edge, [i, j]) = if self.judge(i, j).is_ok() { self.cheapest_link(i, j) } else { own };
        let mean_demand = self.network.mean_demand;
        let (score, formula) =
            (weights.score(gates, edge, loads, mean_demand), weights.formula(gates, loads, mean_demand));
        let custom =
            self.network.custom(sides.map(|node| (self.gate_nodes[node], self.loads[node])), edge, weights);
        let (score, formula) = custom.unwrap_or((score, formula));
        Candidate {
            i,
            j,
            edge,
            saving: gates[0] - edge,
            score,
            formula,
            gate: Some(self.gate_nodes[sides[0]]),
        }
    }

    fn justify(&self, i: usize, j: usize) -> Merge {
        let detached = vec![self.gate_nodes[self.dearer_first(i, j)[0]]];
        Merge {
            loads: [self.loads[i], self.loads[j]],
            capacity: Some(self.network.capacity),
            duration: None,
            detached,
        }
    }

    fn groups(&self) -> usize {
        self.network.customers.len() - self.edges.len()
    }

    fn cost(&self) -> f64 {
        self.cost
    }

    fn recomputed_cost(&self) -> f64 {
        self.network.distances.total(&self.tree())
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.tree() }
    }
}
