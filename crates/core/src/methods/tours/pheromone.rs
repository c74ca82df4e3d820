//! The pheromone τ of an ant colony. Few edges ever get a deposit, so it is held as a level that all edges share,
//! and trails on top of that.

use super::{Direction, Tour};
use crate::model::Layer;

/// Keeps chances above zero.
const FAINTEST: f64 = 1e-150;

/// What an edge has above the base level.
#[derive(Clone, Copy)]
pub struct Trail {
    pub to: usize,
    pub extra: f64,
}

#[derive(Clone)]
pub struct Pheromone {
    /// τ of an edge that never had a deposit.
    pub base: f64,
    /// By city. An edge is listed at both ends.
    pub trails: Vec<Vec<Trail>>,
}

impl Pheromone {
    pub fn new(cities: usize) -> Self {
        Self { base: 1.0, trails: vec![Vec::new(); cities] }
    }

    /// τ of an edge. O(trails at a city).
    pub fn get(&self, from: usize, to: usize) -> f64 {
        self.base + self.trails[from].iter().find(|trail| trail.to == to).map_or(0.0, |trail| trail.extra)
    }

    /// τ ← ρ · τ on every edge. O(trails).
    pub fn evaporate(&mut self, rho: f64) {
        self.base = (rho * self.base).max(FAINTEST);
        for trails in &mut self.trails {
            trails.iter_mut().for_each(|trail| trail.extra *= rho);
            trails.retain(|trail| trail.extra > FAINTEST);
        }
    }

    /// τ ← τ + amount on the edges of a tour. O(trails).
    pub fn deposit(&mut self, tour: &Tour, amount: f64) {
        for (city, trails) in self.trails.iter_mut().enumerate() {
            for to in Direction::BOTH.map(|direction| tour.next(city, direction)) {
                match trails.iter_mut().find(|trail| trail.to == to) {
                    Some(trail) => trail.extra += amount,
                    None => trails.push(Trail { to, extra: amount }),
                }
            }
        }
    }

    /// Each edge with a trail once, and what it has above the base level.
    pub fn edges(&self) -> impl Iterator<Item = ([usize; 2], f64)> {
        self.trails.iter().enumerate().flat_map(|(from, trails)| {
            trails
                .iter()
                .filter(move |trail| from < trail.to)
                .map(move |trail| ([from, trail.to], trail.extra))
        })
    }

    /// The trails that are strong enough to see.
    pub fn layer(&self) -> Layer {
        let trails = self.edges().map(|(edge, extra)| (edge, extra as f32));
        let (edges, weights) = trails.filter(|&(_, extra)| extra > 0.01).unzip();
        Layer { role: "pheromone", edges, weights }
    }

    pub fn bytes(&self) -> usize {
        self.trails.iter().map(|trails| 56 + 16 * trails.len()).sum()
    }
}
