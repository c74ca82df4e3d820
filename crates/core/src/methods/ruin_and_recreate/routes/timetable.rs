//! When a vehicle can leave each stop, and when it must be there (Savelsbergh 1992). With these two, a change to a route
//! is checked against all its windows in O(1).

use super::{context::Context, plan::Stop};
use crate::{methods::trips::ProblemData, order::smaller};

#[derive(Clone, Copy)]
pub struct Times {
    /// Infinite if the vehicle is late here or before.
    pub earliest_departure: f64,
    /// As the rest of the route allows.
    pub latest_arrival: f64,
}

/// It differs from any times, so an update does not stop at it.
const UNKNOWN: Times = Times { earliest_departure: f64::NAN, latest_arrival: f64::NAN };

/// By stop. Empty if there are no windows.
#[derive(Clone, Default)]
pub struct Timetable {
    times: Vec<Times>,
    journal: Vec<(u32, Times)>,
}

impl Timetable {
    #[inline(always)]
    pub fn at(&self, stop: u32) -> Times {
        self.times[stop as usize]
    }

    pub fn add_home(&mut self, home: u32, context: &Context) {
        if let Some(data) = &context.windows {
            let window = data.windows[data.depot];
            self.times.resize(home as usize, UNKNOWN);
            self.times.push(Times { earliest_departure: window.ready, latest_arrival: window.due });
        }
    }

    #[inline]
    fn edit(&mut self, stop: u32) -> &mut Times {
        self.journal.push((stop, self.at(stop)));
        &mut self.times[stop as usize]
    }

    #[inline]
    pub fn forget(&mut self, stop: u32) {
        if !self.times.is_empty() {
            *self.edit(stop) = UNKNOWN;
        }
    }

    /// After a change between two stops. It goes on from the first and back from the second, until the times are as
    /// they were.
    pub fn update(&mut self, stops: &[Stop], [mut from, mut to]: [u32; 2], data: &ProblemData) {
        let is_customer = |stop: u32| (stop as usize) < data.windows.len();
        while is_customer(stops[from as usize].next) {
            let next = stops[from as usize].next;
            let arrival = self.at(from).earliest_departure + travel_time(stops, from, data);
            let departure = data.departure(next as usize, arrival).unwrap_or(f64::INFINITY);
            if departure == self.at(next).earliest_departure {
                break;
            }
            self.edit(next).earliest_departure = departure;
            from = next;
        }
        while is_customer(stops[to as usize].previous) {
            let previous = stops[to as usize].previous;
            let departure = self.at(to).latest_arrival - travel_time(stops, previous, data);
            let arrival = smaller(
                data.windows[previous as usize].due,
                departure - data.service_times[previous as usize],
            );
            if arrival == self.at(previous).latest_arrival {
                break;
            }
            self.edit(previous).latest_arrival = arrival;
            to = previous;
        }
    }

    /// Whether a vehicle that leaves one stop can call at a node, and still be in time from another stop on. `legs` are
    /// the lengths of the ways there and onward.
    #[inline(always)]
    pub fn allows_call(
        &self,
        stops: &[Stop],
        previous: u32,
        node: usize,
        legs: [f64; 2],
        data: &ProblemData,
    ) -> bool {
        let Stop { node: from, next, .. } = stops[previous as usize];
        let arrival = self.at(previous).earliest_departure + data.duration([from as usize, node], legs[0]);
        data.departure(node, arrival).is_some_and(|departure| {
            departure + data.duration([node, stops[next as usize].node as usize], legs[1])
                <= self.at(next).latest_arrival
        })
    }

    /// Whether the route up to one stop and the route from another on can be joined.
    #[inline]
    pub fn allows_leg(&self, stops: &[Stop], [from, to]: [u32; 2], data: &ProblemData) -> bool {
        let travel = data.travel_time(stops[from as usize].node as usize, stops[to as usize].node as usize);
        self.at(from).earliest_departure + travel <= self.at(to).latest_arrival
    }

    pub fn is_back_in_time(&self, stops: &[Stop], home: u32, data: &ProblemData) -> bool {
        self.allows_leg(stops, [stops[home as usize].previous, home], data)
    }

    pub fn commit(&mut self) {
        self.journal.clear();
    }

    pub fn undo(&mut self) {
        for (stop, times) in self.journal.drain(..).rev() {
            self.times[stop as usize] = times;
        }
    }
}

/// Of the leg from a stop to the next.
#[inline(always)]
fn travel_time(stops: &[Stop], from: u32, data: &ProblemData) -> f64 {
    let Stop { node, next, leg, .. } = stops[from as usize];
    data.duration([node as usize, stops[next as usize].node as usize], leg)
}
