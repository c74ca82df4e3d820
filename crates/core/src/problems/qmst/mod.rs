//! The quadratic minimum spanning tree problem.

mod ampl;
mod annealing;
mod bee_colony;
mod best;
mod checker;
mod constructions;
mod costs;
mod edge_window;
mod evolutionary;
mod examples;

use crate::{
    error::Result,
    graph::UnionFind,
    methods::trees::{self, Edge},
    model::{
        Document, Drawing, Feature, Figure, Format, Instance, Layer, PageSpec, Param, Pattern, PatternKind,
        ProblemSpec, Rules, Settings, Solution, TREES, Words, check_limit, disconnected,
    },
    problems::common::{completion, depot_generator::SEED, drawing, printing, tree_generator},
    random::Random,
};

/// The potential costs take time in proportion to n⁴.
pub(crate) const MAX_NODES: usize = 250;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "qmst",
    name: "Quadratic spanning tree",
    summary: "A spanning tree pays for its edges, and also an intercost for every pair of them, in both orders. \
              The weighted sum of the two is to be as small as possible.",
    family: TREES,
    words: Words { depot: "", node: "node", group: "tree" },
    page: PageSpec {
        features: &[Feature::TreeAnalysis, Feature::CostWeights, Feature::Intercosts],
        ..PageSpec::USUAL
    },
    solvers: &[
        &constructions::KRUSKAL,
        &constructions::ROULETTE,
        &annealing::SOLVER,
        &evolutionary::SOLVER,
        &bee_colony::SOLVER,
        &edge_window::SOLVER,
        &best::SOLVER,
    ],
    generator: &[
        tree_generator::nodes(25, MAX_NODES),
        tree_generator::LAYOUT,
        Param::choice("intercosts", "Intercosts", "random", &["random", "geometric"])
            .help("Drawn between 0 and 100, or charged for crossings and sharp turns."),
        Param::number("we", "Weight of edges", 1.0, [0.0, 10.0], 0.5)
            .help("The thesis's r = 5 is 5 here and 1 below."),
        Param::number("wi", "Weight of intercosts", 1.0, [0.0, 10.0], 0.5)
            .help("The thesis's r = 0.2 is 1 above and 5 here."),
        Param::number("density", "Density", 1.0, [0.0, 1.0], 0.05)
            .help("The chance that an edge exists. The edges of one random tree always do."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    allows_missing_edges: true,
    prepare,
    identity,
    formats: &[Format { turn: 40, read: ampl::read }],
    has_edge: |instance, edge| instance.document().edge_index(edge).is_some(),
    ..Rules::new(generate, checker::check, draw, completion::tree, printing::edges)
};

fn generate(settings: &Settings) -> Document {
    let mut document = tree_generator::generate(settings, 100.0);
    let (seed, density) = (settings.number("seed") as u32, settings.number("density"));
    let is_geometric = settings.text("intercosts") == "geometric" && !document.x.is_empty();
    let (kind, scale) =
        if is_geometric { (PatternKind::Geometric, 20.0) } else { (PatternKind::Uniform, 100.0) };
    document.interplay = Some(Pattern { kind, seed, scale });
    document.weights = Some(["we", "wi"].map(|key| settings.number(key)));
    if density < 1.0 {
        let mut random = Random::new(u64::from(seed) + (1 << 32));
        let mut edges = trees::prufer_tree(document.nodes(), &mut random);
        edges.extend(
            (0..document.nodes())
                .flat_map(|high| (0..high).map(move |low| [low, high]))
                .filter(|_| random.chance(density)),
        );
        document.edges = crate::graph::edge_set(&edges);
    }
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    check_limit("qmst", document.nodes(), MAX_NODES)?;
    let mut warnings = document.unused(&["demands", "capacity", "traffic"]);
    if document.intercosts.is_empty() && document.interplay.is_none() {
        let reach = (0..document.nodes()).map(|node| document.distance(0, node)).fold(0.0, f64::max);
        let (kind, made_up) = if document.x.is_empty() {
            (PatternKind::Uniform, "they are drawn at random")
        } else {
            (PatternKind::Geometric, "crossings and sharp turns are charged")
        };
        document.interplay =
            Some(Pattern { kind, seed: 1, scale: (reach / 4.0).ceil().min(crate::limits::MAGNITUDE) });
        warnings.push(format!("The instance has no intercosts, so {made_up}."));
    }
    let mut parts = UnionFind::new(document.nodes());
    for &[a, b] in &document.edges {
        parts.join(a, b);
    }
    match (0..document.nodes()).find(|&node| !document.edges.is_empty() && parts.find(node) != parts.find(0))
    {
        None => Ok(warnings),
        Some(node) => Err(disconnected(&document.label(0), &document.label(node))),
    }
}

fn identity(document: &Document) -> Vec<f64> {
    let ends = document.edges.iter().flatten().map(|&node| node as f64);
    ends.chain(document.intercosts.concat()).chain(document.weights.unwrap_or([1.0; 2])).collect()
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let (mut drawing, document) = (drawing::tree(instance, solution), instance.document());
    let [own, others] = costs::Costs::new(instance).parts(&drawing.edges);
    drawing.partial_cost = Some(own + others);
    drawing.figures =
        vec![Figure { name: "edges", value: own }, Figure { name: "intercosts", value: others }];
    drawing.layers.extend((!document.edges.is_empty()).then(|| Layer::new("graph", document.edges.clone())));
    drawing.legend = "Point at an edge to see what it costs with each of the others.";
    drawing
}

impl Instance {
    /// What an edge costs together with each of some others, weighted and in both orders. Empty
    /// unless this is a quadratic problem and all are edges of it.
    pub fn intercosts(&self, edge: Edge, others: &[Edge]) -> Vec<f64> {
        let costs = (self.problem().id == PROBLEM.id).then(|| costs::Costs::new(self));
        let exist = |costs: &costs::Costs| {
            others.iter().chain([&edge]).all(|&[a, b]| a.max(b) < self.nodes() && costs.graph.has([a, b]))
        };
        costs.filter(exist).map_or(Vec::new(), |costs| {
            others.iter().map(|&other| 2.0 * costs.with(edge, &[other])).collect()
        })
    }
}
