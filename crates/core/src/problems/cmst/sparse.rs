//! Esau and Williams's method for more nodes than a table of all links allows. A subtree knows the links of its nodes to
//! their nearest neighbours only. When none of those is left, each gate looks for the nearest nodes that still have room.

use super::forest::Scoring;
use crate::{
    graph::{Sweep, UnionFind},
    methods::savings::{History, Network, Rank, Tints, rank},
    model::{
        Observer, Panel, Progress, Scene, Solution,
        facts::{Candidate, Merge, SavingsFact, Status},
    },
    run::Solver,
};
use std::{cmp::Reverse, collections::BinaryHeap, sync::Arc};

const NEIGHBOURS: usize = 12;

/// With the number of merges at the time.
type Offer = (Rank, u32);

#[derive(Clone, Default)]
struct Subtree {
    gate_node: usize,
    load: f64,
    /// The number of merges when it last grew. Older offers are void.
    changed: u32,
    links: Vec<[u32; 2]>,
}

#[derive(Clone)]
pub struct Sparse<S> {
    network: Arc<Network>,
    scoring: S,
    sweep: Arc<Sweep>,
    parts: UnionFind,
    /// By the node that stands for it.
    subtrees: Vec<Subtree>,
    offers: BinaryHeap<Offer>,
    /// While links are listed: the gates that have yet to be linked to their neighbours.
    unlisted: Vec<usize>,
    /// The number of merges when the links were last listed.
    listed_at: usize,
    is_done: bool,
    edges: Vec<[usize; 2]>,
    cost: f64,
    tints: Tints,
    history: History,
}

impl<S: Scoring> Sparse<S> {
    pub fn new(network: Arc<Network>, scoring: S) -> Self {
        let alone = |(gate_node, &load): (usize, &f64)| Subtree { gate_node, load, ..Subtree::default() };
        Self {
            scoring,
            sweep: Arc::new(Sweep::new(&network.distances, network.customers.clone())),
            parts: UnionFind::new(network.nodes()),
            subtrees: network.demands.iter().enumerate().map(alone).collect(),
            offers: BinaryHeap::new(),
            unlisted: network.customers.clone(),
            listed_at: 0,
            is_done: false,
            edges: Vec::new(),
            cost: network.to_depot.iter().sum(),
            tints: Tints::new(network.nodes()),
            history: History::default(),
            network,
        }
    }

    fn of(&self, node: usize) -> &Subtree {
        &self.subtrees[self.parts.find(node)]
    }

    fn gate_nodes(&self) -> impl Iterator<Item = usize> {
        self.network.customers.iter().copied().filter(|&node| self.of(node).gate_node == node)
    }

    fn groups(&self) -> usize {
        self.network.customers.len() - self.edges.len()
    }

    fn may_join(&self, i: usize, j: usize) -> bool {
        let (a, b) = (self.of(i), self.of(j));
        a.gate_node != b.gate_node && self.network.fits(a.load + b.load)
    }

    /// Each subtree's gate node and load, the one with the dearer gate first.
    fn sides(&self, i: usize, j: usize) -> [(usize, f64); 2] {
        let [a, b] = [i, j].map(|node| (self.of(node).gate_node, self.of(node).load));
        if (self.network.to_depot[a.0], a.0) > (self.network.to_depot[b.0], b.0) { [a, b] } else { [b, a] }
    }

    fn candidate(&self, i: usize, j: usize) -> Candidate {
        let (network, sides) = (&*self.network, self.sides(i, j));
        let (gates, loads) = (sides.map(|side| network.to_depot[side.0]), sides.map(|side| side.1));
        let edge = network.distances.get(i, j);
        let own = || {
            (
                self.scoring.score(gates, edge, loads, network.mean_demand),
                self.scoring.formula(gates, loads, network.mean_demand),
            )
        };
        let (score, formula) = network.custom(sides, edge, self.scoring.weights()).unwrap_or_else(own);
        Candidate { i, j, edge, saving: gates[0] - edge, score, formula, gate: Some(sides[0].0) }
    }

    fn offer(&mut self, ends: [u32; 2]) {
        let Candidate { score, edge, saving, .. } = self.candidate(ends[0] as usize, ends[1] as usize);
        if saving >= 0.0 {
            self.offers.push((rank(score, edge, ends), self.edges.len() as u32));
        }
    }

