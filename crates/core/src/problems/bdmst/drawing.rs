//! A tree with its centre, its depths, a longest path and its backbone.

use super::model::Bdmst;
use crate::{
    methods::trees::{Geometry, Tree, analysis::backbone},
    model::{Drawing, Figure, Instance, Layer, Solution},
    problems::common::drawing,
};

pub fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::tree(instance, solution);
    if drawing.edges.is_empty() {
        return drawing;
    }
    let tree = Tree::new(instance.nodes(), &drawing.edges);
    let path = tree.longest_path();
    drawing.hubs = path[(path.len() - 1) / 2..=path.len() / 2].to_vec();
    let depths = tree.depths(&drawing.hubs);
    let deepest = instance.model::<Bdmst>().max_depth().min(path.len()).max(2);
    let shade = |depth: usize| (depth.saturating_sub(1) as f64 / (deepest - 1) as f64).min(1.0);
    drawing.shades = drawing.edges.iter().map(|&[a, b]| shade(depths[a].max(depths[b]))).collect();
    let (inner, links) = backbone(&tree);
    drawing.layers = vec![
        Layer::new("hull", Geometry::new(instance.positions()).hull(&inner).0),
        Layer::new("backbone", links),
        Layer::new("longest-path", path.windows(2).map(|pair| [pair[0], pair[1]]).collect()),
    ];
    drawing.figures = vec![Figure { name: "diameter", value: (path.len() - 1) as f64 }];
    drawing.legend = "Blue to orange is depth from the centre (■). Shaded: a longest path. Bold: the backbone, in its dashed hull.";
    drawing
}
