//! The recreation: greedy insertion with blinks. The removed customers go back one by one, each where it costs least.

use super::{
    cheapest_place::{Place, Prepaid, Query},
    context::Context,
    partition::Partition,
    ruin::Ruined,
    shape::Shape,
};
use crate::{
    methods::annealing::MoveLens,
    model::{
        Lens,
        facts::{PlaceChoice, PlaceStanding, QueueOrder, RuinFact},
    },
    order,
    random::Random,
};

/// A new group pays off only with several customers, so now and then one is opened whatever it costs.
const OPENING_CHANCE: f64 = 0.03;

#[derive(Clone, Default)]
pub struct Recreate {
    /// A buffer for [`Query::cheapest`].
    asked: Vec<usize>,
    /// The latest customer's, while the move is open.
    choice: PlaceChoice,
}

impl Recreate {
    /// Returns the change in cost of the whole move. None if it gave up, because the change
    /// could no longer stay below the allowance.
    pub fn apply<S: Shape>(
        &mut self,
        partition: &mut Partition<S>,
        context: &Context,
        Ruined { removed, mut change }: Ruined,
        allowance: f64,
        random: &mut Random,
        lens: &mut MoveLens,
    ) -> Option<f64> {
        let order = sort(removed, context, random);
        let prepaid = prepay(partition, context, random);
        let opens = random.chance(OPENING_CHANCE);
        lens.step(|| {
            let prepaid = Some(prepaid.load).filter(|&load| load > 0.0);
            (
                RuinFact::RemovedQueued { order, waiting: removed.to_vec(), prepaid },
                partition.scene_over_former(context),
            )
        });
        for (turn, &node) in removed.iter().enumerate() {
            let bound = if S::IS_ROUTE { allowance - change + 1e-9 } else { f64::INFINITY };
            let query = Query { context, node, bound, prepaid };
            let is_forced = opens && turn == 0;
            let found = self.find_place(query, partition, is_forced, random, lens);
            if found.is_none() && partition.shape.alone(node, &context.network) > bound {
                lens.step(|| {
                    let choice = self.choice.clone().with_none_taken();
                    let waiting = removed[turn..].to_vec();
                    (RuinFact::CustomerStranded { node, choice, bound, waiting }, partition.scene(context))
                });
                lens.gave_up(change, || partition.solution(context));
                return None;
            }
            let Place { group: index, place } =
                found.unwrap_or_else(|| Place { group: partition.empty_group(context), place: 0 });
            partition.touch(index);
            let group = &mut partition.groups[index];
            let before = context.cost(group);
            partition.shape.insert(group, node, place, &context.network);
            group.load += context.network.demands[node];
            group.service += context.limit.service_time(node);
            let after = context.cost(group);
            change = change - before + after;
            let waiting = &removed[turn + 1..];
            lens.step(|| {
                let (choice, waiting) = (self.choice.clone(), waiting.to_vec());
                let fact =
                    RuinFact::CustomerReinserted { node, choice, is_forced, change: after - before, waiting };
                (fact, partition.scene(context))
            });
            if S::IS_ROUTE && change > allowance && !waiting.is_empty() {
                lens.gave_up(change, || partition.solution(context));
                return None;
            }
        }
        Some(change)
    }

    #[inline]
    fn find_place<S: Shape>(
        &mut self,
        query: Query,
        partition: &mut Partition<S>,
        is_forced: bool,
        random: &mut Random,
        lens: &Lens,
    ) -> Option<Place> {
        match (is_forced, lens.is_on()) {
            (false, false) => query.cheapest(partition, &mut self.asked, random, |_, _| ()),
            (false, true) => {
                let (found, choice) = query.cheapest_of_all(partition, random);
                self.choice = choice;
                found
            }
            (true, false) => None,
            (true, true) => {
                self.choice =
                    PlaceChoice { places: vec![query.alone(partition, PlaceStanding::Taken)], priced: 1 };
                None
            }
        }
    }
}

/// One of the paper's four orders, with its weights 4, 4, 2 and 1.
fn sort(removed: &mut [usize], context: &Context, random: &mut Random) -> QueueOrder {
    let (order, keys) = match random.below(11) {
        0..4 => {
            random.shuffle(removed);
            return QueueOrder::Random;
        }
        4..8 => (QueueOrder::Heaviest, &context.heaviest_first),
        8..10 => (QueueOrder::Farthest, &context.farthest_first),
        _ => (QueueOrder::Nearest, &context.network.from_depot),
    };
    order::sort_by_key(removed, keys);
    order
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
