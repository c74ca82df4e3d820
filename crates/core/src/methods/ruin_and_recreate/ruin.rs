//! The ruin: from a seed outwards, each of the first few groups that are met loses some customers.

use super::{context::Context, partition::Partition, shape::Shape};
use crate::{
    model::{Lens, facts::RuinFact},
    random::Random,
};

const MEAN_REMOVED: f64 = 8.5;
const LONGEST_STRING: f64 = 10.0;
const MOVES_IN_FOCUS: usize = 30;
const NODES_IN_FOCUS: usize = 10;

#[derive(Clone, Default)]
pub struct Ruin {
    /// Several moves in a row stay near this node, whose distances are then in the processor's cache.
    focus: Option<usize>,
    removed: Vec<usize>,
}

pub struct Ruined<'a> {
    pub removed: &'a mut [usize],
    /// In cost.
    pub change: f64,
}

impl Ruin {
    fn next_seed(&mut self, context: &Context, random: &mut Random) -> usize {
        let customers = &context.network.customers;
        let kept = self.focus.filter(|_| random.below(MOVES_IN_FOCUS) != 0);
        let focus = *self.focus.insert(kept.unwrap_or_else(|| customers[random.below(customers.len())]));
        context.nearest.of(focus).get(random.below(NODES_IN_FOCUS)).map_or(focus, |near| near.0)
    }

    /// `mean_size` is that of a group.
    pub fn apply<S: Shape>(
        &mut self,
        partition: &mut Partition<S>,
        context: &Context,
        mean_size: f64,
        random: &mut Random,
        lens: &mut Lens,
    ) -> Ruined<'_> {
        let longest = LONGEST_STRING.min(mean_size);
        let strings = random.between(1.0, 4.0 * MEAN_REMOVED / (1.0 + longest)) as usize;
        // A vehicle changes its type only if most of its route goes.
        let most = if context.vehicles.is_none() { longest.ceil() } else { 2.0 * LONGEST_STRING } as usize;
        let seed = self.next_seed(context, random);
        let mut change = 0.0;
        self.removed.clear();
        for node in std::iter::once(seed).chain(context.nearest.of(seed).iter().map(|&(node, _)| node)) {
            let index = partition.group_of[node];
            if partition.is_touched[index] {
                continue;
            }
            partition.touch(index);
            let group = &mut partition.groups[index];
            let count = 1 + random.below(group.nodes.len().min(most));
            let before = context.cost(group);
            change -= before;
            S::remove(group, node, count, &context.network, random, &mut self.removed);
            context.measure(&partition.shape, group);
            let after = context.cost(group);
            change += after;
            lens.step(|| {
                let waiting = self.removed.clone();
                let nodes = waiting[waiting.len() - count..].to_vec();
                let fact =
                    RuinFact::StringRemoved { seed, near: node, nodes, change: after - before, waiting };
                (fact, partition.scene_over_former(context))
            });
            if partition.touched.len() == strings {
                break;
            }
        }
        Ruined { removed: &mut self.removed, change }
    }
}
