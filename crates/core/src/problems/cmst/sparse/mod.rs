//! Esau and Williams's method for more nodes than a table of all links allows. A subtree knows the links of its nodes to
//! their nearest neighbours only. When none of those is left, each gate looks for the nearest nodes that still have room.

mod shortest_links;

use super::forest::Scoring;
use crate::{
    graph::{Nearest, UnionFind},
    methods::savings::{History, Network, Rank, Tints, rank},
    model::{
        Observer, Panel, Progress, Scene, Solution,
        facts::{Candidate, Merge, SavingsFact, Status},
    },
    run::Solver,
};
use std::{cmp::Reverse, collections::BinaryHeap, sync::Arc};

const NEIGHBOURS: usize = 12;

/// With the number of merges at the time, and the subtree whose shortest link it is, if it is offered as that.
type Offer = (Rank, u32, Option<u32>);

#[derive(Clone, Default)]
struct Subtree {
    gate_node: usize,
    load: f64,
    /// The number of merges when it last grew. Older offers are void.
    changed: u32,
    links: Vec<[u32; 2]>,
    /// In place of those, in a large instance.
    queue: shortest_links::Queue,
}

#[derive(Clone)]
pub struct Sparse<S> {
    network: Arc<Network>,
    scoring: S,
    nearest: Nearest,
    parts: UnionFind,
    /// By the node that stands for it.
    subtrees: Vec<Subtree>,
    offers: BinaryHeap<Offer>,
    /// While links are listed: the gates that have yet to be linked to their neighbours.
    unlisted: Vec<usize>,
    /// While links are listed: the range of the subtrees' loads in each cell of the index, and the offers so far.
    cell_loads: Vec<[f64; 2]>,
    listed: usize,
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
        let nearest = Nearest::new(&network.distances, Some(network.depot)).listing(NEIGHBOURS);
        Self {
            scoring,
            parts: UnionFind::new(network.nodes()),
            subtrees: network.demands.iter().enumerate().map(alone).collect(),
            offers: BinaryHeap::new(),
            unlisted: nearest.index().nodes().collect(),
            cell_loads: nearest.index().ranges(&|node| network.demands[node]),
            listed: 0,
            nearest,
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

    /// Returns whether the link saves anything, without which it is not offered.
    fn offer(&mut self, ends: [u32; 2], owner: Option<u32>) -> bool {
        let Candidate { score, edge, saving, .. } = self.candidate(ends[0] as usize, ends[1] as usize);
        if saving >= 0.0 {
            self.offers.push((rank(score, edge, ends), self.edges.len() as u32, owner));
        }
        saving >= 0.0
    }

    /// The nearest nodes of other subtrees that have room.
    fn partners(&self, node: usize) -> Vec<(usize, f64)> {
        let load = self.of(node).load;
        let has_room = |cell: usize| self.network.fits(load + self.cell_loads[cell][0]);
        self.nearest.index().nearest_where(node, NEIGHBOURS, &has_room, &|other| self.may_join(node, other))
    }

    fn link_to_neighbours(&mut self, node: usize) {
        if self.network.distances.is_large() {
            return self.queue_links(node);
        }
        for (other, _) in self.partners(node) {
            let ends = [node.min(other) as u32, node.max(other) as u32];
            for end in [node, other] {
                self.subtrees[self.parts.find(end)].links.push(ends);
            }
            self.listed += usize::from(self.offer(ends, None));
        }
    }

    fn take_best(&mut self) -> Option<[usize; 2]> {
        loop {
            let ((_, Reverse((_, ends))), made, owner) = self.offers.pop()?;
            let ends = ends.map(|node| node as usize);
            if ends.iter().all(|&node| self.of(node).changed <= made) {
                return Some(ends);
            }
            if let Some(owner) = owner.filter(|&owner| self.of(owner as usize).changed <= made) {
                self.offer_shortest(owner as usize);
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
        let [mut one, mut other] =
            [i, j].map(|node| std::mem::take(&mut self.subtrees[self.parts.find(node)]));
        one.queue.append(&mut other.queue);
        let kept = self.parts.join(i, j).unwrap_or(i);
        self.subtrees[kept] = Subtree {
            gate_node: cheap.0,
            load: dear.1 + cheap.1,
            changed: self.edges.len() as u32,
            links: Vec::new(),
            queue: one.queue,
        };
        self.offer_shortest(kept);
        // Of the links to one subtree, only the shortest can ever be taken.
        let ranked = |ends: [u32; 2]| {
            let [a, b] = ends.map(|node| node as usize);
            let partner = self.parts.find(a) + self.parts.find(b) - kept;
            self.may_join(a, b).then(|| (partner, self.network.distances.get(a, b).to_bits(), ends))
        };
        let mut open: Vec<_> = one.links.into_iter().chain(other.links).filter_map(ranked).collect();
        open.sort_unstable();
        open.dedup_by_key(|link| link.0);
        for (_, _, ends) in open {
            self.subtrees[kept].links.push(ends);
            self.offer(ends, None);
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
                    pairs: self.listed,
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
            self.cell_loads = self.nearest.index().ranges(&|node| self.of(node).load);
            (self.listed, self.listed_at) = (0, self.edges.len());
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
