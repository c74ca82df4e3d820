//! Nodes in p clusters, each with a hub, and the local search over them. A move is costed in O(p) from the flow
//! between each node and each cluster.

use crate::{
    graph::Distances,
    model::{Instance, Solution},
    order::lowest,
    random::Random,
};
use std::sync::Arc;

pub struct Site {
    pub distances: Distances,
    flows: Arc<[f64]>,
    /// For each node, the price of a unit of distance to its hub, and its flow with all others.
    spoke_prices: Vec<f64>,
    exchanged: Vec<f64>,
    transfer: f64,
    pub hubs: usize,
    /// The fewest and most nodes in a cluster.
    sizes: [usize; 2],
}

impl Site {
    pub fn new(instance: &Instance) -> Arc<Self> {
        let (document, nodes, flows) =
            (instance.document(), instance.nodes(), instance.model::<super::model::Phub>().flows.clone());
        let [collection, transfer, distribution] = document.hub_factors();
        let sent = |node: usize| flows[node * nodes..][..nodes].iter().sum::<f64>();
        let received = |node: usize| flows[node..].iter().step_by(nodes).sum::<f64>();
        Arc::new(Self {
            distances: instance.distances().clone(),
            spoke_prices: (0..nodes)
                .map(|node| collection * sent(node) + distribution * received(node))
                .collect(),
            exchanged: (0..nodes).map(|node| sent(node) + received(node)).collect(),
            flows,
            transfer,
            hubs: document.hubs.unwrap_or(1.0) as usize,
            sizes: super::children(document).map(|children| children + 1),
        })
    }

    pub fn nodes(&self) -> usize {
        self.spoke_prices.len()
    }

    /// More than rounding can add to any sum of costs.
    fn noise(&self) -> f64 {
        let widest = (0..self.nodes()).flat_map(|node| self.distances.row(node).to_vec()).fold(0.0, f64::max);
        1e-10
            * widest
            * (self.spoke_prices.iter().sum::<f64>() + self.transfer * self.exchanged.iter().sum::<f64>())
    }

    /// Both ways.
    fn flow(&self, a: usize, b: usize) -> f64 {
        if a == b { 0.0 } else { self.flows[a * self.nodes() + b] + self.flows[b * self.nodes() + a] }
    }
}

/// What the local search has done.
#[derive(Clone, Copy)]
pub enum Change {
    Reassigned { node: usize, from: usize, to: usize },
    Swapped { nodes: [usize; 2] },
    Promoted { node: usize, instead_of: usize },
}

#[derive(Clone)]
pub struct Allocation {
    pub site: Arc<Site>,
    pub hubs: Vec<usize>,
    pub cluster_of: Vec<usize>,
    sizes: Vec<usize>,
    /// For each node, its flow with each cluster.
    flows: Vec<f64>,
    pub cost: f64,
    /// The local search looks at every node, then at every hub, and so on. It ends after a whole lap without gain.
    turn: usize,
    idle: usize,
    /// Beside a huge distance, rounding can pass for a gain again and again, so a search has only so many moves.
    moves_left: usize,
}

impl Allocation {
    fn new(site: &Arc<Site>, hubs: Vec<usize>, cluster_of: Vec<usize>) -> Self {
        let (mut sizes, mut flows) = (vec![0; hubs.len()], vec![0.0; site.nodes() * hubs.len()]);
        for (node, row) in flows.chunks_mut(hubs.len()).enumerate() {
            sizes[cluster_of[node]] += 1;
            cluster_of
                .iter()
                .enumerate()
                .for_each(|(other, &cluster)| row[cluster] += site.flow(node, other));
        }
        let mut allocation = Self {
            site: Arc::clone(site),
            hubs,
            cluster_of,
            sizes,
            flows,
            cost: 0.0,
            turn: 0,
            idle: 0,
            moves_left: 0,
        };
        allocation.restart();
        allocation
    }

    /// Random hubs, with the other nodes dealt out in turn.
    pub fn random(site: &Arc<Site>, random: &mut Random) -> Self {
        let (mut order, mut cluster_of) = (Vec::from_iter(0..site.nodes()), vec![0; site.nodes()]);
        random.shuffle(&mut order);
        order.iter().enumerate().for_each(|(place, &node)| cluster_of[node] = place % site.hubs);
        Self::new(site, order[..site.hubs].to_vec(), cluster_of)
    }

    pub fn of(site: &Arc<Site>, hub_of: &[usize]) -> Self {
        let hubs: Vec<_> = (0..hub_of.len()).filter(|&node| hub_of[node] == node).collect();
        let cluster_of = hub_of.iter().map(|hub| hubs.partition_point(|other| other < hub)).collect();
        Self::new(site, hubs, cluster_of)
    }

    pub fn solution(&self) -> Solution {
        Solution::Hubs { hub_of: self.cluster_of.iter().map(|&cluster| self.hubs[cluster]).collect() }
    }

    pub fn bytes(&self) -> usize {
        8 * (self.flows.len() + self.cluster_of.len())
    }

    fn row(&self, node: usize) -> &[f64] {
        &self.flows[node * self.hubs.len()..][..self.hubs.len()]
    }

    /// What these flows with the clusters cost from a hub.
    fn transfers(&self, flows: &[f64], hub: usize) -> f64 {
        let legs = flows
            .iter()
            .zip(&self.hubs)
            .map(|(flow, &other)| flow * self.site.distances.get_inline(hub, other));
        self.site.transfer * legs.sum::<f64>()
    }

