//! An edge's weight and orientation in one number (Steitz 2012, eq. 2.4 and 2.5).

use super::model::Ocst;
use crate::{
    methods::trees::{Edge, Geometry, Rating, kruskal::Scores},
    model::{Param, Setup, facts::Rule},
};
use std::sync::Arc;

/// The values that the thesis recommends.
pub const USUAL_ALPHA: f64 = 0.7;
pub const USUAL_BETA: f64 = 0.3;

pub const ALPHA: Param = Param::number("alpha", "α · length", USUAL_ALPHA, [0.0, 1.0], 0.05).help(
    "At 1 only an edge's length counts, and at 0 only where it points. Without coordinates it is always 1.",
);
pub const BETA: Param = Param::number("beta", "β · inner circle", USUAL_BETA, [0.0, 1.0], 0.05)
    .help("Near the centre every direction is as good as another, so within this share of the radius only length counts.");

#[derive(Clone)]
pub struct Orientation {
    ocst: Arc<Ocst>,
    alpha: f64,
    /// The radius of the inner circle, the longest edge and the largest angle.
    radius: f64,
    longest: f64,
    widest: f64,
    /// By edge, or empty if each is worked out when it is asked for.
    weights: Arc<[f64]>,
}

impl Orientation {
    pub fn new(ocst: &Arc<Ocst>, alpha: f64, beta: f64) -> Self {
        let largest = |measure: &dyn Fn(Edge) -> f64| {
            ocst.graph.edges.iter().map(|&edge| measure(edge)).fold(f64::MIN_POSITIVE, f64::max)
        };
        let largest_in_plane = |measure: fn(&Geometry, Edge) -> f64| {
            ocst.geometry.as_ref().map_or(1.0, |geometry| largest(&|edge| measure(geometry, edge)))
        };
        Self {
            ocst: Arc::clone(ocst),
            alpha,
            radius: beta * largest_in_plane(Geometry::offset),
            longest: largest(&|edge| ocst.graph.length(edge)),
            widest: largest_in_plane(Geometry::angle),
            weights: Arc::default(),
        }
    }

    /// By the parameters `alpha` and `beta`.
    pub fn of(setup: &Setup) -> Self {
        Self::new(&setup.instance.model(), setup.settings.number("alpha"), setup.settings.number("beta"))
    }

    pub fn usual(ocst: &Arc<Ocst>) -> Self {
        Self::new(ocst, USUAL_ALPHA, USUAL_BETA)
    }

    /// With all weights in a table, for a search that asks for each many times.
    pub fn tabulated(self) -> Arc<dyn Rating> {
        let weights = self.ocst.graph.edges.iter().map(|&edge| self.weight(edge)).collect();
        Arc::new(Self { weights, ..self })
    }

    /// As a share of the longest edge.
    fn length(&self, edge: Edge) -> f64 {
        self.ocst.graph.length(edge) / self.longest
    }

    /// As a share of the largest angle. None within the inner circle.
    fn angle(&self, edge: Edge) -> Option<f64> {
        let geometry = self.ocst.geometry.as_ref()?;
        (geometry.offset(edge) >= self.radius).then(|| geometry.angle(edge) / self.widest)
    }

    pub fn weight(&self, edge: Edge) -> f64 {
        let length = self.length(edge);
        self.angle(edge).map_or(length, |angle| self.alpha * length + (1.0 - self.alpha) * angle)
    }
}

impl Rating for Orientation {
    fn rate(&self, edge: Edge, _: &[Edge]) -> f64 {
        self.weights.get(self.ocst.graph.index(edge)).copied().unwrap_or_else(|| self.weight(edge))
    }

    fn terms(&self, edge: Edge, _: &[Edge]) -> Rule {
        Rule::Oriented { alpha: self.alpha, length: self.length(edge), angle: self.angle(edge) }
    }

    fn circle(&self) -> Option<f64> {
        (self.ocst.geometry.is_some() && self.alpha < 1.0).then_some(self.radius)
    }
}

impl Scores for Orientation {}
