//! The search for the place at which one removed customer costs least. A place is named by the stop before it.

use super::{
    context::Context,
    plan::{Plan, Route, Stop},
};
use crate::order::{larger, smaller};
use std::hint::select_unpredictable;

/// With more routes, a customer is not offered the legs at the depot of those that are far from it.
const MOST_ROUTES: usize = 256;
/// A customer is offered the places beside so many of its nearest, and of those only the first few with room. With more
/// rules than the capacity, most places are barred, so it gets more.
const NEIGHBOURS: [usize; 2] = [10, 6];
const NEIGHBOURS_UNDER_RULES: [usize; 2] = [20, 20];
/// A place that costs so many times the distance to the nearest neighbour is worth a wider search.
const DEAR: f64 = 4.0;
/// The low bits of a price give way to its place, so that comparing integers keeps the cheapest without a branch.
const PLACE_BITS: i64 = (1 << 20) - 1;
const _: () = assert!(4 * crate::limits::LARGE_NODES < PLACE_BITS as usize);

/// A route whose vehicle for this load counts as paid for. Greedy insertion alone would never buy a larger one.
#[derive(Clone, Copy, Default)]
pub struct Prepaid {
    pub route: u32,
    pub load: f64,
}

#[derive(Clone, Copy)]
pub struct Query<'a> {
    pub context: &'a Context,
    pub plan: &'a Plan,
    /// The places that the ruin has opened.
    pub gaps: &'a [u32],
    pub node: usize,
    /// Only a place that costs less is of use.
    pub bound: f64,
    pub prepaid: Prepaid,
    pub overlooked: Option<u32>,
}

impl Query<'_> {
    /// None if the customer is better off alone. It is offered the gaps, what lies beside its neighbours and, if those are
    /// dear, the legs at the depot.
    #[inline]
    pub fn cheapest(&self) -> Option<u32> {
        let distances = &self.context.network.distances;
        // This is most of the search's time, so the plain cases are compiled apart.
        match (self.context.is_plain && self.overlooked.is_none(), self.context.compact.row(self.node)) {
            (true, Some(row)) => self.scan::<true>(|to| row[to as usize].into(), |_| ()),
            (true, None) => self.scan::<true>(|to| distances.get_inline(self.node, to as usize), |_| ()),
            (false, _) => self.scan::<false>(|to| self.context.distance(self.node as u32, to), |_| ()),
        }
    }

    /// The places that [`Query::cheapest`] prices.
    #[cold]
    pub fn offered(&self) -> Vec<u32> {
        let mut places = Vec::new();
        self.scan::<false>(
            |to| self.context.network.distances.get(self.node, to as usize),
            |place| places.push(place),
        );
        places
    }

    #[inline(never)]
    fn scan<const IS_PLAIN: bool>(
        &self,
        distance_to: impl Fn(u32) -> f64,
        looked_at: impl FnMut(u32),
    ) -> Option<u32> {
        let Self { context, plan, node, .. } = *self;
        let (stops, routes) = (&plan.stops[..], &plan.routes[..]);
        let (demand, room) = (context.network.demands[node], context.room);
        let has_room = |route: u32| routes[route as usize].load + demand <= room;
        let least = smaller(self.bound, if IS_PLAIN { context.alone(node) } else { self.price_alone() });
        let neighbours = context.nearest.of(node);
        let mut scan = Scan::<_, _, IS_PLAIN> {
            query: self,
            stops,
            distance_to,
            looked_at,
            best: key(least, PLACE_BITS as u32),
        };
        for &gap in self.gaps {
            scan.behind(gap, has_room(stops[gap as usize].route));
        }

        // Which neighbours have room cannot be foreseen, so they are first listed without a branch.
        let [nearest, with_room] =
            if IS_PLAIN || context.is_plain { NEIGHBOURS } else { NEIGHBOURS_UNDER_RULES };
        let (mut roomy, mut count) = ([0_u8; 32], 0);
        for (rank, &(neighbour, _)) in neighbours.iter().take(nearest).enumerate() {
            roomy[count % roomy.len()] = rank as u8;
            count += usize::from(has_room(stops[neighbour].route));
        }
        for &rank in &roomy[..count.min(with_room)] {
            let (neighbour, distance) = neighbours[usize::from(rank)];
            scan.beside(neighbour as u32, distance);
        }
        if scan.least() > DEAR * neighbours.first().map_or(0.0, |near| near.1) {
            scan.widen(has_room);
        }
        Some(scan.best & PLACE_BITS).filter(|&place| place != PLACE_BITS).map(|place| place as u32)
    }

    /// Of a route of its own, with its vehicle.
    #[inline]
    pub fn price_alone(&self) -> f64 {
        let Self { context, plan, node, .. } = *self;
        context.alone(node) + context.opening_cost(plan.real_routes(), context.network.demands[node])
    }

    /// None if the place is overlooked, or breaks a rule other than the capacity.
    #[inline]
    fn price(&self, place: u32, legs: [f64; 2], detour: f64) -> Option<f64> {
        let is_possible = self.overlooked != Some(place)
            && self.keeps_windows(place, legs)
            && self.is_short_enough(self.plan.route_of(place), detour);
        Some(detour + is_possible.then(|| self.upgrade(self.plan.stop(place).route))??)
    }

    /// What a larger vehicle for a route would cost, or one beyond the fleet. None if it has no customers and no vehicle.
    #[inline(always)]
    pub fn upgrade(&self, index: u32) -> Option<f64> {
        let (route, demand) = (&self.plan.routes[index as usize], self.context.network.demands[self.node]);
        let paid = if index == self.prepaid.route { self.prepaid.load } else { 0.0 };
        (route.size > 0 || paid != 0.0).then(|| {
            let dearer = self.context.vehicles.as_ref().map_or(0.0, |vehicles| {
                vehicles.price(larger(route.load + demand, paid)) - vehicles.price(larger(route.load, paid))
            });
            if route.is_extra { dearer + self.context.surcharge(1, demand) } else { dearer }
        })
    }

    #[inline(always)]
    pub fn is_short_enough(&self, route: &Route, detour: f64) -> bool {
        let limit = &self.context.limit;
        limit.allows(route.length + detour + route.service + limit.service_time(self.node))
    }

    #[inline(always)]
    pub fn keeps_windows(&self, place: u32, legs: [f64; 2]) -> bool {
        let Plan { timetable, stops, .. } = self.plan;
        self.context
            .windows
            .as_ref()
            .is_none_or(|data| timetable.allows_call(stops, place, self.node, legs, data))
    }
}

