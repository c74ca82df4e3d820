//! Heuristic knowledge about edges, by which an operator prefers some to others.

use super::{Edge, Graph};
use crate::model::facts::Rule;
use std::sync::Arc;

pub trait Rating: Send + Sync {
    /// How good an edge looks beside those chosen so far; lower is better.
    fn rate(&self, edge: Edge, chosen: &[Edge]) -> f64;
    /// The terms of that number.
    fn terms(&self, edge: Edge, chosen: &[Edge]) -> Rule;
    /// The radius of a circle around the centre, if edges within it are rated differently.
    fn circle(&self) -> Option<f64> {
        None
    }
}

/// An edge is as good as it is short.
#[derive(Clone)]
pub struct Lengths(pub Arc<Graph>);

impl Rating for Lengths {
    fn rate(&self, edge: Edge, _: &[Edge]) -> f64 {
        self.0.length(edge)
    }

    fn terms(&self, _: Edge, _: &[Edge]) -> Rule {
        Rule::Shortest
    }
}
