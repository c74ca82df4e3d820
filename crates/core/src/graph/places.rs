//! Where the nodes lie, for a spatial index: in a space in which a gap between two boxes bounds the distance across it.

use super::{Metric, Rounding};
use crate::order::larger;
use std::sync::Arc;

/// In the plane z = 0, or for the globe on a sphere of radius 1.
pub(super) type Position = [f64; 3];

#[derive(Clone, Default)]
pub struct Places {
    /// Empty if the distances do not come from coordinates.
    pub(super) points: Arc<[[f64; 2]]>,
    pub(super) metric: Metric,
    pub(super) rounding: Rounding,
    /// The node that costs nothing to reach from anywhere: the depot of open routes.
    pub(super) free: Option<usize>,
}

impl Places {
    pub fn new(x: &[f64], y: &[f64], metric: Metric, rounding: Rounding, free: Option<usize>) -> Self {
        Self { points: x.iter().zip(y).map(|(&x, &y)| [x, y]).collect(), metric, rounding, free }
    }

    pub(super) fn are_known(&self) -> bool {
        !self.points.is_empty()
    }

    #[inline]
    pub(super) fn is_free(&self, node: usize) -> bool {
        self.free == Some(node)
    }

    pub(super) fn position(&self, node: usize) -> Position {
        let [x, y] = self.points.get(node).copied().unwrap_or_default();
        self.metric.radians([x, y]).map_or([x, y, 0.0], |[longitude, latitude]| {
            let parallel = libm::cos(latitude);
            [parallel * libm::cos(longitude), parallel * libm::sin(longitude), libm::sin(latitude)]
        })
    }

    /// A number that orders as the distance before rounding does, for positions so far apart along each axis.
    #[inline(always)]
    pub(super) fn span(&self, [x, y, z]: Position) -> f64 {
        match self.metric {
            Metric::Manhattan => x.abs() + y.abs(),
            Metric::Maximum => larger(x.abs(), y.abs()),
            _ => x * x + y * y + z * z,
        }
    }

    /// A lower bound on the rounded distance. In a plane it is reached, so that it also serves among ties.
    pub(super) fn at_least(&self, gaps: Position) -> f64 {
        match self.metric {
            // A chord is shorter than its arc. The margin, in kilometres, is for the error of an arc cosine near 1.
            Metric::Geo | Metric::GreatCircle => {
                self.rounding.apply(larger(0.0, 6371.0 * self.span(gaps).sqrt() - 1e-3))
            }
            metric => metric.rounded([0.0; 2], [gaps[0], gaps[1]], self.rounding),
        }
    }
}

#[cfg(test)]
pub(super) mod samples {
    use super::*;
    use crate::{
        graph::{Distances, scatter::scatter},
        random::Random,
    };

    /// Every metric and rounding on spread, tied, coincident and collinear points, some of them with open routes. On the
    /// globe, they reach over the date line and up to a pole.
    pub fn all(nodes: usize) -> impl Iterator<Item = Distances> {
        use {Metric::*, Rounding::*};
        type Shape = fn([f64; 2]) -> [f64; 2];
        let shapes: [(&str, Shape); 5] = [
            ("clustered", |[x, y]| [360.0 * x - 180.0, 90.0 * y]),
            ("grid", |[x, y]| [10.0 * x, 10.0 * y]),
            ("uniform", |[x, y]| [(3.0 * x).floor(), (2.0 * y).floor()]),
            ("uniform", |[x, _]| [7.0, 40.0 * x]),
            ("rings", |[x, y]| [0.05 * x, 0.05 * y]),
        ];
        let measures = [Euclidean, Manhattan, Maximum, Att, Geo, GreatCircle]
            .into_iter()
            .flat_map(|metric| [Exact, Nint, Ceil, Tenths].map(|rounding| (metric, rounding)));
        let cases = measures.flat_map(move |measure| shapes.map(|shape| (measure, shape)));
        cases.zip(0..).map(move |(((metric, rounding), (layout, shape)), seed)| {
            let points = scatter(layout, nodes, None, &mut Random::new(seed));
            let (x, y): (Vec<_>, Vec<_>) = points.into_iter().map(shape).map(|[x, y]| (x, y)).unzip();
            let free = (seed % 3 == 0).then_some(100);
            let places = Places::new(&x, &y, metric, rounding, free);
            let distance = move |from: usize, to: usize| match from == to || free == Some(to) {
                true => 0.0,
                false => metric.rounded([x[from], y[from]], [x[to], y[to]], rounding),
            };
            Distances::new(nodes, distance).with_roads(free.is_some(), f64::INFINITY).at(places)
        })
    }
}
