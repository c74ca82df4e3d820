//! How long a route may take.

use super::SLACK;
use std::sync::Arc;

/// A bound on a route's duration: its length, and the service at its customers.
#[derive(Debug, Clone)]
pub struct DurationLimit {
    /// Infinite where there is none.
    pub longest: f64,
    /// By node, or empty if service takes no time.
    service_times: Arc<[f64]>,
}

impl DurationLimit {
    pub fn new(longest: f64, service_times: &[f64]) -> Self {
        Self { longest, service_times: service_times.into() }
    }

    pub fn none() -> Self {
        Self::new(f64::INFINITY, &[])
    }

    #[inline]
    pub fn is_set(&self) -> bool {
        self.longest < f64::INFINITY
    }

    #[inline]
    pub fn service_time(&self, node: usize) -> f64 {
        self.service_times.get(node).copied().unwrap_or(0.0)
    }

    #[inline]
    pub fn allows(&self, duration: f64) -> bool {
        duration <= self.longest * SLACK
    }
}
