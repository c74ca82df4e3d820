//! Radial removal: a node leaves its group, with those nearest to it. Half the time the centre moves on to each
//! node that leaves, which takes out a chain rather than a disc.

use crate::{graph::Distances, order, random::Random};

/// Moves so many of `nodes` to `removed`, `seed` first. O(count · n).
pub fn apply(
    nodes: &mut Vec<usize>,
    seed: usize,
    count: usize,
    distances: &Distances,
    random: &mut Random,
    removed: &mut Vec<usize>,
) {
    let is_chain = random.chance(0.5);
    let mut centre = seed;
    for _ in 0..count {
        let distance = |&other: &usize| if other == seed { -1.0 } else { distances.get(centre, other) };
        let taken = nodes.swap_remove(order::lowest(nodes.iter().map(distance)));
        removed.push(taken);
        centre = if is_chain { taken } else { seed };
    }
}
