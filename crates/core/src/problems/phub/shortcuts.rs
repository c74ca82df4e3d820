//! A bound on what a node can save between the hubs by changing its own, which spares most reassignments their costing.
//!
//! Under the triangle inequality, that is the distance between the two hubs for each unit of flow. Measured delays and
//! rounded distances break it, so the bound is read off the hubs themselves.

use super::allocation::Allocation;
use crate::order::larger;

/// For two clusters: no hub is nearer to the second's hub than to the first's by more than this.
#[derive(Clone)]
pub struct Shortcuts {
    by_pair: Vec<f64>,
    /// Between the hubs, row by row.
    distances: Vec<f64>,
    hubs: usize,
}

impl Shortcuts {
    /// O(p³).
    pub fn new(allocation: &Allocation) -> Self {
        let (hubs, distances) = (&allocation.hubs, &allocation.phub.distances);
        let distances: Vec<_> =
            hubs.iter().flat_map(|&a| hubs.iter().map(move |&b| distances.get(a, b))).collect();
        let mut shortcuts = Self { by_pair: Vec::new(), distances, hubs: hubs.len() };
        shortcuts.by_pair = (0..hubs.len() * hubs.len())
            .map(|pair| shortcuts.largest(pair / hubs.len(), pair % hubs.len()))
            .collect();
        shortcuts
    }

    fn largest(&self, from: usize, to: usize) -> f64 {
        let [from, to] = [from, to].map(|cluster| &self.distances[cluster * self.hubs..][..self.hubs]);
        from.iter().zip(to).fold(0.0, |most, (far, near)| larger(most, far - near))
    }

    /// After a cluster has got another hub. What the old hub added to the other pairs stays, and only weakens them. O(p²).
    pub fn follow(&mut self, allocation: &Allocation, moved: usize) {
        let count = self.hubs;
        for (other, &hub) in allocation.hubs.iter().enumerate() {
            let distance = allocation.phub.distances.get(allocation.hubs[moved], hub);
            self.distances[moved * count + other] = distance;
            self.distances[other * count + moved] = distance;
        }
        for (from, to) in (0..count).flat_map(|from| (0..count).map(move |to| (from, to))) {
            self.by_pair[from * count + to] = if from == moved || to == moved {
                self.largest(from, to)
            } else {
                let through = self.distances[from * count + moved] - self.distances[to * count + moved];
                larger(self.by_pair[from * count + to], through)
            };
        }
    }

    /// No more than the change in cost if a node goes to another cluster. O(1).
    #[inline(always)]
    pub fn lower_bound(&self, allocation: &Allocation, node: usize, to: usize) -> f64 {
        let (phub, from) = (&allocation.phub, allocation.cluster_of[node]);
        phub.spoke(node, allocation.hubs[to])
            - phub.spoke(node, allocation.hubs[from])
            - phub.transfer * phub.total_flows[node] * self.by_pair[from * self.hubs + to]
    }
}
