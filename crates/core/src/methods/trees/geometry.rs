//! Where an edge points (Steitz 2012, section 2.2.3), and convex hulls.

use super::Edge;
use crate::order;

type Point = [f64; 2];

/// The nodes around their centre of gravity.
#[derive(Debug, Clone)]
pub struct Geometry {
    pub centre: Point,
    /// Relative to the centre.
    points: Vec<Point>,
}

fn norm([x, y]: Point) -> f64 {
    (x * x + y * y).sqrt()
}

impl Geometry {
    pub fn new(positions: &[Point]) -> Self {
        let centre = [0, 1]
            .map(|axis| positions.iter().map(|point| point[axis]).sum::<f64>() / positions.len() as f64);
        Self {
            centre,
            points: positions.iter().map(|point| [point[0] - centre[0], point[1] - centre[1]]).collect(),
        }
    }

    fn middle(&self, [a, b]: Edge) -> Point {
        [0, 1].map(|axis| (self.points[a][axis] + self.points[b][axis]) / 2.0)
    }

    /// From the centre to the middle of an edge, or with two equal ends, to a node.
    pub fn offset(&self, edge: Edge) -> f64 {
        norm(self.middle(edge))
    }

    /// In degrees: 0 for an edge that points at the centre, and 90 for one that runs around it.
    pub fn angle(&self, [a, b]: Edge) -> f64 {
        let [x, y] = self.middle([a, b]);
        let [dx, dy] = [0, 1].map(|axis| self.points[a][axis] - self.points[b][axis]);
        libm::atan2((x * dy - y * dx).abs(), (x * dx + y * dy).abs()).to_degrees()
    }

    /// The edges around some nodes, by Andrew's monotone chain, and the area within.
    pub fn hull(&self, nodes: &[usize]) -> (Vec<Edge>, f64) {
        let mut nodes = nodes.to_vec();
        for axis in [1, 0] {
            let keys: Vec<_> = nodes.iter().map(|&node| self.points[node][axis]).collect();
            nodes = order::rising(&keys).into_iter().map(|place| nodes[place]).collect();
        }
        let cross = |a: usize, b: usize| {
            self.points[a][0] * self.points[b][1] - self.points[a][1] * self.points[b][0]
        };
        let mut edges = Vec::new();
        for _ in 0..2 {
            let mut chain: Vec<usize> = Vec::new();
            for &node in &nodes {
                while matches!(chain[..], [.., a, b] if cross(a, b) + cross(b, node) + cross(node, a) <= 0.0)
                {
                    chain.pop();
                }
                chain.push(node);
            }
            edges.extend(chain.windows(2).map(|pair| [pair[0], pair[1]]));
            nodes.reverse();
        }
        let area = edges.iter().map(|&[a, b]| cross(a, b)).sum::<f64>().abs() / 2.0;
        (edges, area)
    }
}
