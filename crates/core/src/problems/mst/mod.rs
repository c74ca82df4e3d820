//! The minimum spanning tree problem.

mod boruvka;
mod checker;
mod examples;
mod forest;
mod kruskal;
mod model;
mod prim;

use crate::{
    error::{Error, Result},
    graph::{Rounding, UnionFind, gabriel_edges},
    limits,
    model::{
        Document, Drawing, Feature, Ground, Group, Instance, Layer, MissingEdges, PageSpec, Param,
        ProblemSpec, Rules, Settings, Solution, TREES, Words,
    },
    problems::common::{completion, depot_generator::SEED, networks, printing, tree_generator},
};
use model::Graph;

/// How many candidate edges a step names.
const SHOWN_EDGES: usize = 5;

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "mst",
    name: "Minimum spanning tree",
    summary: "A tree joins all nodes, by any pairs of them or by the edges of a graph. Its length is to be as small as \
              possible. Unlike the other problems here, it is solved to the optimum by always taking a shortest edge.",
    family: TREES,
    words: Words { depot: "", node: "node", group: "tree" },
    cost_word: "length",
    solvers: &[&kruskal::SOLVER, &prim::SOLVER, &boruvka::SOLVER, &prim::BEST],
    generator: &[
        tree_generator::nodes(40, limits::LARGE_NODES),
        tree_generator::LAYOUT,
        Param::choice("edges", "Edges", "all", &["all", "near"])
            .help("Between any two nodes, or only between neighbours."),
        Param::choice("lengths", "Lengths", "exact", &["exact", "whole"])
            .help("Whole numbers are easier to do by hand."),
        SEED,
    ],
    page: PageSpec {
        families: &["minimumTrees"],
        features: &[Feature::EdgeLengths],
        prover: Some(prim::SOLVER.id),
        ..PageSpec::USUAL
    },
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    max_nodes: limits::LARGE_NODES,
    check_settings,
    prepare,
    identity,
    ground: Ground::Streets,
    missing_edges: MissingEdges::Unlisted,
    has_edge: |instance, edge| instance.model::<Graph>().edge(edge).is_some(),
    ..Rules::new(generate, checker::check, draw, completion::tree, printing::edges)
};

/// Random distances and the choice of near edges both go through all pairs.
fn check_settings(settings: &Settings) -> Result<()> {
    let takes_all_pairs = settings.text("layout") == "random" || settings.text("edges") == "near";
    if takes_all_pairs && settings.count("nodes") > limits::STREET_NODES {
        return Err(Error::new(
            format!("The layout random and the edges near take at most {} nodes.", limits::STREET_NODES),
            "Give fewer nodes, or choose another layout and all edges.",
        ));
    }
    Ok(())
}

fn generate(settings: &Settings) -> Document {
    let mut document = tree_generator::generate(settings, 100.0);
    if settings.text("edges") == "near" {
        document.edges = gabriel_edges(&Vec::from_iter(0..document.nodes()), |a, b| document.distance(a, b));
    }
    if settings.text("lengths") == "whole" {
        document.rounding = Rounding::Nint;
    }
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    networks::require_connected(document)?;
    Ok(document.unused(&["demands", "capacity", "traffic"]))
}

fn identity(document: &Document) -> Vec<f64> {
    let ends = document.edges.as_flattened().iter().map(|&node| node as f64);
    ends.chain(document.lengths.iter().copied()).collect()
}

/// Each tree of the forest is a group, and so is each node that is still alone.
fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let (graph, nodes) = (instance.model::<Graph>(), instance.nodes());
    let edges = solution.edges().unwrap_or_default().to_vec();
    let mut trees = UnionFind::new(nodes);
    edges.iter().for_each(|&[a, b]| _ = trees.join(a, b));
    let mut groups = vec![Group::default(); nodes];
    (0..nodes).for_each(|node| groups[trees.find(node)].nodes.push(node));
    for edge in edges.iter().filter_map(|&edge| graph.edge(edge)) {
        groups[trees.find(edge.edge[0])].length += edge.length;
    }
    groups.retain(|group| !group.nodes.is_empty());
    let layers = match &*graph {
        Graph::Complete(_) | Graph::Thinned(..) => Vec::new(),
        Graph::Sparse(streets) => vec![Layer::new("graph", streets.edges.clone())],
    };
    let length = groups.iter().fold(0.0, |sum, group| sum + group.length);
    Drawing { edges, groups, layers, partial_cost: Some(length), ..Drawing::default() }
}
