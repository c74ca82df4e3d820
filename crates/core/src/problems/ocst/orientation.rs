//! An edge's weight and orientation in one number (Steitz 2012, eq. 2.4 and 2.5).

use crate::{
    methods::trees::{Compass, Edge, Graph, Rating, kruskal::Scores},
    model::{Instance, Param, Setup, facts::Rule},
};
use std::sync::Arc;

pub const ALPHA: Param = Param::number("alpha", "α · length", 0.7, [0.0, 1.0], 0.05).help(
    "At 1 only an edge's length counts, and at 0 only where it points. Without coordinates it is always 1.",
);
pub const BETA: Param = Param::number("beta", "β · inner circle", 0.3, [0.0, 1.0], 0.05)
    .help("Within this share of the radius, the angle is ignored.");

#[derive(Clone)]
pub struct Orientation {
    graph: Arc<Graph>,
    /// Only an instance with coordinates has directions.
    compass: Option<Compass>,
    alpha: f64,
    /// The radius of the inner circle, the longest edge and the largest angle.
    radius: f64,
    longest: f64,
    widest: f64,
}

impl Orientation {
    pub fn new(instance: &Instance, graph: &Arc<Graph>, alpha: f64, beta: f64) -> Self {
        let compass = (!instance.document().x.is_empty()).then(|| Compass::new(instance));
        let largest = |measure: &dyn Fn(Edge) -> f64| {
            graph.edges.iter().map(|&edge| measure(edge)).fold(f64::MIN_POSITIVE, f64::max)
        };
        let of_compass = |measure: fn(&Compass, Edge) -> f64| {
            compass.as_ref().map_or(1.0, |compass| largest(&|edge| measure(compass, edge)))
        };
        let (radius, widest) = (beta * of_compass(Compass::offset), of_compass(Compass::angle));
        Self {
            graph: Arc::clone(graph),
            longest: largest(&|edge| graph.length(edge)),
            compass,
            alpha,
            radius,
            widest,
        }
    }

    /// By the parameters `alpha` and `beta`.
    pub fn of(setup: &Setup, graph: &Arc<Graph>) -> Self {
        let [alpha, beta] = ["alpha", "beta"].map(|key| setup.settings.number(key));
        Self::new(setup.instance, graph, alpha, beta)
    }

    fn shares(&self, edge: Edge) -> (f64, Option<f64>) {
        let compass = self.compass.as_ref().filter(|compass| compass.offset(edge) >= self.radius);
        (self.graph.length(edge) / self.longest, compass.map(|compass| compass.angle(edge) / self.widest))
    }

    pub fn weight(&self, edge: Edge) -> f64 {
        let (length, angle) = self.shares(edge);
        angle.map_or(length, |angle| self.alpha * length + (1.0 - self.alpha) * angle)
    }

    /// The weights from a table.
    pub fn rating(&self) -> Rating {
        let graph = Arc::clone(&self.graph);
        let weights: Vec<_> = graph.edges.iter().map(|&edge| self.weight(edge)).collect();
        Arc::new(move |edge, _| weights[graph.index(edge)])
    }

    /// The inner circle's radius, if it matters.
    pub fn circle(&self) -> Option<f64> {
        self.compass.as_ref().filter(|_| self.alpha < 1.0).map(|_| self.radius)
    }
}

impl Scores for Orientation {
    fn initial(&self, edge: Edge) -> f64 {
        self.weight(edge)
    }

    fn rule(&self, edge: Edge, _: f64, _: Option<f64>) -> Rule {
        let (length, angle) = self.shares(edge);
        Rule::Oriented { alpha: self.alpha, length, angle }
    }
}
