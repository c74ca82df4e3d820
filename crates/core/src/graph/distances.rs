//! Distances, from a table while one is affordable.

use super::{Metric, Places, Rounding};
use std::{borrow::Cow, fmt, sync::Arc};

/// The table for this many nodes takes 32 MB.
const TABLE_NODES: usize = 2_048;

#[derive(Clone)]
pub struct Distances {
    nodes: usize,
    table: Arc<Vec<f64>>,
    /// Empty unless the distances are Euclidean.
    points: Arc<[[f64; 2]]>,
    rounding: Rounding,
    places: Places,
    is_directed: bool,
    /// What a missing edge is charged.
    missing: f64,
    compute: Arc<dyn Fn(usize, usize) -> f64 + Send + Sync>,
}

impl Distances {
    pub fn new(nodes: usize, compute: impl Fn(usize, usize) -> f64 + Send + Sync + 'static) -> Self {
        let mut table = Vec::new();
        if nodes <= TABLE_NODES {
            table.reserve_exact(nodes * nodes);
            for from in 0..nodes {
                table.extend((0..nodes).map(|to| compute(from, to)));
            }
        }
        Self {
            nodes,
            table: Arc::new(table),
            points: Arc::default(),
            rounding: Rounding::Exact,
            places: Places::default(),
            is_directed: false,
            missing: f64::INFINITY,
            compute: Arc::new(compute),
        }
    }

    pub fn euclidean(x: &[f64], y: &[f64], rounding: Rounding) -> Self {
        let places = Places::new(x, y, Metric::Euclidean, rounding, None);
        let (points, between) = (Arc::clone(&places.points), Arc::clone(&places.points));
        let compute = move |from: usize, to: usize| rounding.straight(between[from], between[to]);
        Self { points, rounding, places, ..Self::new(x.len(), compute) }
    }

    /// Says which coordinates they come from, so that neighbours are found without going through all nodes.
    pub fn at(self, places: Places) -> Self {
        Self { places, ..self }
    }

    pub fn with_roads(self, is_directed: bool, missing: f64) -> Self {
        Self { is_directed, missing, ..self }
    }

    /// Whether a distance may differ from that of the way back.
    #[inline]
    pub fn is_directed(&self) -> bool {
        self.is_directed
    }

    /// What a missing edge is charged, if there are any.
    pub fn penalty(&self) -> Option<f64> {
        self.has_missing().then_some(self.missing)
    }

    pub fn has_missing(&self) -> bool {
        self.missing.is_finite()
    }

    /// Whether this is the length of an edge that exists, and not what a missing one is charged.
    #[inline]
    pub fn is_real(&self, distance: f64) -> bool {
        distance < self.missing
    }

    /// A sum of distances, without what the missing edges in it are charged.
    pub fn real_part(&self, length: f64) -> f64 {
        if self.has_missing() { length % self.missing } else { length }
    }

    pub fn nodes(&self) -> usize {
        self.nodes
    }

    #[inline]
    pub fn get(&self, from: usize, to: usize) -> f64 {
        match self.table.get(from * self.nodes + to) {
            Some(&distance) => distance,
            None => self.computed(from, to),
        }
    }

    /// Apart from `get`, which is in hundreds of places and would swell the WebAssembly module.
    #[inline(never)]
    fn computed(&self, from: usize, to: usize) -> f64 {
        self.get_inline(from, to)
    }

    /// For the few loops in which a call would be most of the work.
    #[inline(always)]
    pub fn get_inline(&self, from: usize, to: usize) -> f64 {
        match (self.table.get(from * self.nodes + to), self.points.get(from), self.points.get(to)) {
            (Some(&distance), ..) => distance,
            (None, Some(&from), Some(&to)) => self.rounding.straight(from, to),
            _ => (self.compute)(from, to),
        }
    }

    /// A node's distances to all nodes.
    pub fn row(&self, from: usize) -> Cow<'_, [f64]> {
        let computed = || (0..self.nodes).map(|to| self.get_inline(from, to)).collect();
        self.listed_row(from).map_or_else(computed, Cow::Borrowed)
    }

    /// [`Distances::row`], if there is a table.
    #[inline]
    pub fn listed_row(&self, from: usize) -> Option<&[f64]> {
        self.table.get(from * self.nodes..(from + 1) * self.nodes)
    }

    pub(super) fn places(&self) -> &Places {
        &self.places
    }

    /// Whether it has so many nodes that nothing may go through all pairs. Such an instance has coordinates.
    #[inline]
    pub fn is_large(&self) -> bool {
        self.nodes > crate::limits::NODES
    }

    pub fn total(&self, edges: &[[usize; 2]]) -> f64 {
        edges.iter().fold(0.0, |sum, &[from, to]| sum + self.get(from, to))
    }
}

impl fmt::Debug for Distances {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Distances({} nodes)", self.nodes)
    }
}
