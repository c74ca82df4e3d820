//! Wolf and Merz's local search. It looks at one node after another, and ends after a whole lap without gain.

use super::{allocation::Allocation, reassign, replace_hub::Cluster, rivals, shortcuts::Shortcuts, swap};
use crate::{
    model::{
        Lens,
        facts::{HubFact, HubSearchFact},
    },
    random::Random,
};

/// How the three neighbourhoods take turns.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// As in the paper, each node tries to replace its hub, then to swap, then to change its hub.
    HubFirst,
    /// Each node tries to change its hub, then to swap. After all nodes, each cluster takes its best hub. That saves
    /// costing a cluster for every node.
    HubsLast,
}

#[derive(Clone, Copy)]
enum Move {
    /// To a cluster.
    Reassign {
        node: usize,
        to: usize,
    },
    Swap {
        node: usize,
        other: usize,
    },
    ReplaceHub {
        node: usize,
    },
}

impl Move {
    /// Returns what it did.
    fn apply(self, allocation: &mut Allocation, change: f64) -> HubFact {
        allocation.cost = (allocation.cost + change).max(0.0);
        match self {
            Self::Reassign { node, to } => {
                let from = allocation.hub_of(node);
                allocation.reassign(node, to);
                HubFact::Reassigned { node, from, to: allocation.hubs[to], change }
            }
            Self::Swap { node, other } => {
                allocation.exchange(node, other);
                HubFact::Swapped { nodes: [node, other], change }
            }
            Self::ReplaceHub { node } => {
                let instead_of = allocation.hub_of(node);
                allocation.hubs[allocation.cluster_of[node]] = node;
                HubFact::Promoted { node, instead_of, change }
            }
        }
    }
}

#[derive(Clone)]
pub struct LocalSearch {
    pub allocation: Allocation,
    order: Order,
    shortcuts: Shortcuts,
    /// Those that a swap is tried with: all nodes among super-peers, and otherwise p random ones.
    partners: Vec<usize>,
    /// A node, or after those a cluster.
    turn: usize,
    /// Turns since the last move.
    idle: usize,
    /// Beside a huge distance, rounding can pass for a gain again and again, so a search has only so many moves.
    moves_left: usize,
    /// Whether it works on the best solution of the run, so that each move is a record.
    is_on_best: bool,
}

impl LocalSearch {
    /// Sums the cost afresh.
    pub fn new(mut allocation: Allocation, order: Order) -> Self {
        allocation.cost = allocation.summed_cost();
        let phub = &allocation.phub;
        Self {
            order,
            shortcuts: Shortcuts::new(&allocation),
            partners: (0..if phub.is_super_peer { phub.nodes() } else { phub.hubs }).collect(),
            turn: 0,
            idle: 0,
            moves_left: 50 * phub.nodes(),
            is_on_best: false,
            allocation,
        }
    }

    pub fn on_best(self) -> Self {
        Self { is_on_best: true, ..self }
    }

    fn lap(&self) -> usize {
        let phub = &self.allocation.phub;
        phub.nodes() + if self.order == Order::HubsLast { phub.hubs } else { 0 }
    }

    pub fn is_done(&self) -> bool {
        self.idle >= self.lap() || self.moves_left == 0
    }

    fn gains(&self, &(_, change): &(Move, f64)) -> bool {
        change < -(1e-10 * self.allocation.cost + 1e-12)
    }

    fn reassignment(&self, node: usize) -> Option<(Move, f64)> {
        let (to, change) = reassign::best(&self.allocation, &self.shortcuts, node);
        Some((Move::Reassign { node, to }, change)).filter(|found| self.gains(found))
    }

    fn swap(&mut self, node: usize, random: &mut Random) -> Option<(Move, f64)> {
        let phub = &self.allocation.phub;
        if !phub.is_super_peer {
            self.partners.fill_with(|| random.below(phub.nodes()));
        }
        let (other, change) = swap::best(&self.allocation, &self.shortcuts, node, &self.partners);
        Some((Move::Swap { node, other }, change)).filter(|found| self.gains(found))
    }

    /// By one node of the cluster, or else by its best.
    fn replacement(&self, cluster: usize, node: Option<usize>) -> Option<(Move, f64)> {
        let cluster = Cluster::new(&self.allocation, cluster);
        let node = node.unwrap_or_else(|| cluster.best_hub());
        Some((Move::ReplaceHub { node }, cluster.evaluate(node))).filter(|found| self.gains(found))
    }

    fn find(&mut self, random: &mut Random) -> Option<(Move, f64)> {
        let node = self.turn;
        if let Some(cluster) = node.checked_sub(self.allocation.phub.nodes()) {
            return self.replacement(cluster, None);
        }
        match self.order {
            _ if self.allocation.hub_of(node) == node => None,
            Order::HubFirst => self
                .replacement(self.allocation.cluster_of[node], Some(node))
                .or_else(|| self.swap(node, random))
                .or_else(|| self.reassignment(node)),
            Order::HubsLast => self.reassignment(node).or_else(|| self.swap(node, random)),
        }
    }

    /// The candidates among which a move was found.
    fn rivals(&self, found: Move) -> HubSearchFact {
        match found {
            Move::Reassign { node, to } => rivals::hubs(&self.allocation, node, to),
            Move::Swap { node, .. } => rivals::partners(&self.allocation, node, &self.partners),
            Move::ReplaceHub { node } => {
                rivals::members(&self.allocation, node, self.order == Order::HubsLast)
            }
        }
    }

    /// Looks at the next node or hub, and makes a move that gains, if it finds one. The lens hears of the candidates,
    /// and then of the move.
    pub fn advance(&mut self, random: &mut Random, lens: &mut Lens) -> Option<HubFact> {
        let found = self.find(random);
        self.turn = (self.turn + 1) % self.lap();
        self.idle += 1;
        let (found, change) = found?;
        self.idle = 0;
        self.moves_left = self.moves_left.saturating_sub(1);

        lens.step(|| (self.rivals(found), self.allocation.scene()));
        let allocation = &mut self.allocation;
        let fact = found.apply(allocation, change);
        if let Move::ReplaceHub { node } = found {
            self.shortcuts.follow(allocation, allocation.cluster_of[node]);
        }
        if self.is_on_best {
            lens.note_record();
        }
        lens.step(|| (fact.clone(), allocation.scene()));
        debug_assert!(
            allocation.phub.nodes() > 30
                || (allocation.cost - allocation.summed_cost()).abs() <= allocation.phub.noise()
        );
        Some(fact)
    }
}
