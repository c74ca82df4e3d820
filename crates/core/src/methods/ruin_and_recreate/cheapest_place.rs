//! The search for the place at which one removed customer costs least.

use super::{
    context::Context,
    group::Group,
    partition::Partition,
    shape::{BLINK, Shape},
};
use crate::{
    methods::savings::SLACK,
    order::{larger, smaller},
    random::Random,
};
use std::ops::Range;

/// With more routes, a customer is not offered the legs at the depot of those that are far from it.
const MOST_LEGS: usize = 250;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub group: usize,
    pub place: usize,
}

/// A group whose vehicle for this load counts as paid for. Greedy insertion alone would never buy a larger one.
#[derive(Clone, Copy)]
pub struct Prepaid {
    pub group: usize,
    pub load: f64,
}

impl Prepaid {
    pub const NONE: Self = Self { group: usize::MAX, load: 0.0 };
}

#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub context: &'a Context,
    pub node: usize,
    /// Only a place that costs less is of use.
    pub bound: f64,
    pub prepaid: Prepaid,
}

impl Query<'_> {
    /// None if the node is better off alone. It is offered all of the changed groups, and of the others what lies beside
    /// its neighbours or, if that is dear, the depot. `asked` is a buffer, and `looked_at` hears of each stretch of places.
    #[inline]
    pub fn cheapest<S: Shape>(
        self,
        partition: &mut Partition<S>,
        asked: &mut Vec<usize>,
        random: &mut Random,
        looked_at: impl FnMut(usize, Range<usize>),
    ) -> Option<Place> {
        match self.context.is_plain() {
            true => self.scan::<S, true>(partition, asked, random, looked_at),
            false => self.scan::<S, false>(partition, asked, random, looked_at),
        }
    }

    /// This is most of the search's time, so the plain case is compiled apart.
    #[inline]
    fn scan<S: Shape, const IS_PLAIN: bool>(
        self,
        partition: &mut Partition<S>,
        asked: &mut Vec<usize>,
        random: &mut Random,
        mut looked_at: impl FnMut(usize, Range<usize>),
    ) -> Option<Place> {
        let Self { context, node, .. } = self;
        let Partition { shape, groups, group_of, place_of, touched, is_touched, .. } = partition;
        let demand = context.network.demands[node];
        let room = context.network.capacity * SLACK;
        let has_room = |group: &Group| group.load + demand <= room;
        let least =
            smaller(self.bound, shape.alone(node, &context.network) + context.opening_cost(groups, demand));
        let mut scan = Scan::<S, IS_PLAIN> { query: self, shape, random, demand, least, best: None };
        for &index in touched.iter() {
            let places = 0..groups[index].nodes.len() + 1;
            looked_at(index, places.clone());
            if has_room(&groups[index]) {
                scan.price(index, &groups[index], places);
            }
        }
        asked.clear();
        for &(other, _) in context.nearest.of(node).iter().take(S::NEAR) {
            let (index, place) = (group_of[other], place_of[other]);
            if is_touched[index] {
                continue;
            }
            looked_at(index, place..place + 2);
            if has_room(&groups[index]) && (S::IS_ROUTE || !asked.contains(&index)) {
                // A subtree has one price, whichever neighbour leads to it.
                asked.extend((!S::IS_ROUTE).then_some(index));
                scan.price(index, &groups[index], place..place + 2);
            }
        }
        let is_dear = scan.least > 3.0 * context.nearest.of(node).first().map_or(0.0, |near| near.1);
        if S::IS_ROUTE && is_dear && groups.len() <= MOST_LEGS {
            for (index, group) in groups.iter().enumerate() {
                if has_room(group) && !is_touched[index] {
                    let last = group.nodes.len();
                    looked_at(index, 0..1);
                    looked_at(index, last..last + 1);
                    scan.price(index, group, 0..1);
                    scan.price(index, group, last..last + 1);
                }
            }
        }
        scan.best
    }

    /// What a larger vehicle for a group would cost, or one beyond the fleet. None if it has no nodes and no vehicle.
    #[inline(always)]
    pub fn upgrade(&self, index: usize, group: &Group, demand: f64) -> Option<f64> {
        let paid = if index == self.prepaid.group { self.prepaid.load } else { 0.0 };
        (!group.nodes.is_empty() || paid != 0.0).then(|| {
            let dearer = self.context.vehicles.as_ref().map_or(0.0, |vehicles| {
                vehicles.price(larger(group.load + demand, paid)) - vehicles.price(larger(group.load, paid))
            });
            if group.is_extra { dearer + self.context.surcharge(1, demand) } else { dearer }
        })
    }

    #[inline(always)]
    pub fn is_in_time(&self, group: &Group, detour: f64) -> bool {
        let limit = &self.context.limit;
        limit.allows(group.length + detour + group.service + limit.service_time(self.node))
    }
}

/// The cheapest place so far.
struct Scan<'a, S, const IS_PLAIN: bool> {
    query: Query<'a>,
    shape: &'a mut S,
    random: &'a mut Random,
    demand: f64,
    least: f64,
    best: Option<Place>,
}

impl<S: Shape, const IS_PLAIN: bool> Scan<'_, S, IS_PLAIN> {
    #[inline(always)]
    fn price(&mut self, index: usize, group: &Group, places: Range<usize>) {
        let Query { context, node, .. } = self.query;
        let upgrade = match IS_PLAIN {
            true => (!group.nodes.is_empty()).then_some(0.0),
            false => self.query.upgrade(index, group, self.demand),
        };
        let Some(upgrade) = upgrade else { return };
        let bound = self.least - upgrade;
        if let Some(insertion) =
            self.shape.evaluate_insertion(group, node, places, bound, &context.network, self.random)
            && (IS_PLAIN || self.query.is_in_time(group, insertion.detour))
            && (S::IS_ROUTE || !self.random.chance(BLINK))
        {
            self.least = insertion.detour + upgrade;
            self.best = Some(Place { group: index, place: insertion.place });
        }
    }
}
