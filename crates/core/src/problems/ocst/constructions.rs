//! The simple constructions, and the choice of one to start a search from.

use super::{
    CITATION, MAX_NODES,
    ahuja_murty::AhujaMurty,
    circle::with_circle,
    orientation::{ALPHA, BETA, Orientation},
    traffic::{self, Traffic},
};
use crate::{
    error::Result,
    methods::trees::{
        Builder, Compass, Edge, Graph, Grower, Growth, RandomTree, Sprout, Walker,
        kruskal::{Kruskal, Lengths, Pick, Scores},
    },
    model::{
        Instance, Line, Param, Params, Setup, SolverSpec, Stepper,
        facts::{Rule, TreeFact},
        line, params_of,
    },
    order,
    random::Random,
};
use std::sync::Arc;

const STARTS: &[&str] = &["random", "mst", "star", "oriented-greedy", "COH-R", "COH-C", "AM-R", "AM-C"];

pub const fn start_param(default: &'static str) -> Param {
    Param::choice("start", "Start from", default, STARTS).help("The construction that gives the first tree.")
}

pub const FIRST_NODE: Param = Param::choice("from", "First node", "centre", &["centre", "random"])
    .help("The node nearest the centre, or a random one.");

const KRUSKAL: &[Line] = &[
    line("start with no edges", &[]),
    line("until there is a tree:", &[]),
    line("  add the best edge that closes no cycle", &["added"]),
    line("return the tree", &["finished"]),
];

pub const BASE: SolverSpec = SolverSpec {
    citation: CITATION,
    max_nodes: MAX_NODES,
    ..SolverSpec::construction(|setup| grow(setup, "mst"))
};

pub static MST: SolverSpec = SolverSpec {
    id: "mst",
    name: "Minimum spanning tree",
    summary: "Kruskal's algorithm. It ignores the traffic, yet good communication trees share many of its edges.",
    pseudocode: KRUSKAL,
    ..BASE
};

pub static STAR: SolverSpec = SolverSpec {
    id: "star",
    name: "Best star",
    summary: "Links every node to one hub, the one for which that costs least. No path has more than two edges.",
    citation: "Palmer and Kershenbaum, as given in Fischer and Merz (2007), section 2.3.",
    pseudocode: &[
        line("find the cheapest hub", &["centred"]),
        line("link every other node to it", &["added"]),
        line("return the tree", &["finished"]),
    ],
    start: |setup| grow(setup, "star"),
    ..BASE
};

