//! The candidates among which the local search has found a move, costed again for someone who watches.

use super::{allocation::Allocation, reassign, replace_hub::Cluster, swap};
use crate::model::facts::{HubOffer, HubSearchFact, NodeChange, best_few};

/// For a node that goes to the cluster `taken`.
pub fn hubs(allocation: &Allocation, node: usize, taken: usize) -> HubSearchFact {
    let hub = allocation.hub_of(node);
    let offer = |to: usize| HubOffer {
        hub: allocation.hubs[to],
        spoke: allocation.phub.spoke(node, allocation.hubs[to]) - allocation.phub.spoke(node, hub),
        change: reassign::evaluate(allocation, node, to),
        is_allowed: reassign::is_allowed(allocation, node, to),
    };
    let others = (0..allocation.hubs.len()).filter(|&to| allocation.hubs[to] != hub);
    let offers = best_few(others.map(offer).collect(), |offer| offer.change);
    HubSearchFact::HubsPriced {
        node,
        hub,
        offers,
        of: allocation.hubs.len() - 1,
        taken: Some(allocation.hubs[taken]),
    }
}

pub fn partners(allocation: &Allocation, node: usize, tried: &[usize]) -> HubSearchFact {
    let mut offers: Vec<NodeChange> = Vec::new();
    for &other in tried.iter().filter(|&&other| swap::is_allowed(allocation, node, other)) {
        if offers.iter().all(|offer| offer.node != other) {
            offers.push(NodeChange { node: other, change: swap::evaluate(allocation, node, other) });
        }
    }
    let (of, is_sample) = (offers.len(), !allocation.phub.is_super_peer);
    HubSearchFact::SwapsPriced { node, offers: best_few(offers, |offer| offer.change), of, is_sample }
}

/// For a node that becomes the hub, as the best of its whole cluster or by itself.
pub fn members(allocation: &Allocation, node: usize, has_rivals: bool) -> HubSearchFact {
    let (hub, cluster) = (allocation.hub_of(node), Cluster::new(allocation, allocation.cluster_of[node]));
    let tried = cluster.members.iter().filter(|&&member| member == node || (has_rivals && member != hub));
    let offers: Vec<_> = tried.map(|&node| NodeChange { node, change: cluster.evaluate(node) }).collect();
    HubSearchFact::MembersPriced { hub, of: offers.len(), offers: best_few(offers, |offer| offer.change) }
}
