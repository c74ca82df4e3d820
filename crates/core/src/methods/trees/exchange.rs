//! Edge exchange: one edge leaves a spanning tree, and another joins the two sides again.
//!
//! An [`Objective`](super::Objective) evaluates the move, and the tree applies it.

use super::{Edge, Tree};
use crate::random::Random;

/// Cuts the edge above `cut`, and joins a node under it to one that is not.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Exchange {
    pub cut: usize,
    pub inside: usize,
    pub outside: usize,
}

impl Exchange {
    pub fn added(&self) -> Edge {
        [self.inside, self.outside]
    }
}

impl Tree {
    /// Insertion before deletion: the new edge closes a cycle, and a random other edge of it goes.
    pub fn random_exchange(&self, inserted: Edge, random: &mut Random) -> Exchange {
        let place = random.below(self.path(inserted).count());
        self.exchange_for(self.path(inserted).nth(place).unwrap_or(inserted[0]), inserted)
    }

    /// The edge must have one end under `cut`.
    pub fn exchange_for(&self, cut: usize, [a, b]: Edge) -> Exchange {
        if self.contains(cut, a) {
            Exchange { cut, inside: a, outside: b }
        } else {
            Exchange { cut, inside: b, outside: a }
        }
    }

    /// The edges but the one above a node.
    pub fn edges_without(&self, cut: usize) -> Vec<Edge> {
        self.edges.iter().copied().filter(|&edge| self.lower_end(edge) != cut).collect()
    }

    /// The edges as an exchange would leave them.
    pub fn edges_after(&self, exchange: Exchange) -> Vec<Edge> {
        let mut edges = self.edges_without(exchange.cut);
        edges.push(exchange.added());
        edges
    }

    /// In O(n).
    pub fn apply(&mut self, exchange: Exchange) {
        self.replace_above(exchange.cut, exchange.added());
    }
}
