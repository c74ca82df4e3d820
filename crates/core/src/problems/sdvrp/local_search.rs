//! The memetic algorithm's local search: the usual moves on stops, and three that split deliveries.

use super::giant_tour::merged;
use crate::{
    graph::Nearest,
    methods::trips::{Roads, Trip, Visit, length_of},
    order::is_better,
};

/// A stop is paired with those of so many customers nearest to it.
const NEAR: usize = 25;

/// Replaces the stops of a trip from one place up to another.
#[derive(Clone, Copy)]
struct Splice<'a> {
    trip: usize,
    from: usize,
    to: usize,
    with: &'a [Visit],
}

/// It looks at one customer at a time, and takes the first move that gains.
#[derive(Clone)]
pub struct LocalSearch {
    pub trips: Vec<Trip>,
    turn: usize,
    /// The turns at which each trip last changed, and at which any did.
    changed_at: Vec<usize>,
    last_change: usize,
}

impl LocalSearch {
    pub fn new(trips: Vec<Trip>) -> Self {
        Self { changed_at: vec![0; trips.len()], trips, turn: 0, last_change: 0 }
    }

    /// Returns whether it is at a local optimum.
    pub fn advance(&mut self, roads: &Roads, nearest: &Nearest) -> bool {
        let customers = roads.customers.len();
        let (node, seen_at) = (roads.customers[self.turn % customers], self.turn.saturating_sub(customers));
        let reach = nearest.of(node).get(NEAR).map_or(f64::INFINITY, |near| near.1);
        let own = self.stops(|other| other == node);
        let near = self.stops(|other| roads.distances.get(node, other) <= reach);
        let mut pairs = own.iter().flat_map(|&first| near.iter().map(move |&second| (first, second)));
        let has_gained = pairs.any(|(first, second)| {
            self.changed_at[first.0].max(self.changed_at[second.0]) >= seen_at
                && self.try_pair(roads, first, second)
        });
        if has_gained || self.try_resplit(roads, node, &own) {
            self.last_change = self.turn;
        } else {
            self.turn += 1;
        }
        self.turn >= self.last_change + customers
    }

    /// The trip and place of each stop at some customers.
    fn stops(&self, is_wanted: impl Fn(usize) -> bool) -> Vec<(usize, usize)> {
        let mut stops = Vec::new();
        for (index, trip) in self.trips.iter().enumerate() {
            stops.extend(
                (0..trip.visits.len())
                    .filter(|&place| is_wanted(trip.visits[place].0))
                    .map(|place| (index, place)),
            );
        }
        stops
    }

    fn try_pair(&mut self, roads: &Roads, (a, i): (usize, usize), (b, j): (usize, usize)) -> bool {
        let Some(rewrites) = self.find_move(roads, (a, i), (b, j)) else { return false };
        for (index, trip) in rewrites {
            (self.trips[index], self.changed_at[index]) = (trip, self.turn);
        }
        true
    }

    fn find_move(
        &self,
        roads: &Roads,
        (a, i): (usize, usize),
        (b, j): (usize, usize),
    ) -> Option<Vec<(usize, Trip)>> {
        let (own, other) = (&self.trips[a].visits[..], &self.trips[b].visits[..]);
        let both = |count: usize, with: &[Visit], from: usize, to: usize, back: &[Visit]| {
            self.weigh(
                roads,
                [Splice { trip: a, from: i, to: i + count, with }, Splice { trip: b, from, to, with: back }],
            )
        };
        let ((u, x), (v, y)) = (own[i], other[j]);
        let strings = [Some(&own[i..=i]), own.get(i..i + 2)];
        let turned = own.get(i + 1).map(|&next| [next, own[i]]);
        for string in strings.into_iter().chain([turned.as_ref().map(|pair| &pair[..])]).flatten() {
            for (from, to) in [(j, j), (j + 1, j + 1), (j, j + 1), (j, j + 2)] {
                if let Some(found) =
                    other.get(from..to).and_then(|with| both(string.len(), with, from, to, string))
                {
                    return Some(found);
                }
            }
        }
        if a == b {
            return self.reversal(roads, a, i.min(j), i.max(j));
        }
        // The splitting swaps leave both loads as they are.
        let splitting = || {
            let rest = (u, Some(x - y).filter(|&rest| rest > roads.crumb() && y > 0.0)?);
            [[rest, (v, y)], [(v, y), rest]].iter().find_map(|with| both(1, with, j, j + 1, &[(u, y)]))
        };
        let splitting_two = || {
            let &(w, z) = other.get(j + 1).filter(|_| x - y > roads.crumb())?;
            match x - y - z {
                rest if rest > roads.crumb() && y + z > 0.0 => {
                    [[(u, rest), (v, y), (w, z)], [(v, y), (w, z), (u, rest)]]
                        .iter()
                        .find_map(|with| both(1, with, j, j + 2, &[(u, y + z)]))
                }
                rest if rest < -roads.crumb() => {
                    both(1, &[(v, y), (w, x - y)], j, j + 2, &[(u, x), (w, -rest)])
                }
                _ => None,
            }
        };
        splitting().or_else(splitting_two).or_else(|| self.crossing(roads, (a, i), (b, j)))
    }

