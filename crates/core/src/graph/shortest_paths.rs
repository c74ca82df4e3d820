//! Floyd and Warshall's algorithm, one intermediate node at a time.

use super::Distances;

#[derive(Debug, Clone)]
pub struct ShortestPaths {
    nodes: usize,
    lengths: Vec<f64>,
    done: usize,
}

impl ShortestPaths {
    pub fn new(distances: &Distances) -> Self {
        let nodes = distances.nodes();
        Self {
            nodes,
            lengths: (0..nodes * nodes).map(|pair| distances.get(pair / nodes, pair % nodes)).collect(),
            done: 0,
        }
    }

    /// Returns whether the paths are complete.
    pub fn advance(&mut self) -> bool {
        if let Some(via) = self.lengths.chunks(self.nodes).nth(self.done).map(<[f64]>::to_vec) {
            for (row, first_leg) in self.lengths.chunks_mut(self.nodes).zip(&via) {
                for (length, second_leg) in row.iter_mut().zip(&via) {
                    *length = if first_leg + second_leg < *length { first_leg + second_leg } else { *length };
                }
            }
            self.done += 1;
        }
        self.done == self.nodes
    }

    pub fn completed(mut self) -> Self {
        while !self.advance() {}
        self
    }

    #[inline]
    pub fn get(&self, from: usize, to: usize) -> f64 {
        self.lengths[from * self.nodes + to]
    }

    /// Overrides a length, both ways.
    pub fn set(&mut self, a: usize, b: usize, length: f64) {
        (self.lengths[a * self.nodes + b], self.lengths[b * self.nodes + a]) = (length, length);
    }
}
