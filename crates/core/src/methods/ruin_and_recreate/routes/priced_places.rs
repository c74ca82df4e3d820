//! The search for a customer's place as the page shows it: what each place costs, and why it was or was not taken.

use super::{super::choice, cheapest_place::Query};
use crate::{
    methods::trips::Trip,
    model::facts::{Obstacle, PlaceChoice, PlaceStanding, PricedPlace},
    order::is_close,
};

/// So many neighbours may show a place in a route that has no room.
const NEIGHBOURS: usize = 10;

impl Query<'_> {
    /// What [`Query::cheapest`] looks at. If it has `found` no place, the customer is taken to go alone.
    #[cold]
    pub fn choice(&self, found: Option<u32>) -> PlaceChoice {
        let Self { context, plan, node, .. } = *self;
        let near = context.nearest.of(node).iter().take(NEIGHBOURS).map(|near| near.0 as u32);
        let beside =
            near.filter(|&stop| plan.is_present(stop)).flat_map(|stop| [plan.stop(stop).previous, stop]);
        let mut seen: Vec<_> = beside.filter(|&place| self.is_full(place)).collect();
        seen.extend(self.offered());
        let mut places: Vec<PricedPlace> = Vec::new();
        // The one taken goes first, so that its mirror image gives way to it.
        for place in found.into_iter().chain(seen) {
            let priced = self.priced(place, found).filter(|new| !places.iter().any(|old| is_same(old, new)));
            places.extend(priced);
        }
        let is_alone = found.is_none_or(|place| plan.route_of(place).size == 0 && context.vehicles.is_none());
        places.push(self.alone(if is_alone { PlaceStanding::Taken } else { PlaceStanding::Dearer }));
        choice::shown(places, self.bound)
    }

    /// A route of its own.
    pub fn alone(&self, standing: PlaceStanding) -> PricedPlace {
        let Self { context, plan, node, .. } = *self;
        let vehicle = context.opening_cost(plan.real_routes(), context.network.demands[node]);
        let price = context.alone(node) + vehicle;
        PricedPlace {
            beside: vec![context.network.depot],
            legs: None,
            price,
            vehicle,
            standing,
            obstacle: None,
        }
    }

    fn is_full(&self, place: u32) -> bool {
        self.plan.route_of(place).load + self.context.network.demands[self.node] > self.context.room
    }

    fn priced(&self, place: u32, found: Option<u32>) -> Option<PricedPlace> {
        let Self { context, plan, node, .. } = *self;
        let stop = plan.stop(place);
        let vehicle = self.upgrade(stop.route)?;
        let beside = [stop.node, plan.stop(stop.next).node].map(|node| node as usize);
        let distances = &context.network.distances;
        let legs = [distances.get(beside[0], node), distances.get(node, beside[1])];
        let detour = legs[0] + legs[1] - stop.leg;
        let standing = if found == Some(place) {
            PlaceStanding::Taken
        } else if self.is_full(place) {
            PlaceStanding::Full
        } else if !self.is_short_enough(plan.route_of(place), detour) {
            PlaceStanding::TooLong
        } else if !self.keeps_windows(place, legs) {
            PlaceStanding::Late
        } else {
            PlaceStanding::Dearer
        };
        let obstacle = (standing == PlaceStanding::Late).then(|| self.lateness(place)).flatten();
        let legs = Some([legs[0], legs[1], stop.leg]);
        Some(PricedPlace {
            beside: beside.to_vec(),
            legs,
            price: detour + vehicle,
            vehicle,
            standing,
            obstacle,
        })
    }

    /// Where the route would be late first.
    fn lateness(&self, place: u32) -> Option<Obstacle> {
        let (plan, data) = (self.plan, self.context.windows.as_ref()?);
        let customers: Vec<_> = plan.after(plan.home(plan.stop(place).route)).collect();
        let index = customers.len() - plan.after(place).count();
        let visits = customers.into_iter().map(|node| data.full_visit(node as usize)).collect();
        Trip::new(data, visits).obstacle_to(data, index, data.full_visit(self.node))
    }
}

/// Before and after a route's only customer are one place, if they cost the same.
fn is_same(one: &PricedPlace, other: &PricedPlace) -> bool {
    one.beside == other.beside
        || (one.beside.iter().eq(other.beside.iter().rev())
            && is_close(one.price, other.price)
            && one.obstacle == other.obstacle)
}