    /// The trips after two splices, if those fit and gain.
    fn weigh(&self, roads: &Roads, [first, second]: [Splice; 2]) -> Option<Vec<(usize, Trip)>> {
        let is_within = first.trip == second.trip;
        if is_within && first.from <= second.to && second.from <= first.to {
            return None;
        }
        let old = |splice: Splice| &self.trips[splice.trip].visits[splice.from..splice.to];
        let amount = |visits: &[Visit]| visits.iter().map(|visit| visit.1).sum::<f64>();
        let fits = |splice: Splice| {
            roads.fits(self.trips[splice.trip].load + amount(splice.with) - amount(old(splice)))
        };
        let change = |splice: Splice| {
            let [before, after] = [splice.from.wrapping_sub(1), splice.to]
                .map(|place| roads.stop(&self.trips[splice.trip], place));
            let length = |visits: &[Visit]| {
                let leg = |(sum, last): (f64, usize), visit: &Visit| {
                    (sum + roads.distances.get_inline(last, visit.0), visit.0)
                };
                let (sum, last) = visits.iter().fold((0.0, before), leg);
                sum + roads.distances.get_inline(last, after)
            };
            length(splice.with) - length(old(splice))
        };
        if !(is_within || (fits(first) && fits(second))) || change(first) + change(second) >= 0.0 {
            return None;
        }
        let mut rewrites: Vec<(usize, Vec<Visit>)> = Vec::new();
        for splice in if first.from > second.from { [first, second] } else { [second, first] } {
            let held = rewrites.pop_if(|_| is_within).map(|rewrite| rewrite.1);
            let mut visits = held.unwrap_or_else(|| self.trips[splice.trip].visits.clone());
            visits.splice(splice.from..splice.to, splice.with.iter().copied());
            rewrites.push((splice.trip, visits));
        }
        self.confirm(roads, rewrites)
    }

    /// Merges the stops that a trip would make twice, and measures afresh.
    fn confirm(&self, roads: &Roads, rewrites: Vec<(usize, Vec<Visit>)>) -> Option<Vec<(usize, Trip)>> {
        let trips: Vec<_> =
            rewrites.into_iter().map(|(index, visits)| (index, roads.trip(merged(&visits)))).collect();
        let (after, before) = trips
            .iter()
            .fold((0.0, 0.0), |sum, (index, trip)| (sum.0 + trip.length, sum.1 + self.trips[*index].length));
        (is_better(after, before) && trips.iter().all(|(_, trip)| roads.fits(trip.load))).then_some(trips)
    }

    /// 2-opt.
    fn reversal(&self, roads: &Roads, index: usize, first: usize, last: usize) -> Option<Vec<(usize, Trip)>> {
        let [a, b, c, d] =
            [first.wrapping_sub(1), first, last, last + 1].map(|place| roads.stop(&self.trips[index], place));
        (roads.distances.total(&[[a, c], [b, d]]) < roads.distances.total(&[[a, b], [c, d]])).then(|| {
            let mut visits = self.trips[index].visits.clone();
            visits[first..=last].reverse();
            self.confirm(roads, vec![(index, visits)])
        })?
    }

    /// 2-opt between two trips: both ways of joining a stop to the other one.
    fn crossing(
        &self,
        roads: &Roads,
        (a, i): (usize, usize),
        (b, j): (usize, usize),
    ) -> Option<Vec<(usize, Trip)>> {
        let (own, other) = (&self.trips[a], &self.trips[b]);
        let (u, after_u, v) = (own.visits[i].0, roads.stop(own, i + 1), other.visits[j].0);
        [j + 1, j.wrapping_sub(1)].into_iter().find_map(|beside| {
            let w = roads.stop(other, beside);
            (roads.distances.total(&[[u, v], [after_u, w]]) < roads.distances.total(&[[u, after_u], [v, w]]))
                .then(|| {
                    let (mut second, mut place) = (other.visits.clone(), j);
                    if beside == j + 1 {
                        second.reverse();
                        place = second.len() - 1 - j;
                    }
                    let joined = [&own.visits[..=i], &second[place..]].concat();
                    self.confirm(
                        roads,
                        vec![(a, joined), (b, [&second[..place], &own.visits[i + 1..]].concat())],
                    )
                })?
        })
    }

    /// The paper's k-split: takes a customer out of all its trips, and delivers its demand anew.
    fn try_resplit(&mut self, roads: &Roads, node: usize, stops: &[(usize, usize)]) -> bool {
        let (before, mut amount) = (length_of(&self.trips), 0.0);
        let mut saved: Vec<_> = stops.iter().map(|&(index, _)| (index, self.trips[index].clone())).collect();
        for &(index, place) in stops.iter().rev() {
            amount += self.trips[index].visits.remove(place).1;
            roads.measure(&mut self.trips[index]);
        }
        let (cost, parts) = roads.parts(&self.trips, (node, amount), None);
        let is_promising = is_better(length_of(&self.trips) + cost, before);
        for (index, place, amount) in parts.into_iter().filter(|_| is_promising) {
            self.trips.resize_with(self.trips.len().max(index + 1), Trip::default);
            self.changed_at.resize(self.trips.len(), 0);
            saved.push((index, self.trips[index].clone()));
            roads.deliver(&mut self.trips[index], place, (node, amount));
        }
        // Beside a huge distance, rounding alone can promise a gain, so it is measured.
        let has_gained = is_promising && is_better(length_of(&self.trips), before);
        for (index, trip) in saved.into_iter().rev() {
            if has_gained { self.changed_at[index] = self.turn } else { self.trips[index] = trip }
        }
        has_gained
    }
}
