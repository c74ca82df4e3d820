//! The bounded-diameter minimum spanning tree problem.

mod best;
mod centred;
mod checker;
mod estein;
mod examples;
mod ottc;
mod roots;
mod savings_tree;
mod solvers;

use crate::{
    error::{Error, Result},
    limits,
    methods::trees::{Compass, Tree, analysis::backbone},
    model::{
        Document, Drawing, Figure, Format, Instance, Layer, PageSpec, Param, ProblemSpec, ReadOptions,
        Relaxation, Rules, Settings, Solution, TREES, Words,
    },
    problems::common::{
        completion,
        depot_generator::{LAYOUT, SEED},
        drawing, printing, tree_generator,
    },
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "bdmst",
    name: "Bounded-diameter tree",
    summary: "A spanning tree in which no path has more than D edges. Its length is to be as small as possible.",
    family: TREES,
    words: Words { depot: "", node: "node", group: "tree" },
    page: PageSpec::TREE,
    flags: &["diameter"],
    solvers: &[&solvers::NSTC, &solvers::STC, &solvers::CBTC, &solvers::RTC, &solvers::OTTC, &best::SOLVER],
    generator: &[
        tree_generator::nodes(100, limits::NODES),
        LAYOUT,
        Param::integer("diameter", "Diameter", 10, [2, limits::NODES as u32])
            .help("The most edges on a path."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    allows_missing_edges: true,
    prepare,
    require,
    identity: |document| vec![document.diameter.unwrap_or(0.0)],
    relax: Some(Relaxation::minimum_spanning_tree),
    formats: &[Format { turn: 80, read: estein::read }],
    apply_flags,
    ..Rules::new(generate, checker::check, draw, completion::tree, printing::edges)
};

fn generate(settings: &Settings) -> Document {
    Document { diameter: Some(settings.number("diameter")), ..tree_generator::generate(settings, 1.0) }
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    match document
        .diameter
        .filter(|bound| !(*bound >= 2.0 && bound.fract() == 0.0 && *bound <= limits::MAGNITUDE))
    {
        None => Ok(document.unused(&["demands", "capacity", "traffic", "edges"])),
        Some(bound) => Err(Error::new(
            format!("The bound on the diameter is {bound}."),
            "Give a whole number of at least 2: even a star has paths of two edges.",
        )),
    }
}

fn require(instance: &Instance) -> Result<()> {
    let missing = Error::new(
        "The file gives no bound on the diameter.",
        "Give the most edges that a path may have, 2 or more.",
    );
    instance
        .document()
        .diameter
        .map(drop)
        .ok_or_else(|| missing.asking("diameter", ["5", "10", "15", "20"].map(String::from).into()))
}

/// No tree has a longer path than n − 1 edges, so a larger bound says no more.
fn bound(instance: &Instance) -> usize {
    instance.document().diameter.unwrap_or(2.0).min(2.0 * instance.nodes() as f64).max(2.0) as usize
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let mut drawing = drawing::tree(instance, solution);
    let tree = Tree::new(instance.nodes(), &drawing.edges);
    let path = tree.longest_path();
    if drawing.edges.is_empty() {
        return drawing;
    }
    drawing.hubs = path[(path.len() - 1) / 2..=path.len() / 2].to_vec();
    let (mut depths, mut frontier) = (vec![usize::MAX; instance.nodes()], drawing.hubs.clone());
    for depth in 0..path.len() {
        frontier.iter().for_each(|&node| depths[node] = depth);
        frontier = frontier
            .iter()
            .flat_map(|&node| tree.neighbours(node))
            .filter(|&next| depths[next] == usize::MAX)
            .collect();
    }
    let deepest = (bound(instance) / 2).min(path.len()).max(2);
    drawing.shades = drawing
        .edges
        .iter()
        .map(|&[a, b]| (depths[a].max(depths[b]).saturating_sub(1) as f64 / (deepest - 1) as f64).min(1.0))
        .collect();
    let (inner, links) = backbone(&tree);
    drawing.layers = vec![
        Layer::new("hull", Compass::new(instance).hull(&inner).0),
        Layer::new("backbone", links),
        Layer::new("longest-path", path.windows(2).map(|pair| [pair[0], pair[1]]).collect()),
    ];
    drawing.figures = vec![Figure { name: "diameter", value: (path.len() - 1) as f64 }];
    drawing.legend = "Blue to orange is depth from the centre (■). Shaded: a longest path. Bold: the backbone, in its dashed hull.";
    drawing
}

fn apply_flags(document: &mut Document, options: &ReadOptions) -> Result<()> {
    document.diameter = options.diameter.or(document.diameter);
    Ok(())
}