/// The cheapest place so far.
struct Scan<'a, D, L, const IS_PLAIN: bool> {
    query: &'a Query<'a>,
    stops: &'a [Stop],
    /// From the customer.
    distance_to: D,
    looked_at: L,
    best: i64,
}

/// Keys are in the order of their prices.
#[inline(always)]
fn key(price: f64, place: u32) -> i64 {
    (in_order(price.to_bits() as i64) & !PLACE_BITS) | i64::from(place)
}

/// Turns the bits of a number into an integer of the same order, and back.
#[inline(always)]
fn in_order(bits: i64) -> i64 {
    bits ^ ((bits >> 63) & i64::MAX)
}

impl<D: Fn(u32) -> f64, L: FnMut(u32), const IS_PLAIN: bool> Scan<'_, D, L, IS_PLAIN> {
    #[inline(always)]
    fn least(&self) -> f64 {
        f64::from_bits(in_order(self.best & !PLACE_BITS) as u64)
    }

    #[inline(always)]
    fn behind(&mut self, place: u32, has_room: bool) {
        let stop = &self.stops[place as usize];
        let there = self.distance_from(stop.node);
        self.offer(place, stop, [there, (self.distance_to)(self.stops[stop.next as usize].node)], has_room);
    }

    /// The legs at the depot are long, so a place on one can be cheap though neither end is near. Under more rules, so can
    /// any place on a ruined route.
    #[inline(always)]
    fn widen(&mut self, has_room: impl Fn(u32) -> bool) {
        let Query { context, plan, node, .. } = *self.query;
        let (mut roomy, mut count) = ([0; MOST_ROUTES], 0);
        let mut list = |route: u32| {
            roomy[count % MOST_ROUTES] = route;
            count += usize::from(has_room(route));
        };
        match plan.routes.len() <= MOST_ROUTES {
            true => (1..plan.routes.len() as u32).for_each(list),
            false => plan.touched.iter().for_each(|&(route, _)| list(route)),
        }
        for &route in &roomy[..count] {
            self.beside(plan.home(route), context.network.to_depot[node]);
        }
        if !IS_PLAIN && !context.is_plain {
            for &(route, _) in plan.touched.iter().filter(|(route, _)| has_room(*route)) {
                for stop in plan.after(plan.home(route)) {
                    self.behind(stop, true);
                }
            }
        }
    }

    /// The places before and behind a stop that is this far from the customer.
    #[inline(always)]
    fn beside(&mut self, near: u32, distance: f64) {
        let stop = &self.stops[near as usize];
        let previous = &self.stops[stop.previous as usize];
        let back = if self.is_directed() { self.distance_from(stop.node) } else { distance };
        self.offer(near, stop, [back, (self.distance_to)(self.stops[stop.next as usize].node)], true);
        self.offer(stop.previous, previous, [self.distance_from(previous.node), distance], true);
    }

    #[inline(always)]
    fn is_directed(&self) -> bool {
        !IS_PLAIN && self.query.context.network.distances.is_directed()
    }

    #[inline(always)]
    fn distance_from(&self, node: u32) -> f64 {
        match self.is_directed() {
            true => self.query.context.network.distances.get(node as usize, self.query.node),
            false => (self.distance_to)(node),
        }
    }

    #[inline(always)]
    fn offer(&mut self, place: u32, stop: &Stop, legs: [f64; 2], has_room: bool) {
        (self.looked_at)(place);
        let detour = legs[0] + legs[1] - stop.leg;
        let offer = key(detour, place);
        let is_cheaper = has_room & (offer < self.best);
        if IS_PLAIN {
            self.best = select_unpredictable(is_cheaper, offer, self.best);
        } else if is_cheaper && let Some(price) = self.query.price(place, legs, detour) {
            self.best = self.best.min(key(price, place));
        }
    }
}