pub static RANDOM: SolverSpec = SolverSpec {
    id: "random-tree",
    name: "Random tree",
    summary: "Decodes a random Prüfer number, which makes every tree equally likely. It shows how bad chance is.",
    pseudocode: &[
        line("draw n − 2 nodes: a Prüfer number", &[]),
        line("join each to the lowest leaf left", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    start: |setup| grow(setup, "random"),
    ..BASE
};

pub static ORIENTED_GREEDY: SolverSpec = SolverSpec {
    id: "oriented-greedy",
    name: "Oriented greedy",
    summary: "Kruskal's algorithm with a weight that favours edges which are short and point at the centre.",
    params: &[ALPHA, BETA],
    pseudocode: KRUSKAL,
    start: |setup| grow_oriented(setup, "oriented-greedy"),
    ..BASE
};

pub static CENTRE_ORIENTED: SolverSpec = SolverSpec {
    id: "center-oriented",
    name: "Centre-oriented (COH)",
    summary: "Takes the nodes from the centre outwards, and links each to the tree by the edge that best combines being short with pointing at the centre.",
    params: &[ALPHA, BETA, FIRST_NODE],
    pseudocode: &[
        line("start at the first node", &["centred"]),
        line("for each other node, the nearest to it first:", &[]),
        line("  link it by its edge of lowest weight", &["added"]),
        line("return the tree", &["finished"]),
    ],
    randomised: true,
    alias: |name| first_node_alias("COH", name),
    start: |setup| {
        grow_oriented(setup, if setup.settings.text("from") == "random" { "COH-R" } else { "COH-C" })
    },
    ..BASE
};

/// `COH-R`, `AM-C` and the like.
pub fn first_node_alias(method: &str, name: &str) -> Option<Params> {
    match name.to_ascii_uppercase().strip_prefix(method)? {
        "-R" => Some(params_of("from=random")),
        "-C" => Some(Params::new()),
        _ => None,
    }
}

pub fn grow(setup: &Setup, name: &str) -> Result<Box<dyn Stepper>> {
    let walker = traffic::walker(setup.instance);
    Ok(Grower::start(builder(name, setup.instance, &walker, None), walker.erased(), setup.seed))
}

fn grow_oriented(setup: &Setup, name: &str) -> Result<Box<dyn Stepper>> {
    let walker = traffic::walker(setup.instance);
    let orientation = Orientation::of(setup, &walker.graph);
    let circle = orientation.circle();
    Ok(with_circle(
        Grower::start(builder(name, setup.instance, &walker, Some(orientation)), walker.erased(), setup.seed),
        circle,
    ))
}

/// The construction that the parameter `start` names.
pub fn sprout(setup: &Setup, walker: &Walker<Traffic>) -> Sprout {
    let name = setup.settings.text("start");
    Sprout::new((name != "random").then(|| builder(&name, setup.instance, walker, None)))
}

pub fn builder(
    name: &str,
    instance: &Instance,
    walker: &Walker<Traffic>,
    orientation: Option<Orientation>,
) -> Box<dyn Builder> {
    let graph = &walker.graph;
    let orientation = || orientation.unwrap_or_else(|| Orientation::new(instance, graph, 0.7, 0.3));
    let outwards =
        |link| Box::new(Outwards { graph: Arc::clone(graph), link, order: Vec::new(), edges: Vec::new() });
    match name {
        "mst" => Kruskal::boxed(graph, Lengths(Arc::clone(graph)), Pick::Lowest),
        "oriented-greedy" => Kruskal::boxed(graph, orientation(), Pick::Lowest),
        "star" => outwards(Link::Hub(Arc::clone(&walker.costing.totals))),
        "COH-R" => outwards(Link::Oriented(orientation(), None)),
        "COH-C" => outwards(Link::Oriented(orientation(), Some(remoteness(instance)))),
        "AM-R" => Box::new(AhujaMurty::new(walker, None)),
        "AM-C" => Box::new(AhujaMurty::new(walker, order::rising(&remoteness(instance)).first().copied())),
        _ => RandomTree::boxed(graph),
    }
}

/// Each node's distance from the centre or, without coordinates, from all other nodes.
fn remoteness(instance: &Instance) -> Vec<f64> {
    let nodes = 0..instance.nodes();
    if instance.document().x.is_empty() {
        return nodes
            .clone()
            .map(|node| nodes.clone().map(|other| instance.distances().get(node, other)).sum())
            .collect();
    }
    let compass = Compass::new(instance);
    nodes.map(|node| compass.offset([node, node])).collect()
}

#[derive(Clone)]
enum Link {
    /// With each node's total traffic.
    Hub(Arc<[f64]>),
    /// With each node's remoteness; without, the distance from a random node stands in.
    Oriented(Orientation, Option<Vec<f64>>),
}

/// Links the nodes one by one, from a first node outwards.
#[derive(Clone)]
struct Outwards {
    graph: Arc<Graph>,
    link: Link,
    order: Vec<usize>,
    edges: Vec<Edge>,
}

impl Outwards {
    fn plan(&self, random: &mut Random) -> Vec<usize> {
        let (graph, nodes) = (&self.graph, 0..self.graph.nodes);
        let from = |first: usize| {
            nodes.clone().map(|node| if node == first { -1.0 } else { graph.length([first, node]) }).collect()
        };
        order::rising(&match &self.link {
            Link::Oriented(_, Some(remoteness)) => remoteness.clone(),
            Link::Oriented(_, None) => from(random.below(graph.nodes)),
            Link::Hub(totals) => {
                let cost = |hub| nodes.clone().map(|node| graph.length([hub, node]) * totals[node]).sum();
                from(order::rising(&nodes.clone().map(cost).collect::<Vec<f64>>())[0])
            }
        })
    }
}

impl Builder for Outwards {
    fn advance(&mut self, random: &mut Random) -> Growth {
        if self.order.is_empty() {
            self.order = self.plan(random);
            return Growth::Step(TreeFact::Centred {
                nodes: vec![self.order[0]],
                is_random: matches!(self.link, Link::Oriented(_, None)),
            });
        }
        let (linked, waiting) = self.order.split_at(self.edges.len() + 1);
        let Some(&node) = waiting.first() else { return Growth::Done };
        let (edge, rule) = match &self.link {
            Link::Hub(totals) => ([linked[0], node], Rule::Spoke { traffic: totals[node] }),
            Link::Oriented(orientation, _) => {
                let edge = [
                    linked[order::lowest(linked.iter().map(|&other| orientation.weight([other, node])))],
                    node,
                ];
                (edge, orientation.rule(edge, 0.0, None))
            }
        };
        self.edges.push(edge);
        Growth::Step(TreeFact::Added { edge, length: self.graph.length(edge), rule })
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    /// Only an edge from the tree to the node whose turn it is.
    fn weigh(&self, [a, b]: Edge) -> Option<Rule> {
        let (linked, waiting) = self.order.split_at_checked(self.edges.len() + 1)?;
        let [from, node] = [[a, b], [b, a]]
            .into_iter()
            .find(|[from, node]| linked.contains(from) && waiting.first() == Some(node))?;
        match &self.link {
            Link::Hub(totals) => (from == linked[0]).then_some(Rule::Spoke { traffic: totals[node] }),
            Link::Oriented(orientation, _) => Some(orientation.rule([from, node], 0.0, None)),
        }
    }

    fn duplicate(&self) -> Box<dyn Builder> {
        Box::new(self.clone())
    }
}
