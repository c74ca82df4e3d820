//! Random instances, as the thesis makes them.

use crate::{
    graph::edge_set,
    methods::trees::prufer_tree,
    model::{Document, Pattern, PatternKind, Settings},
    problems::common::tree_generator,
    random::Random,
};

pub fn generate(settings: &Settings) -> Document {
    let mut document = tree_generator::generate(settings, 100.0);
    let seed = settings.number("seed") as u32;
    let density = settings.number("density");
    let is_geometric = settings.text("intercosts") == "geometric" && !document.x.is_empty();
    let (kind, scale) =
        if is_geometric { (PatternKind::Geometric, 20.0) } else { (PatternKind::Uniform, 100.0) };
    document.interplay = Some(Pattern { kind, seed, scale });
    document.weights = Some(["we", "wi"].map(|key| settings.number(key)));
    if density < 1.0 {
        let mut random = Random::new(u64::from(seed) + (1 << 32));
        let mut edges = prufer_tree(document.nodes(), &mut random);
        edges.extend(
            (0..document.nodes())
                .flat_map(|high| (0..high).map(move |low| [low, high]))
                .filter(|_| random.chance(density)),
        );
        document.edges = edge_set(&edges);
    }
    document
}
