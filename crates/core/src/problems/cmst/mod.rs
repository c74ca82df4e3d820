//! The capacitated minimum spanning tree problem.

mod best;
mod checker;
mod construction;
mod esau_williams;
mod exact;
mod examples;
mod forest;
mod heuristic;
mod jothi_raghavachari;
mod model;
mod or_library;
mod searches;
mod sparse;
mod subtrees;

use crate::{
    error::Result,
    graph::branches,
    model::{
        Document, Drawing, Format, Group, Instance, MissingEdges, PageSpec, ProblemSpec, Relaxation, Rules,
        SAVINGS, Solution, Words,
    },
    problems::common::{completion, demands, depot_generator, printing},
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "cmst",
    name: "Capacitated spanning tree",
    summary: "Every terminal is wired to one root by a tree. No subtree that hangs from the root may carry more \
              demand than the capacity. The total length is to be as small as possible.",
    family: SAVINGS,
    words: Words { depot: "root", node: "terminal", group: "subtree" },
    page: PageSpec {
        families: &["tuning", "genetic", "annealing", "ruinAndRecreate", "treeAnalysis", "tradeOffs"],
        prover: Some(exact::SOLVER.id),
        ..PageSpec::TREE
    },
    flags: &["capacity"],
    solvers: &[
        &esau_williams::SOLVER,
        &jothi_raghavachari::SOLVER,
        &searches::GRID,
        &searches::TUNED,
        &searches::QUEEN_MOTHER,
        &searches::MASTER_SLAVE,
        &searches::MULTISTART,
        &exact::SOLVER,
        &best::SOLVER,
    ],
    generator: depot_generator::PARAMS,
    tsplib: Some(".vrp"),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    max_nodes: crate::limits::LARGE_NODES,
    missing_edges: MissingEdges::CHARGED_ONCE,
    prepare,
    require: demands::require_capacity,
    identity: demands::demand_identity,
    relax: Some(Relaxation::minimum_spanning_tree),
    formats: &[
        Format { turn: 60, read: or_library::read_collection },
        Format { turn: 130, read: or_library::read_fixed_width },
    ],
    ..Rules::new(depot_generator::generate, checker::check, draw, completion::gated_tree, printing::edges)
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let mut warnings = demands::fill_demands(document);
    demands::check_demands(document, document.capacity.unwrap_or(f64::INFINITY), "")?;
    if document.route_limit.is_some() {
        warnings
            .push("A tree has no routes, so the route limit and any service times are ignored.".to_owned());
    }
    Ok(warnings)
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let document = instance.document();
    let edges = solution.edges().unwrap_or_default().to_vec();
    let mut group_of = vec![0; document.nodes()];
    let mut groups = Vec::new();
    let mut is_linked = vec![false; document.nodes()];
    edges.iter().flatten().for_each(|&node| is_linked[node] = true);
    // A terminal that a search has lifted out is in no subtree.
    for nodes in
        branches(document.nodes(), &edges, document.depot).into_iter().filter(|nodes| is_linked[nodes[0]])
    {
        nodes.iter().for_each(|&node| group_of[node] = groups.len());
        let load = nodes.iter().map(|&node| document.demands[node]).sum();
        groups.push(Group { nodes, load, ..Group::default() });
    }
    for &[a, b] in &edges {
        groups[group_of[if a == document.depot { b } else { a }]].length += instance.distances().get(a, b);
    }
    Drawing { edges, groups, ..Drawing::default() }
}
