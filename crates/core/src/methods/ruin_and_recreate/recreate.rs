//! The recreation: greedy insertion with blinks. The removed customers go back one by one, each where it costs least.

use super::{
    cheapest_place::{Place, Prepaid, Query},
    context::Context,
    partition::Partition,
    shape::Shape,
};
use crate::{order, random::Random};

/// A new group pays off only with several customers, so now and then one is opened whatever it costs.
const OPENING_CHANCE: f64 = 0.03;

#[derive(Clone, Default)]
pub struct Recreate {
    /// A buffer for [`Query::cheapest`].
    asked: Vec<usize>,
}

impl Recreate {
    /// Takes the ruin's change in cost, and returns that of the whole move. None if it gave up, because the change
    /// could no longer stay below the allowance.
    pub fn apply<S: Shape>(
        &mut self,
        partition: &mut Partition<S>,
        context: &Context,
        removed: &mut [usize],
        mut change: f64,
        allowance: f64,
        random: &mut Random,
    ) -> Option<f64> {
        sort(removed, context, random);
        let prepaid = prepay(partition, context, random);
        let opens = random.chance(OPENING_CHANCE);
        for (turn, &node) in removed.iter().enumerate() {
            let bound = if S::IS_ROUTE { allowance - change + 1e-9 } else { f64::INFINITY };
            let query = Query { context, node, bound, prepaid };
            let found =
                if opens && turn == 0 { None } else { query.cheapest(partition, &mut self.asked, random) };
            if found.is_none() && partition.shape.alone(node, &context.network) > bound {
                return None;
            }
            let Place { group: index, place } =
                found.unwrap_or_else(|| Place { group: partition.empty_group(context), place: 0 });
            partition.touch(index);
            let group = &mut partition.groups[index];
            change -= context.cost(group);
            partition.shape.insert(group, node, place, &context.network);
            group.load += context.network.demands[node];
            group.service += context.limit.service_time(node);
            change += context.cost(group);
            if S::IS_ROUTE && change > allowance {
                return None;
            }
        }
        Some(change)
    }
}

/// One of the paper's four orders, with its weights 4, 4, 2 and 1.
fn sort(removed: &mut [usize], context: &Context, random: &mut Random) {
    match random.below(11) {
        0..4 => random.shuffle(removed),
        4..8 => order::sort_by_key(removed, &context.heaviest_first),
        8..10 => order::sort_by_key(removed, &context.farthest_first),
        _ => order::sort_by_key(removed, &context.network.to_depot),
    }
}

/// In a mixed fleet, half the time gives a ruined or a new route a random vehicle.
fn prepay<S: Shape>(partition: &mut Partition<S>, context: &Context, random: &mut Random) -> Prepaid {
    let Some(vehicles) = context.vehicles.as_ref().filter(|_| random.chance(0.5)) else {
        return Prepaid::NONE;
    };
    let ruined = partition.touched.get(random.below(partition.touched.len() + 1)).copied();
    let group = ruined.unwrap_or_else(|| partition.empty_group(context));
    partition.touch(group);
    Prepaid { group, load: vehicles.any_capacity(random) }
}
