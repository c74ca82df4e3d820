//! Connected facility location.

mod best;
mod checker;
mod drawing;
mod examples;
mod flip;
mod model;
mod peeling;
mod plan;
mod vns;

use crate::{
    error::{Error, Result},
    formats::{facilities, text},
    graph::UnionFind,
    limits::STREET_NODES as MAX_NODES,
    model::{
        Document, Format, Ground, Instance, Linking, Mode, NETWORKS, NodeColumn, NodeField, NodeKind,
        PageSpec, Param, ProblemSpec, ReadOptions, Rules, Settings, Solution, Words, check_limit,
    },
    problems::common::{
        depot_generator::{LAYOUT, SEED},
        networks, printing, tree_generator,
    },
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "confl",
    name: "Connected facilities",
    summary: "Some facilities are opened and joined to the root by a tree in a graph, and each customer is served by one of \
              them. Opening, tree and service together are to cost as little as possible.",
    family: NETWORKS,
    words: Words { depot: "root", node: "node", group: "facility" },
    page: PageSpec {
        // No solver has moves that could be foreseen by hand.
        modes: &[Mode::Edit, Mode::Build, Mode::Race],
        families: &["facilities", "annealing"],
        kinds: &[NodeKind::Junction, NodeKind::Customer, NodeKind::Facility],
        columns: &[NodeColumn::new("Opening cost", NodeField::OpeningCost).only_for(&[NodeKind::Facility])],
        linking: Linking::Facilities,
        build_hint: Some(
            "Follow the grey edges from the root. Each customer goes to the cheapest facility that you reach.",
        ),
        ..PageSpec::USUAL
    },
    flags: &["facilities"],
    solvers: &[&vns::SOLVER, &best::SOLVER],
    generator: &[
        tree_generator::nodes(90, MAX_NODES),
        LAYOUT,
        Param::number("opening", "Opening cost", 15.0, [0.0, 200.0], 1.0)
            .help("Its mean, on a map 100 wide."),
        SEED,
    ],
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    ground: Ground::Streets,
    prepare,
    require,
    identity: networks::identity,
    formats: &[Format { turn: 120, read: facilities::read }],
    has_edge: networks::has_street,
    fits_table: false,
    apply_flags,
    is_drawable,
    is_on_streets: |document, node| !document.kinds[node].is_customer(),
    ..Rules::new(generate, checker::check, drawing::draw, complete, print)
};

/// A quarter of the nodes are facilities, and a fifth are junctions.
fn generate(settings: &Settings) -> Document {
    let (mut document, mut random) = networks::scatter_around_root(settings);
    for node in 0..document.nodes() {
        let kind = match if node == 0 { 0 } else { random.below(20) } {
            0..5 => NodeKind::Facility,
            5..9 => NodeKind::Junction,
            _ => NodeKind::Customer,
        };
        let cost = (settings.number("opening") * random.between(0.5, 1.5)).round();
        document.kinds.push(kind);
        document.opening_costs.push(if kind == NodeKind::Facility && node > 0 { cost } else { 0.0 });
    }
    document
}

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let (nodes, root) = (document.nodes(), document.depot);
    check_limit("confl", nodes, MAX_NODES)?;
    let mut warnings = document.unused(&["capacity", "traffic"]);
    if document.facilities().is_empty() && !document.laid_out && document.assignment_costs.is_empty() {
        let is_customer =
            |node: usize| document.kinds.get(node).map_or(!node.is_multiple_of(3), |kind| kind.is_customer());
        let kind =
            |node| if node != root && is_customer(node) { NodeKind::Customer } else { NodeKind::Facility };
        document.kinds = (0..nodes).map(kind).collect();
        document.opening_costs = vec![networks::spacing(document); nodes];
        warnings.push("The instance has no facilities, so some nodes were made into ones.".to_owned());
    }
    document.kinds.resize(nodes, NodeKind::Junction);
    document.opening_costs.resize(nodes, 0.0);
    if document.kinds[root].is_customer() && !document.facilities().is_empty() {
        return Err(Error::new(
            format!("The root, node {}, is a customer.", document.label(root)),
            "Choose a facility or a junction.",
        ));
    }
    Ok(warnings)
}

fn require(instance: &Instance) -> Result<()> {
    let (document, streets) = (instance.document(), instance.streets());
    if document.facilities().is_empty() {
        let error = Error::new(
            "The graph comes without facilities.",
            "Give a facility file in OR-Library's form as well.",
        );
        return Err(error.asking("facilities", Vec::new()));
    }
    let reach = streets.paths(&[document.depot], &streets.lengths, None).length;
    match document.facilities().into_iter().any(|node| reach[node].is_finite()) {
        true => Ok(()),
        false => {
            Err(Error::new("No facility can be reached from the root.", "Add edges, or choose another root."))
        }
    }
}

/// Each customer goes to the cheapest facility that the edges join to the root, and those that have one are open.
fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let (document, mut parts) = (instance.document(), UnionFind::new(instance.nodes()));
    edges.iter().for_each(|&[a, b]| _ = parts.join(a, b));
    let is_joined = |node| parts.find(node) == parts.find(document.depot);
    let confl = instance.model::<model::Confl>();
    let cheapest = |(&customer, offers): (_, &Vec<model::Offer>)| {
        Some([customer, offers.iter().find(|offer| is_joined(offer.facility))?.facility])
    };
    let assignments: Vec<_> = confl.customers.iter().zip(&confl.offers).filter_map(cheapest).collect();
    let is_open = |node: &usize| *node == document.depot || assignments.iter().any(|pair| pair[1] == *node);
    let open = document.facilities().into_iter().filter(is_open).collect();
    Ok((Solution::Facilities { edges: edges.to_vec(), open, assignments }, 0))
}

fn apply_flags(document: &mut Document, options: &ReadOptions) -> Result<()> {
    let Some(file) = &options.facilities else { return Ok(()) };
    facilities::attach(document, &text::lines(&text::decode(file.as_bytes())?).collect::<Vec<_>>())
}

fn is_drawable(instance: &Instance, solution: &Solution) -> bool {
    let Solution::Facilities { edges, open, assignments } = solution else { return false };
    instance.are_edges(edges) && instance.are_nodes(open) && instance.are_nodes(assignments.as_flattened())
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    let mut lines = printing::edges(instance, solution);
    if let Solution::Facilities { open, assignments, .. } = solution {
        lines.extend(printing::served(instance.document(), "facility", open, assignments));
    }
    lines
}
