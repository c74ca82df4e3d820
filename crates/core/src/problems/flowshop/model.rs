//! The shop as the solvers see it.

use crate::model::{Instance, Model, Scene, Setup, Solution};

pub struct Line {
    pub jobs: usize,
    pub machines: usize,
    pub is_makespan: bool,
    /// Job by job.
    times: Vec<u32>,
}

impl Model for Line {
    fn of(instance: &Instance) -> Self {
        let shop = super::shop(instance.document());
        let times = shop.times.iter().flatten().map(|&time| time as u32).collect();
        Self { jobs: shop.times.len(), machines: shop.times[0].len(), is_makespan: shop.makespan, times }
    }
}

impl Line {
    #[inline(always)]
    pub fn times(&self, job: usize) -> &[u32] {
        &self.times[job * self.machines..][..self.machines]
    }

    pub fn total(&self, job: usize) -> u32 {
        self.times(job).iter().sum()
    }

    /// Sends a job through. `front` is when each machine is free, before and after. Returns the job's end.
    #[inline(always)]
    pub fn pass(&self, front: &mut [u32], job: usize) -> u32 {
        let mut end = 0;
        for (free, time) in front.iter_mut().zip(self.times(job)) {
            end = end.max(*free) + time;
            *free = end;
        }
        end
    }

    /// The cost of an order of some or all of the jobs.
    pub fn value(&self, order: &[usize]) -> u64 {
        let mut front = vec![0; self.machines];
        let ends = order.iter().map(|&job| u64::from(self.pass(&mut front, job)));
        if self.is_makespan { ends.max().unwrap_or(0) } else { ends.sum() }
    }

    pub fn scene(&self, order: &[usize]) -> Scene {
        Scene::of(Solution::Order { order: order.to_vec() }).costing(self.value(order) as f64)
    }
}

/// The best whole order that a search has met.
#[derive(Clone)]
pub struct Incumbent {
    pub order: Vec<usize>,
    value: Option<u64>,
}

impl Incumbent {
    pub const NONE: Self = Self { order: Vec::new(), value: None };

    /// Returns whether it is a record.
    pub fn offer(&mut self, order: &[usize], value: u64) -> bool {
        let is_record = self.value.is_none_or(|best| value < best);
        if is_record {
            *self = Self { order: order.to_vec(), value: Some(value) };
        }
        is_record
    }

    pub fn value(&self) -> u64 {
        self.value.unwrap_or(0)
    }

    pub fn exists(&self) -> bool {
        self.value.is_some()
    }

    pub fn solution(&self) -> Solution {
        Solution::Order { order: self.order.clone() }
    }
}

pub fn given_order(setup: &Setup) -> Option<Vec<usize>> {
    match setup.from? {
        Solution::Order { order } => Some(order.clone()),
        _ => None,
    }
}
