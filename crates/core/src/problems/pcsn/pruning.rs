//! Pruning: keeps the rings, and of the trees that hang from them the most profitable part. A vital customer in such a
//! tree has only one path, so it goes with all below it.

use super::model::Pcsn;
use crate::order::larger;

/// Returns a feasible network. O(edges).
pub fn prune(pcsn: &Pcsn, used: &[bool]) -> Vec<bool> {
    let (rings, streets) = (pcsn.rings(used), &pcsn.streets);
    let hanging = rings.order.iter().filter(|&&node| !rings.is_ringed[node]);
    let hanging = hanging.filter_map(|&node| rings.up[node].map(|(parent, edge)| (node, parent, edge)));
    let mut worth = pcsn.prizes.clone();
    for (node, parent, edge) in hanging.clone().rev() {
        worth[node] =
            if pcsn.is_vital[node] { 0.0 } else { larger(worth[node] - streets.lengths[edge], 0.0) };
        worth[parent] += worth[node];
    }
    let mut kept: Vec<_> =
        used.iter().zip(&streets.edges).map(|(&used, &edge)| used && rings.is_on_ring(edge)).collect();
    let mut is_in = rings.is_ringed.clone();
    for (node, parent, edge) in hanging {
        is_in[node] = is_in[parent] && worth[node] > 0.0;
        kept[edge] = is_in[node];
    }
    kept
}
