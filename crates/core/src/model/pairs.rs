//! The numbers that belong to pairs: traffic between nodes, and intercosts between edges. They come
//! from a table, or from a pattern that needs no memory and keeps links short.

use super::Document;
use crate::{
    error::{Error, Result},
    limits,
};
use serde::{Deserialize, Serialize};

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Pattern {
    pub kind: PatternKind,
    pub seed: u32,
    pub scale: f64,
}

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PatternKind {
    /// Above 0 and up to the scale.
    Uniform,
    /// 1 to 10 tenths of the scale, each with a chance inverse to it.
    Zipf,
    /// For intercosts: the scale for a crossing, and up to that for a turn, the more the sharper.
    Geometric,
}

impl Pattern {
    /// SplitMix64's mixing function of the seed and the pair, the same in either order.
    #[inline]
    pub(crate) fn draw(&self, a: usize, b: usize) -> f64 {
        let pair = ((a.max(b) as u64) << 32) | a.min(b) as u64;
        let mut bits = pair.wrapping_add((u64::from(self.seed) + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        let share = f64::from((bits >> 33) as i32) / 2_147_483_648.0;
        self.scale * if self.kind == PatternKind::Zipf { zipf(share) / 10.0 } else { 1.0 - share }
    }

    /// 1 for a crossing. Edges that meet go from 0 when straight to 1 when they fold back.
    pub(crate) fn clash(x: &[f64], y: &[f64], [[a, b], [c, d]]: [[usize; 2]; 2]) -> f64 {
        let arrow = |from: usize, to: usize| [x[to] - x[from], y[to] - y[from]];
        let corner = [(a, b, c, d), (a, b, d, c), (b, a, c, d), (b, a, d, c)]
            .into_iter()
            .find(|(one, _, other, _)| one == other);
        if let Some((at, first, _, second)) = corner {
            let dot = |u: [f64; 2], v: [f64; 2]| u[0] * v[0] + u[1] * v[1];
            let (u, v) = (arrow(at, first), arrow(at, second));
            let half = (1.0 + dot(u, v) / (dot(u, u) * dot(v, v)).sqrt().max(f64::MIN_POSITIVE)) / 2.0;
            return (half * half).min(1.0);
        }
        let [a, b, c, d] = [[x[a], y[a]], [x[b], y[b]], [x[c], y[c]], [x[d], y[d]]];
        f64::from(side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0)
    }
}

/// Above 0 if the point lies to the left of the line.
#[inline(always)]
fn side(from: [f64; 2], to: [f64; 2], point: [f64; 2]) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

fn zipf(share: f64) -> f64 {
    1.0 + crate::random::slot_at((1..=10).map(|value| 1.0 / f64::from(value)), share) as f64
}

impl Document {
    pub(crate) fn requirement(&self, a: usize, b: usize) -> f64 {
        match self.requirements.get(a.max(b)) {
            _ if a == b => 0.0,
            Some(row) => row[a.min(b)],
            None => self.traffic.map_or(1.0, |pattern| pattern.draw(a, b)),
        }
    }

    /// An edge's place in the list of edges or, in a complete graph, in the lower triangle.
    pub(crate) fn edge_index(&self, [a, b]: [usize; 2]) -> Option<usize> {
        if self.edges.is_empty() {
            return Some(a.max(b) * a.max(b).saturating_sub(1) / 2 + a.min(b));
        }
        self.edges.iter().position(|&edge| edge == [a, b] || edge == [b, a])
    }

    /// Of two edges, given with their indexes, in one order.
    #[inline]
    pub(crate) fn intercost(&self, edges: [[usize; 2]; 2], [first, second]: [usize; 2]) -> f64 {
        match (self.intercosts.get(first.max(second)), &self.interplay) {
            _ if first == second => 0.0,
            (Some(row), _) => row[first.min(second)],
            (None, Some(pattern)) if pattern.kind == PatternKind::Geometric => {
                pattern.scale * Pattern::clash(&self.x, &self.y, edges)
            }
            (None, Some(pattern)) => pattern.draw(first, second),
            (None, None) => 0.0,
        }
    }

    pub(super) fn validate_pairs(&self) -> Result<()> {
        let nodes = self.nodes();
        if let Some([a, b]) = self.edges.iter().find(|&&[a, b]| a == b || a.max(b) >= nodes) {
            return Err(Error::new(
                format!("[{a}, {b}] is not an edge."),
                format!("Give two different positions from 0 to {}.", nodes - 1),
            ));
        }
        if crate::graph::edge_set(&self.edges).len() < self.edges.len() {
            return Err(Error::new("An edge is listed twice.", "List each edge once."));
        }
        let edges = if self.edges.is_empty() { nodes * (nodes - 1) / 2 } else { self.edges.len() };
        let is_amount = |value: &f64| (0.0..=limits::MAGNITUDE).contains(value);
        for (what, table, rows) in
            [("requirements", &self.requirements, nodes), ("intercosts", &self.intercosts, edges)]
        {
            let is_triangle = table.len() == rows
                && table
                    .iter()
                    .enumerate()
                    .all(|(index, row)| row.len() == index && row.iter().all(is_amount));
            if !table.is_empty() && !is_triangle {
                return Err(Error::new(
                    format!("The {what} are malformed."),
                    format!("Give {rows} rows, row i with i numbers from 0 to {}.", limits::MAGNITUDE),
                ));
            }
        }
        let mut factors = self
            .traffic
            .iter()
            .chain(&self.interplay)
            .map(|pattern| pattern.scale)
            .chain(self.weights.into_iter().flatten());
        if let Some(factor) = factors.find(|factor| !is_amount(factor)) {
            return Err(Error::new(
                format!("A weight or scale is {factor}."),
                format!("Give a number from 0 to {}.", limits::MAGNITUDE),
            ));
        }
        let is_geometric =
            |pattern: Option<Pattern>| pattern.is_some_and(|pattern| pattern.kind == PatternKind::Geometric);
        if is_geometric(self.traffic) || (is_geometric(self.interplay) && self.x.is_empty()) {
            return Err(Error::new(
                "The geometric pattern is for intercosts between nodes with coordinates.",
                "Choose the uniform one.",
            ));
        }
        Ok(())
    }

    /// Warnings for those of these parts that the document has and its problem ignores.
    pub(crate) fn unused(&self, parts: &[&str]) -> Vec<String> {
        let all = [
            ("demands", !self.demands.is_empty(), "demands, so they are ignored"),
            ("capacity", self.capacity.is_some(), "capacity, so it is ignored"),
            ("traffic", !self.requirements.is_empty() || self.traffic.is_some(), "traffic, so it is ignored"),
            ("windows", !self.windows.is_empty(), "time windows, so they are ignored"),
            ("route limit", self.route_limit.is_some(), "limit on a route's length, so it is ignored"),
            ("edges", !self.edges.is_empty(), "missing edges, so every pair of nodes may be joined"),
        ];
        let present = all.into_iter().filter(|(part, is_there, _)| *is_there && parts.contains(part));
        present.map(|(_, _, text)| format!("The problem {} has no {text}.", self.problem)).collect()
    }
}
