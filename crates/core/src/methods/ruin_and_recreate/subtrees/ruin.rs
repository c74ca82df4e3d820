//! The ruin: from a seed outwards, each of the first two or three subtrees that are met loses some terminals.

use super::{Context, partition::Partition, radial_removal, subtree::LARGEST_SPANNED};
use crate::{
    model::{Lens, facts::RuinFact},
    random::Random,
};

/// From one subtree.
const MOST_REMOVED: usize = 6;

/// Leaves the terminals in `removed`, and returns the change in cost.
pub fn apply(
    partition: &mut Partition,
    Context { network, nearest }: &Context,
    seed: usize,
    removed: &mut Vec<usize>,
    random: &mut Random,
    lens: &mut Lens,
) -> f64 {
    let subtrees = 2 + random.below(2);
    let mut change = 0.0;
    removed.clear();
    for near in std::iter::once(seed).chain(nearest.of(seed).iter().map(|&(node, _)| node)) {
        let index = partition.group_of[near];
        if !partition.has(near)
            || partition.is_touched[index]
            || partition.groups[index].nodes.len() > LARGEST_SPANNED
        {
            continue;
        }
        let count = 1 + random.below(partition.groups[index].nodes.len().min(MOST_REMOVED));
        let remove = |nodes: &mut Vec<usize>| {
            radial_removal::apply(nodes, near, count, &network.distances, random, removed)
        };
        let own = partition.edit(index, network, remove);
        change += own;
        lens.step(|| {
            let nodes = removed[removed.len() - count..].to_vec();
            let fact = RuinFact::StringRemoved { seed, near, nodes, change: own, waiting: removed.clone() };
            (fact, partition.scene_over_former(network))
        });
        if partition.touched.len() == subtrees {
            break;
        }
    }
    change
}