    fn link_to_neighbours(&mut self, node: usize) {
        for (other, _) in self.sweep.nearest(node, NEIGHBOURS, |other| self.may_join(node, other)) {
            let ends = [node.min(other) as u32, node.max(other) as u32];
            for end in [node, other] {
                self.subtrees[self.parts.find(end)].links.push(ends);
            }
            self.offer(ends);
        }
    }

    fn take_best(&mut self) -> Option<[usize; 2]> {
        loop {
            let ((_, Reverse((_, ends))), made) = self.offers.pop()?;
            let ends = ends.map(|node| node as usize);
            if ends.iter().all(|&node| self.of(node).changed <= made) {
                return Some(ends);
            }
        }
    }

    fn merge(&mut self, [i, j]: [usize; 2], observer: &mut Observer) {
        let pair = self.candidate(i, j);
        let [dear, cheap] = self.sides(i, j);
        self.cost -= pair.saving;
        self.history.push(pair.row(None, Status::Merged));
        self.tints.join(i, j);
        self.edges.push([i, j]);
        observer.step(|| {
            let merge = Merge {
                loads: [dear.1, cheap.1],
                capacity: Some(self.network.capacity),
                duration: None,
                detached: vec![dear.0],
            };
            SavingsFact::Merged { pair, merge, groups: self.groups() }
        });
        let links =
            [i, j].map(|node| std::mem::take(&mut self.subtrees[self.parts.find(node)].links)).concat();
        let kept = self.parts.join(i, j).unwrap_or(i);
        self.subtrees[kept] = Subtree {
            gate_node: cheap.0,
            load: dear.1 + cheap.1,
            changed: self.edges.len() as u32,
            links: Vec::new(),
        };
        // Of the links to one subtree, only the shortest can ever be taken.
        let ranked = |ends: [u32; 2]| {
            let [a, b] = ends.map(|node| node as usize);
            let partner = self.parts.find(a) + self.parts.find(b) - kept;
            self.may_join(a, b).then(|| (partner, self.network.distances.get(a, b).to_bits(), ends))
        };
        let mut open: Vec<_> = links.into_iter().filter_map(ranked).collect();
        open.sort_unstable();
        open.dedup_by_key(|link| link.0);
        for (_, _, ends) in open {
            self.subtrees[kept].links.push(ends);
            self.offer(ends);
        }
    }
}

impl<S: Scoring> Solver for Sparse<S> {
    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let groups = self.groups();
        if let Some(node) = self.unlisted.pop() {
            self.link_to_neighbours(node);
            if self.unlisted.is_empty() {
                observer.step(|| SavingsFact::Listed {
                    pairs: self.offers.len(),
                    groups,
                    neighbours: Some(NEIGHBOURS),
                });
            }
        } else if groups <= self.network.fewest_groups {
            let Network { total_demand, capacity, .. } = *self.network;
            observer.step(|| SavingsFact::BoundReached { groups, total_demand, capacity });
            self.is_done = true;
        } else if let Some(ends) = self.take_best() {
            self.merge(ends, observer);
        } else if self.listed_at < self.edges.len() {
            let lightest = self.gate_nodes().map(|node| self.of(node).load).fold(f64::INFINITY, f64::min);
            self.unlisted =
                self.gate_nodes().filter(|&node| self.network.fits(self.of(node).load + lightest)).collect();
            self.listed_at = self.edges.len();
        } else {
            self.is_done = true;
        }
        Progress::until(self.is_done)
    }

    fn evaluations(&self) -> u64 {
        self.is_done.into()
    }

    fn cost(&self) -> f64 {
        self.cost
    }

    fn solution(&self) -> Solution {
        let gates = self.gate_nodes().map(|node| [self.network.depot, node]);
        Solution::Tree { edges: gates.chain(self.edges.iter().copied()).collect() }
    }

    fn scene(&self) -> Scene {
        let panel = Panel::Savings(self.history.panel(Vec::new()));
        Scene { tints: Some(self.tints.by_node()), panel: Some(panel), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        size_of::<Offer>() * self.offers.len() + 256 * self.subtrees.len()
    }
}
