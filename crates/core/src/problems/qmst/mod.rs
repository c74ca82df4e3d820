//! The quadratic minimum spanning tree problem.

mod ampl;
mod annealing;
mod bee_colony;
mod best;
mod checker;
mod constructions;
mod edge_window;
mod evolutionary;
mod examples;
mod generator;
mod model;
mod rating;

use crate::{
    error::Result,
    methods::trees::Edge,
    model::{
        Document, Drawing, Feature, Figure, Format, Instance, Layer, MissingEdges, PageSpec, Param, Pattern,
        PatternKind, ProblemSpec, Rules, Solution, TREES, Words, check_limit,
    },
    problems::common::{completion, depot_generator::SEED, drawing, networks, printing, tree_generator},
};
use model::Qmst;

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
        families: &["trees", "annealing", "treeAnalysis"],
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
            .help("How much the edges' own lengths count. With 5 here and 1 below, the ratio r is 5."),
        Param::number("wi", "Weight of intercosts", 1.0, [0.0, 10.0], 0.5)
            .help("How much the costs of pairs of edges count. With 1 above and 5 here, the ratio r is 0.2."),
        Param::number("density", "Density", 1.0, [0.0, 1.0], 0.05)
            .help("The chance that an edge exists. The edges of one random tree always do."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    missing_edges: MissingEdges::Unlisted,
    prepare,
    identity,
    formats: &[Format { turn: 40, read: ampl::read }],
    has_edge: |instance, edge| instance.document().edge_index(edge).is_some(),
    ..Rules::new(generator::generate, checker::check, draw, completion::tree, printing::edges)
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    check_limit("qmst", document.nodes(), MAX_NODES)?;
    let mut warnings = document.unused(&["demands", "capacity", "traffic"]);
    if document.intercosts.is_empty() && document.interplay.is_none() {
        let reach = (0..document.nodes())
            .map(|node| document.distance(0, node))
            .filter(|distance| distance.is_finite())
            .fold(0.0, f64::max);
        let (kind, made_up) = if document.x.is_empty() {
            (PatternKind::Uniform, "they are drawn at random")
        } else {
            (PatternKind::Geometric, "crossings and sharp turns are charged")
        };
        document.interplay =
            Some(Pattern { kind, seed: 1, scale: (reach / 4.0).ceil().min(crate::limits::MAGNITUDE) });
        warnings.push(format!("The instance has no intercosts, so {made_up}."));
    }
    networks::require_connected(document)?;
    Ok(warnings)
}

fn identity(document: &Document) -> Vec<f64> {
    let ends = document.edges.iter().flatten().map(|&node| node as f64);
    ends.chain(document.intercosts.concat()).chain(document.weights.unwrap_or([1.0; 2])).collect()
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let document = instance.document();
    let mut drawing = drawing::tree(instance, solution);
    let cost = instance.model::<Qmst>().cost(&drawing.edges);
    drawing.partial_cost = Some(cost.total());
    drawing.figures = vec![
        Figure { name: "edges", value: cost.edges },
        Figure { name: "intercosts", value: cost.intercosts },
    ];
    drawing.layers.extend((!document.edges.is_empty()).then(|| Layer::new("graph", document.edges.clone())));
    drawing.legend = "Point at an edge to see what it costs with each of the others.";
    drawing
}

impl Instance {
    /// What an edge costs together with each of some others, weighted and in both orders. Empty
    /// unless this is a quadratic problem and all are edges of it.
    pub fn intercosts(&self, edge: Edge, others: &[Edge]) -> Vec<f64> {
        if self.problem().id != PROBLEM.id {
            return Vec::new();
        }
        let qmst = self.model::<Qmst>();
        let exists = |&[a, b]: &Edge| a.max(b) < self.nodes() && qmst.graph.has([a, b]);
        if !others.iter().chain([&edge]).all(exists) {
            return Vec::new();
        }
        others.iter().map(|&other| 2.0 * qmst.with(edge, &[other])).collect()
    }
}
