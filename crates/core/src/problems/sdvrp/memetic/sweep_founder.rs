//! Gillett and Miller's sweep, which splits no demand: clusters that each fit a vehicle, put in order by 2-opt.

use crate::{
    methods::trips::{Incumbent, Position, ProblemData, Trip, two_opt},
    model::Progress,
};

#[derive(Clone)]
pub struct SweepFounder {
    pub trips: Vec<Trip>,
    /// Where 2-opt looks next, and at how many places of that trip it has looked in vain.
    at: Position,
    idle: usize,
}

impl SweepFounder {
    /// No demand may exceed the capacity.
    pub fn new(data: &ProblemData, by_angle: &[usize]) -> Self {
        let (mut clusters, mut load) = (Vec::new(), f64::INFINITY);
        for visit in by_angle.iter().map(|&node| data.full_visit(node)) {
            match clusters.last_mut().filter(|_| data.fits(load + visit.amount)) {
                Some(cluster) => {
                    Vec::push(cluster, visit);
                    load += visit.amount;
                }
                None => {
                    clusters.push(vec![visit]);
                    load = visit.amount;
                }
            }
        }
        let trips = clusters.into_iter().map(|visits| Trip::new(data, visits)).collect();
        Self { trips, at: Position { trip: 0, place: 0 }, idle: 0 }
    }

    /// Makes the first reversal from one place that gains.
    pub fn advance(&mut self, data: &ProblemData) -> Progress {
        let at = self.at;
        let Some(stops) = self.trips.get(at.trip).map(|trip| trip.visits.len()) else {
            return Progress::Done;
        };
        let incumbent = Incumbent { data, trips: &self.trips };
        let found = (at.place + 1..stops)
            .find_map(|place| two_opt::evaluate(incumbent, at, Position { place, ..at }));
        self.idle = if found.is_some() { 0 } else { self.idle + 1 };
        for (index, trip) in found.into_iter().flat_map(|rewrite| rewrite.trips) {
            self.trips[index] = trip;
        }
        self.at.place = (at.place + 1) % stops;
        if self.idle == stops {
            self.at = Position { trip: at.trip + 1, place: 0 };
            self.idle = 0;
        }
        Progress::Working
    }
}
