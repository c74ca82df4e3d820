//! The measures by which the thesis tells good trees from minimal and random ones.

use super::{Edge, Geometry, Tree, prufer_tree};
use crate::{
    graph::{difference, edge_set, minimum_spanning_tree},
    model::Instance,
    random::Random,
    run::Timeline,
};
use serde::Serialize;

const RANDOM_TREES: usize = 20;
const DEGREES: usize = 6;
const ANGLES: usize = 6;
const RINGS: usize = 5;

#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Profile {
    /// The shares of nodes of degree 1, 2, and so on; the last takes all higher ones.
    pub degrees: Vec<f64>,
    /// The shares of edges by orientation, in equal ranges from 0° to 90°.
    pub angles: Vec<f64>,
    /// The mean degree in rings of equal width around the centre.
    pub degree_by_ring: Vec<f64>,
    /// The sum, over all pairs of nodes, of the number of edges between them.
    pub wiener: f64,
    pub diameter: f64,
    /// The number of edges that the minimum spanning tree lacks.
    pub distance_to_mst: f64,
    /// Of the tree without its leaves: the nodes, the length and the area of the convex hull.
    pub backbone: [f64; 3],
}

/// Measures trees on one instance.
pub struct Analyst {
    instance: Instance,
    geometry: Geometry,
    mst: Vec<Edge>,
}

impl Analyst {
    pub fn new(instance: &Instance) -> Self {
        let nodes: Vec<_> = (0..instance.nodes()).collect();
        let mst = edge_set(&minimum_spanning_tree(&nodes, |a, b| instance.distances().get(a, b)));
        Self { instance: instance.clone(), geometry: Geometry::new(instance.positions()), mst }
    }

    /// The minimum spanning tree's profile, and the mean of some random trees'.
    pub fn yardsticks(&self) -> [Profile; 2] {
        let mut random = Random::default();
        let trees: Vec<_> =
            (0..RANDOM_TREES).map(|_| prufer_tree(self.instance.nodes(), &mut random)).collect();
        [self.profile(std::slice::from_ref(&self.mst)), self.profile(&trees)]
    }

    /// The mean over some forests.
    pub(crate) fn profile(&self, forests: &[Vec<Edge>]) -> Profile {
        let nodes = self.instance.nodes();
        let share = 1.0 / forests.len() as f64;
        let offsets: Vec<_> = (0..nodes).map(|node| self.geometry.offset([node, node])).collect();
        let reach = offsets.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let rings: Vec<_> =
            offsets.iter().map(|offset| ((offset / reach * RINGS as f64) as usize).min(RINGS - 1)).collect();
        let mut in_ring = [0.0; RINGS];
        rings.iter().for_each(|&ring| in_ring[ring] += 1.0);

        let mut sum = Profile {
            degrees: vec![0.0; DEGREES],
            angles: vec![0.0; ANGLES],
            degree_by_ring: vec![0.0; RINGS],
            ..Profile::default()
        };
        for edges in forests {
            let tree = Tree::new(nodes, edges);
            let degrees = tree.degrees();
            let mut whole = 0;
            for &node in &tree.order {
                whole = if tree.is_root(node) { tree.size[node] } else { whole };
                sum.wiener += share * tree.size[node] as f64 * (whole - tree.size[node]) as f64;
                sum.degree_by_ring[rings[node]] += share * degrees[node] as f64 / in_ring[rings[node]];
                if degrees[node] > 0 {
                    sum.degrees[degrees[node].min(DEGREES) - 1] += share / nodes as f64;
                }
            }
            for &edge in edges {
                sum.angles[((self.geometry.angle(edge) / 90.0 * ANGLES as f64) as usize).min(ANGLES - 1)] +=
                    share / edges.len() as f64;
            }
            sum.diameter += share * (tree.longest_path().len() - 1) as f64;
            sum.distance_to_mst += share * difference(&edge_set(edges), &self.mst).len() as f64;
            let (inner, links) = backbone(&tree);
            let measures =
                [inner.len() as f64, self.instance.distances().total(&links), self.geometry.hull(&inner).1];
            sum.backbone.iter_mut().zip(measures).for_each(|(sum, measure)| *sum += share * measure);
        }
        sum
    }
}

impl Timeline {
    /// Measures the tree on the map. None if the solutions are no trees.
    pub fn profile(&self, analyst: &Analyst) -> Option<Profile> {
        Some(analyst.profile(&[self.run().scene().solution.edges()?.to_vec()]))
    }
}

/// The nodes that are no leaves, and the edges between them.
pub(crate) fn backbone(tree: &Tree) -> (Vec<usize>, Vec<Edge>) {
    let degrees = tree.degrees();
    let links = tree.edges.iter().copied().filter(|edge| edge.iter().all(|&node| degrees[node] > 1));
    ((0..tree.nodes()).filter(|&node| degrees[node] > 1).collect(), links.collect())
}
