//! Distances in two bytes each, so that more of them stay in the processor's cache.

use super::Distances;

/// Empty unless the distances have a table, and are all whole numbers that fit.
#[derive(Default)]
pub struct CompactTable {
    nodes: usize,
    table: Vec<u16>,
}

impl CompactTable {
    /// O(n²).
    pub fn of(distances: &Distances) -> Self {
        let mut table = Vec::new();
        for from in 0..distances.nodes() {
            let fits = |row: &&[f64]| row.iter().all(|&distance| f64::from(distance as u16) == distance);
            let Some(row) = distances.listed_row(from).filter(fits) else { return Self::default() };
            table.extend(row.iter().map(|&distance| distance as u16));
        }
        Self { nodes: distances.nodes(), table }
    }

    #[inline(always)]
    pub fn get(&self, from: usize, to: usize) -> Option<f64> {
        self.table.get(from * self.nodes + to).map(|&distance| distance.into())
    }

    #[inline(always)]
    pub fn row(&self, from: usize) -> Option<&[u16]> {
        self.table.get(from * self.nodes..(from + 1) * self.nodes).filter(|row| !row.is_empty())
    }
}
