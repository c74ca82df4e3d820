//! Split (Prins 2004): cuts a giant tour into trips in the cheapest way, by a shortest path over its places.

use super::{ProblemData, Trip, Visit, giant_tour, merged};
use crate::{
    methods::savings::DurationLimit,
    model::{
        Lens, Scene, Slice,
        facts::{LastTrip, MemeticFact, best_few},
    },
};
use std::ops::Range;

/// The cheapest way to serve the tour up to some place.
#[derive(Clone, Copy)]
pub struct Label {
    pub cost: f64,
    /// Where its last trip starts.
    pub start: usize,
}

/// A trip that meets a customer again delivers it all the first time. O(n · visits in a trip).
pub fn labels(data: &ProblemData, tour: &[Visit], limit: &DurationLimit) -> Vec<Label> {
    let mut labels = vec![Label { cost: f64::INFINITY, start: 0 }; tour.len() + 1];
    labels[0].cost = 0.0;
    // For each customer, the start of the latest trip that met it.
    let mut met_from = vec![usize::MAX; data.demands.len()];
    for start in 0..tour.len() {
        let mut load = 0.0;
        let mut length = labels[start].cost;
        let mut duration = 0.0;
        let mut last = data.depot;
        for (end, visit) in (start + 1..).zip(&tour[start..]) {
            load += visit.amount;
            if end > start + 1 && !data.fits(load) {
                break;
            }
            if met_from[visit.node] != start {
                met_from[visit.node] = start;
                let leg = data.distances.get(last, visit.node);
                length += leg;
                duration += leg + limit.service_time(visit.node);
                last = visit.node;
            }
            let way_home = data.distances.get(last, data.depot);
            let cost = length + way_home;
            if cost < labels[end].cost && (end == start + 1 || limit.allows(duration + way_home)) {
                labels[end] = Label { cost, start };
            }
        }
    }
    labels
}

/// The places of each trip that serves the tour before `end`.
pub fn stretches(labels: &[Label], mut end: usize) -> Vec<Range<usize>> {
    let mut stretches = Vec::new();
    while end > 0 {
        stretches.push(labels[end].start..end);
        end = labels[end].start;
    }
    stretches.reverse();
    stretches
}

fn trips(data: &ProblemData, tour: &[Visit], stretches: &[Range<usize>]) -> Vec<Trip> {
    stretches.iter().map(|stretch| Trip::new(data, merged(&tour[stretch.clone()]))).collect()
}

/// A stop after the last stretch belongs to the trip after the last.
fn slices(tour: &[Visit], stretches: &[Range<usize>]) -> Vec<Slice> {
    let trip = |place: usize| stretches.partition_point(|stretch| stretch.end <= place);
    tour.iter().enumerate().map(|(place, visit)| visit.slice(trip(place))).collect()
}

/// Tells how the label at `end` was chosen.
fn labelling(data: &ProblemData, tour: &[Visit], labels: &[Label], end: usize) -> (MemeticFact, Scene) {
    let last_trips = (0..end).rev().map(|start| (start, Trip::new(data, merged(&tour[start..end]))));
    let options: Vec<_> = last_trips
        .take_while(|(start, trip)| start + 1 == end || data.fits(trip.load))
        .map(|(start, trip)| LastTrip { start, before: labels[start].cost, length: trip.length })
        .collect();
    let of = options.len();
    let options =
        best_few(
            options,
            |last| if last.start == labels[end].start { f64::MIN } else { last.before + last.length },
        );
    let stretches = stretches(labels, end);
    let scene = Scene {
        layers: vec![giant_tour::layer(&tour[end - 1..])],
        ..data.scene(&trips(data, tour, &stretches))
    };
    (MemeticFact::PrefixServed { stops: slices(tour, &stretches), end, options, of }, scene)
}

/// The lens hears of it as one step, with the labels within. `scene` shows the trips.
pub fn split(
    data: &ProblemData,
    tour: &[Visit],
    lens: &mut Lens,
    scene: &dyn Fn(&[Trip]) -> Scene,
) -> Vec<Trip> {
    let labels = labels(data, tour, &DurationLimit::none());
    let inner = &mut lens.inside();
    if inner.is_on() {
        (1..=tour.len()).for_each(|end| inner.step(|| labelling(data, tour, &labels, end)));
    }
    let stretches = stretches(&labels, tour.len());
    let trips = trips(data, tour, &stretches);
    lens.step(|| {
        let loads = trips.iter().map(|trip| trip.load).collect();
        (MemeticFact::TourSplit { stops: slices(tour, &stretches), loads }, scene(&trips))
    });
    trips
}
