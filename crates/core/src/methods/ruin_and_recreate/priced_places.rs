//! The search for a customer's place as the page shows it: what each place costs, and why it was or was not taken.

use super::{
    cheapest_place::{Place, Query},
    partition::Partition,
    shape::Shape,
};
use crate::{
    model::facts::{PlaceChoice, PlaceStanding, PricedPlace},
    order::{self, is_close},
    random::Random,
};
use std::collections::BTreeSet;

const SHOWN_PLACES: usize = 5;

impl Query<'_> {
    /// [`Query::cheapest`], and what it looked at. If it finds no place, the node is taken to go alone.
    #[cold]
    pub fn cheapest_of_all<S: Shape>(
        self,
        partition: &mut Partition<S>,
        random: &mut Random,
    ) -> (Option<Place>, PlaceChoice) {
        let mut seen = BTreeSet::new();
        let found = self.cheapest(partition, &mut Vec::new(), random, |group, places| {
            // A subtree takes a node as a whole.
            seen.extend(places.map(|place| Place { group, place: if S::IS_ROUTE { place } else { 0 } }));
        });
        let mut places: Vec<_> =
            seen.into_iter().filter_map(|place| self.priced(partition, place, found)).collect();
        drop_mirrors(&mut places);
        places.push(
            self.alone(partition, if found.is_none() { PlaceStanding::Taken } else { PlaceStanding::Dearer }),
        );
        (found, self.choice(places))
    }

    /// A group of its own.
    pub fn alone<S: Shape>(self, partition: &Partition<S>, standing: PlaceStanding) -> PricedPlace {
        let network = &self.context.network;
        let vehicle = self.context.opening_cost(&partition.groups, network.demands[self.node]);
        let price = partition.shape.alone(self.node, network) + vehicle;
        PricedPlace { beside: vec![network.depot], legs: None, price, vehicle, standing }
    }

    fn priced<S: Shape>(
        self,
        partition: &mut Partition<S>,
        at: Place,
        found: Option<Place>,
    ) -> Option<PricedPlace> {
        let network = &self.context.network;
        let group = &partition.groups[at.group];
        let demand = network.demands[self.node];
        let vehicle = self.upgrade(at.group, group, demand)?;
        // A single place is never overlooked, so nothing is drawn.
        let only = at.place..at.place + 1;
        let detour = partition
            .shape
            .evaluate_insertion(group, self.node, only, f64::INFINITY, network, &mut Random::default())?
            .detour;
        let standing = if found == Some(at) {
            PlaceStanding::Taken
        } else if !network.fits(group.load + demand) {
            PlaceStanding::Full
        } else if !self.is_in_time(group, detour) {
            PlaceStanding::TooLong
        } else {
            PlaceStanding::Dearer
        };
        let beside = S::beside(group, self.node, at.place, network);
        let length = |from, to| network.distances.get(from, to);
        let legs = S::IS_ROUTE
            .then(|| [length(beside[0], self.node), length(self.node, beside[1]), group.links[at.place]]);
        Some(PricedPlace { beside, legs, price: detour + vehicle, vehicle, standing })
    }

    /// Of the places in full groups, it keeps the cheapest if that would have won.
    fn choice(self, places: Vec<PricedPlace>) -> PlaceChoice {
        let taken = places.iter().find(|place| place.standing == PlaceStanding::Taken);
        let to_beat = taken.map_or(self.bound, |place| place.price.min(self.bound));
        let priced = places.iter().filter(|place| place.standing != PlaceStanding::Full).count();
        let mut shown: Vec<PricedPlace> = Vec::new();
        for index in order::rising(&places.iter().map(|place| place.price).collect::<Vec<_>>()) {
            let mut place = places[index].clone();
            let would_win = place.price < to_beat && !is_close(place.price, to_beat);
            if would_win && place.standing == PlaceStanding::Dearer {
                place.standing = PlaceStanding::Overlooked;
            }
            let is_shown = match place.standing {
                PlaceStanding::Taken => true,
                PlaceStanding::Full => {
                    would_win && shown.iter().all(|other| other.standing != PlaceStanding::Full)
                }
                _ => shown.len() < SHOWN_PLACES,
            };
            shown.extend(is_shown.then_some(place));
        }
        PlaceChoice { places: shown, priced }
    }
}

/// Before and after a route's only customer are one place, if they cost the same.
fn drop_mirrors(places: &mut Vec<PricedPlace>) {
    places.dedup_by(|later, earlier| {
        let is_mirror = later.legs.is_some()
            && later.beside.iter().eq(earlier.beside.iter().rev())
            && is_close(later.price, earlier.price);
        if is_mirror && later.standing == PlaceStanding::Taken {
            std::mem::swap(later, earlier);
        }
        is_mirror
    });
}
