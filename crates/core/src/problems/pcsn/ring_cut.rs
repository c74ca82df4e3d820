//! Cutting a ring open: an edge of one of its chains goes, and what is left is pruned. Chains are the paths into which
//! the rings fall at forks, vital customers and the root.

use super::{model::Pcsn, pruning::prune};
use crate::{graph::UnionFind, order::is_better};

#[derive(Clone)]
pub struct Chain {
    pub edges: Vec<usize>,
    /// Of its edges, less the prizes between them.
    pub net_cost: f64,
}

/// O(edges).
pub fn chains(pcsn: &Pcsn, used: &[bool]) -> Vec<Chain> {
    let (streets, rings) = (&pcsn.streets, pcsn.rings(used));
    let is_on_ring = |edge: &usize| used[*edge] && rings.is_on_ring(streets.edges[*edge]);
    let mut parts = UnionFind::new(used.len());
    let mut net_costs = streets.lengths.clone();
    for &node in rings.order.iter().filter(|&&node| node != pcsn.root && !pcsn.is_vital[node]) {
        let on_rings: Vec<_> =
            streets.around[node].iter().map(|&(_, edge)| edge).filter(is_on_ring).collect();
        if let [first, second] = on_rings[..] {
            parts.join(first, second);
            net_costs[first] -= pcsn.prizes[node];
        }
    }
    let mut chains = vec![Vec::new(); used.len()];
    (0..used.len()).filter(is_on_ring).for_each(|edge| chains[parts.find(edge)].push(edge));
    let costed =
        |edges: Vec<usize>| Chain { net_cost: edges.iter().map(|&edge| net_costs[edge]).sum(), edges };
    chains.into_iter().filter(|edges| !edges.is_empty()).map(costed).collect()
}

/// The network after the cut in this chain that gains most, if any gains. O(edges) for each of its edges.
pub fn evaluate(pcsn: &Pcsn, used: &[bool], chain: &Chain) -> Option<Vec<bool>> {
    let mut least = pcsn.cost(used);
    let mut best = None;
    let mut cut = used.to_vec();
    for &edge in chain.edges.iter().filter(|&&edge| used[edge]) {
        cut[edge] = false;
        let pruned = prune(pcsn, &cut);
        cut[edge] = true;
        let cost = pcsn.cost(&pruned);
        if is_better(cost, least) {
            least = cost;
            best = Some(pruned);
        }
    }
    best
}
