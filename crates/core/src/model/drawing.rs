//! A solution as the map draws it.

use crate::graph::edge_set;
use serde::Serialize;

/// A solution as lines on the map.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Drawing {
    pub edges: Vec<[usize; 2]>,
    pub groups: Vec<Group>,
    /// For each edge, or empty: its traffic, which gives its width, and a colour from 0 to 1.
    pub flows: Vec<f64>,
    pub shades: Vec<f64>,
    pub layers: Vec<Layer>,
    /// Nodes to draw as a depot is drawn, and a point to mark.
    pub hubs: Vec<usize>,
    pub centre: Option<[f64; 2]>,
    pub figures: Vec<Figure>,
    pub legend: &'static str,
    /// What these edges cost, where that is not their length.
    pub partial_cost: Option<f64>,
    /// So many of the first edges belong to no group, and are drawn dark.
    pub trunk: usize,
    /// The group of each edge, where its ends do not tell.
    pub owners: Vec<usize>,
    /// The stops of the customers that have several.
    pub slices: Vec<Slice>,
    /// The stops of each route, where they have times.
    pub schedule: Vec<Vec<Call>>,
}

/// One group's part of a node.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Slice {
    pub node: usize,
    pub group: usize,
    pub amount: f64,
}

/// A vehicle arrives at a node, waits until it may start, and serves it.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Call {
    pub node: usize,
    pub arrival: f64,
    pub start: f64,
    pub end: f64,
}

/// A number to show beside the cost.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Figure {
    pub name: &'static str,
    pub value: f64,
}

/// A route or a subtree.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Group {
    /// Without the depot.
    pub nodes: Vec<usize>,
    pub load: f64,
    pub length: f64,
    /// The index of its vehicle type, in a mixed fleet.
    pub vehicle: Option<usize>,
    /// The palette index that the solver asks for.
    pub tint: Option<u8>,
}

/// Edges drawn beside the solution. The page has a style for each role.
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Layer {
    pub role: &'static str,
    pub edges: Vec<[usize; 2]>,
    /// From 0 to 1 for each edge, or empty if all are alike.
    pub weights: Vec<f32>,
}

impl Layer {
    pub(crate) fn new(role: &'static str, edges: Vec<[usize; 2]>) -> Self {
        Self { role, edges, weights: Vec::new() }
    }

    /// Every edge of the solutions, weighted by the share of them that have it.
    pub(crate) fn frequencies(role: &'static str, solutions: Vec<Vec<[usize; 2]>>) -> Self {
        let mut all: Vec<_> = solutions.iter().flat_map(|edges| edge_set(edges)).collect();
        all.sort_unstable();
        let share = |same: &[[usize; 2]]| (same[0], same.len() as f32 / solutions.len() as f32);
        let (edges, weights) = all.chunk_by(|a, b| a == b).map(share).unzip();
        Self { role, edges, weights }
    }
}