    fn spoke(&self, node: usize, hub: usize) -> f64 {
        self.site.spoke_prices[node] * self.site.distances.get(node, hub)
    }

    fn summed_cost(&self) -> f64 {
        let share = |(node, &cluster): (usize, &usize)| {
            self.spoke(node, self.hubs[cluster]) + self.transfers(self.row(node), self.hubs[cluster]) / 2.0
        };
        self.cluster_of.iter().enumerate().map(share).sum::<f64>().max(0.0)
    }

    /// Sums the cost afresh, and starts the local search again.
    pub fn restart(&mut self) {
        (self.cost, self.turn, self.idle) = (self.summed_cost(), 0, 0);
        self.moves_left = 50 * self.cluster_of.len();
    }

    fn shift(&mut self, node: usize, to: usize) {
        let from = std::mem::replace(&mut self.cluster_of[node], to);
        self.sizes[from] -= 1;
        self.sizes[to] += 1;
        for (other, row) in self.flows.chunks_mut(self.hubs.len()).enumerate() {
            let flow = self.site.flow(node, other);
            row[from] -= flow;
            row[to] += flow;
        }
    }

    /// Two nodes take each other's cluster and role. The cost is left as it was.
    pub fn exchange(&mut self, a: usize, b: usize) {
        let [first, second] = [a, b].map(|node| self.cluster_of[node]);
        if first != second {
            self.shift(a, second);
            self.shift(b, first);
        }
        self.hubs.iter_mut().filter(|hub| [a, b].contains(hub)).for_each(|hub| *hub = a + b - *hub);
    }

    fn reassignment(&self, node: usize, to: usize) -> f64 {
        let at = |hub| self.spoke(node, hub) + self.transfers(self.row(node), hub);
        at(self.hubs[to]) - at(self.hubs[self.cluster_of[node]])
    }

    /// No more than [`Self::reassignment`] where the triangle inequality holds, in O(1).
    fn hope(&self, node: usize, to: usize) -> f64 {
        let (old, new) = (self.hubs[self.cluster_of[node]], self.hubs[to]);
        self.spoke(node, new)
            - self.spoke(node, old)
            - self.site.transfer * self.site.exchanged[node] * self.site.distances.get(old, new)
    }

    fn improve_node(&mut self, node: usize, least: f64, random: &mut Random) -> Option<(Change, f64)> {
        let (own, [fewest, most]) = (self.cluster_of[node], self.site.sizes);
        let old = Some(self.hubs[own]).filter(|&hub| hub != node)?;
        let change = |to: usize| {
            let is_open =
                to != own && self.sizes[own] > fewest && self.sizes[to] < most && self.hope(node, to) < 0.0;
            if is_open { self.reassignment(node, to) } else { 0.0 }
        };
        let to = lowest((0..self.hubs.len()).map(change));
        if let Some(change) = Some(change(to)).filter(|&change| change < -least) {
            self.shift(node, to);
            return Some((Change::Reassigned { node, from: old, to: self.hubs[to] }, change));
        }
        for _ in 0..self.hubs.len() {
            let other = random.below(self.cluster_of.len());
            let to = self.cluster_of[other];
            if to == own || self.hubs[to] == other || self.hope(node, to) + self.hope(other, own) >= 0.0 {
                continue;
            }
            // Each reassignment alone would bring the two together, but they stay apart.
            let apart = 2.0
                * self.site.transfer
                * self.site.flow(node, other)
                * self.site.distances.get(old, self.hubs[to]);
            let change = self.reassignment(node, to) + self.reassignment(other, own) + apart;
            if change < -least {
                self.exchange(node, other);
                return Some((Change::Swapped { nodes: [node, other] }, change));
            }
        }
        None
    }

    fn improve_hub(&mut self, cluster: usize, least: f64) -> Option<(Change, f64)> {
        let members: Vec<_> =
            (0..self.cluster_of.len()).filter(|&node| self.cluster_of[node] == cluster).collect();
        let outward = |other| {
            if other == cluster { 0.0 } else { members.iter().map(|&node| self.row(node)[other]).sum() }
        };
        let outward: Vec<_> = (0..self.hubs.len()).map(outward).collect();
        let at = |hub| {
            members.iter().map(|&node| self.spoke(node, hub)).sum::<f64>() + self.transfers(&outward, hub)
        };
        let node = members[lowest(members.iter().map(|&node| at(node)))];
        let change = Some(at(node) - at(self.hubs[cluster])).filter(|&change| change < -least)?;
        Some((
            Change::Promoted { node, instead_of: std::mem::replace(&mut self.hubs[cluster], node) },
            change,
        ))
    }

    pub fn is_settled(&self) -> bool {
        self.idle >= self.cluster_of.len() + self.hubs.len() || self.moves_left == 0
    }

    /// Looks at the next node or hub, and makes a move that gains, if it finds one.
    pub fn descend(&mut self, random: &mut Random) -> Option<(Change, f64)> {
        let (nodes, least) = (self.cluster_of.len(), 1e-10 * self.cost + 1e-12);
        let made = match self.turn.checked_sub(nodes) {
            None => self.improve_node(self.turn, least, random),
            Some(cluster) => self.improve_hub(cluster, least),
        };
        (self.turn, self.idle) = ((self.turn + 1) % (nodes + self.hubs.len()), self.idle + 1);
        if let Some((_, change)) = made {
            (self.cost, self.idle, self.moves_left) =
                ((self.cost + change).max(0.0), 0, self.moves_left.saturating_sub(1));
            debug_assert!(nodes > 30 || (self.cost - self.summed_cost()).abs() <= self.site.noise());
        }
        made
    }
}
