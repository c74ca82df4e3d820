//! Wolf and Merz's local search. It looks at every node, then at every hub, and so on, and ends after a whole lap
//! without gain.

use super::{allocation::Allocation, reassign, replace_hub::Cluster, swap};
use crate::{
    model::{
        Lens,
        facts::{HubFact, HubOffer, HubSearchFact, NodeChange, best_few},
    },
    random::Random,
};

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

    /// The candidates among which it was found.
    fn rivals(self, allocation: &Allocation) -> HubSearchFact {
        match self {
            Self::Reassign { node, .. } | Self::Swap { node, .. } => {
                let hub = allocation.hub_of(node);
                let offer = |to: usize| HubOffer {
                    hub: allocation.hubs[to],
                    spoke: allocation.phub.spoke(node, allocation.hubs[to])
                        - allocation.phub.spoke(node, hub),
                    change: reassign::evaluate(allocation, node, to),
                    is_allowed: reassign::is_allowed(allocation, node, to),
                };
                let others = (0..allocation.hubs.len()).filter(|&to| allocation.hubs[to] != hub);
                let taken =
                    if let Self::Reassign { to, .. } = self { Some(allocation.hubs[to]) } else { None };
                let offers = best_few(others.map(offer).collect(), |offer| offer.change);
                HubSearchFact::HubsPriced { node, hub, offers, of: allocation.hubs.len() - 1, taken }
            }
            Self::ReplaceHub { node } => {
                let hub = allocation.hub_of(node);
                let cluster = Cluster::new(allocation, allocation.cluster_of[node]);
                let others = cluster.members.iter().filter(|&&member| member != hub);
                let offers =
                    others.map(|&node| NodeChange { node, change: cluster.evaluate(node) }).collect();
                let offers = best_few(offers, |offer| offer.change);
                HubSearchFact::MembersPriced { hub, offers, of: cluster.members.len() - 1 }
            }
        }
    }
}

#[derive(Clone)]
pub struct LocalSearch {
    pub allocation: Allocation,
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
    pub fn new(mut allocation: Allocation) -> Self {
        allocation.cost = allocation.summed_cost();
        Self { moves_left: 50 * allocation.cluster_of.len(), allocation, turn: 0, idle: 0, is_on_best: false }
    }

    pub fn on_best(self) -> Self {
        Self { is_on_best: true, ..self }
    }

    fn lap(&self) -> usize {
        self.allocation.cluster_of.len() + self.allocation.hubs.len()
    }

    pub fn is_done(&self) -> bool {
        self.idle >= self.lap() || self.moves_left == 0
    }

    /// The best reassignment, or else the first of p random swaps, that gains more than `least`.
    fn move_of_node(&self, node: usize, least: f64, random: &mut Random) -> Option<(Move, f64)> {
        let allocation = &self.allocation;
        if allocation.hub_of(node) == node {
            return None;
        }
        let (to, change) = reassign::best(allocation, node);
        if change < -least {
            return Some((Move::Reassign { node, to }, change));
        }
        (0..allocation.hubs.len()).find_map(|_| {
            let other = random.below(allocation.cluster_of.len());
            let change = swap::evaluate(allocation, node, other).filter(|&change| change < -least)?;
            Some((Move::Swap { node, other }, change))
        })
    }

    fn move_of_hub(&self, cluster: usize, least: f64) -> Option<(Move, f64)> {
        let cluster = Cluster::new(&self.allocation, cluster);
        let node = cluster.best_hub();
        let change = cluster.evaluate(node);
        (change < -least).then_some((Move::ReplaceHub { node }, change))
    }

    /// Looks at the next node or hub, and makes a move that gains, if it finds one. The lens hears of the candidates,
    /// and then of the move.
    pub fn advance(&mut self, random: &mut Random, lens: &mut Lens) -> Option<HubFact> {
        let nodes = self.allocation.cluster_of.len();
        let least = 1e-10 * self.allocation.cost + 1e-12;
        let found = match self.turn.checked_sub(nodes) {
            None => self.move_of_node(self.turn, least, random),
            Some(cluster) => self.move_of_hub(cluster, least),
        };
        self.turn = (self.turn + 1) % self.lap();
        self.idle += 1;
        let (found, change) = found?;
        self.idle = 0;
        self.moves_left = self.moves_left.saturating_sub(1);

        let allocation = &mut self.allocation;
        lens.step(|| (found.rivals(allocation), allocation.scene()));
        let fact = found.apply(allocation, change);
        if self.is_on_best {
            lens.note_record();
        }
        lens.step(|| (fact.clone(), allocation.scene()));
        debug_assert!(
            nodes > 30 || (allocation.cost - allocation.summed_cost()).abs() <= allocation.phub.noise()
        );
        Some(fact)
    }
}
