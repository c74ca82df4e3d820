//! A solution under construction: closed routes, one that is open, and the customers that wait.

use crate::{
    methods::{
        savings::DurationLimit,
        trips::{ProblemData, Trip, insertion},
    },
    model::{
        Solution,
        facts::{Breach, Obstacle},
    },
};
use std::sync::Arc;

#[derive(Clone)]
pub struct Draft {
    pub data: Arc<ProblemData>,
    pub limit: DurationLimit,
    pub closed: Vec<Vec<usize>>,
    pub open: Trip,
    /// In the order that settles ties.
    pub waiting: Vec<usize>,
    closed_length: f64,
    /// At the open route's customers.
    service_time: f64,
}

impl Draft {
    pub fn new(data: Arc<ProblemData>, limit: DurationLimit) -> Self {
        Self {
            closed: Vec::new(),
            open: Trip::new(&data, Vec::new()),
            waiting: data.customers.clone(),
            closed_length: 0.0,
            service_time: 0.0,
            data,
            limit,
        }
    }

    /// The stops on both sides of a place of the open route.
    #[inline]
    pub fn gap(&self, place: usize) -> [usize; 2] {
        self.open.gap(&self.data, place)
    }

    /// What a customer at this place adds to the length.
    #[inline]
    pub fn detour(&self, node: usize, place: usize) -> f64 {
        let ([before, after], distances) = (self.gap(place), &self.data.distances);
        distances.get(before, node) + distances.get(node, after) - distances.get(before, after)
    }

    pub fn load_with(&self, node: usize) -> f64 {
        self.open.load + self.data.demands[node]
    }

    fn duration_with(&self, node: usize, place: usize) -> f64 {
        self.open.length + self.detour(node, place) + self.service_time + self.limit.service_time(node)
    }

    /// An empty route takes anyone, so that a construction ends even where an edge to the depot is missing. O(1).
    #[inline]
    pub fn fits(&self, node: usize, place: usize) -> bool {
        self.open.is_empty()
            || self.data.fits(self.load_with(node))
                && (!self.limit.is_set() || self.limit.allows(self.duration_with(node, place)))
                && (self.data.windows.is_empty()
                    || insertion::evaluate(&self.data, &self.open, place, node).is_some())
    }

    /// Why a customer does not fit. O(n).
    pub fn breach(&self, node: usize, place: usize) -> Option<Breach> {
        if self.fits(node, place) {
            return None;
        }
        match self.open.obstacle_to(&self.data, place, self.data.full_visit(node)) {
            Some(Obstacle::Overloaded { load }) => Some(Breach::Load { load }),
            Some(Obstacle::Late { node, arrival, due }) => Some(Breach::Late { node, by: arrival - due }),
            None => {
                self.limit.is_set().then(|| Breach::Duration { duration: self.duration_with(node, place) })
            }
        }
    }

    pub fn insert(&mut self, node: usize, place: usize) {
        self.open.insert(&self.data, place, self.data.full_visit(node));
        self.service_time += self.limit.service_time(node);
        self.waiting.retain(|&other| other != node);
    }

    pub fn close(&mut self) {
        let route = std::mem::replace(&mut self.open, Trip::new(&self.data, Vec::new()));
        self.closed.push(route.nodes());
        self.closed_length += route.length;
        self.service_time = 0.0;
    }

    pub fn is_done(&self) -> bool {
        self.waiting.is_empty() && self.open.is_empty()
    }

    /// With the open route's way home.
    pub fn length(&self) -> f64 {
        self.closed_length + self.open.length
    }

    pub fn solution(&self) -> Solution {
        let open = (!self.open.is_empty()).then(|| self.open.nodes());
        Solution::Routes { routes: self.closed.iter().cloned().chain(open).collect() }
    }
}
