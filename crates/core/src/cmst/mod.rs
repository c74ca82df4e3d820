//! The capacitated minimum spanning tree problem.

mod best;
mod checker;
mod construction;
mod esau_williams;
mod forest;
mod heuristic;
mod jothi_raghavachari;
mod searches;
mod subtrees;

use crate::{
    catalogue::{ProblemSpec, Relaxation, Rules, Words},
    error::Result,
    graph::UnionFind,
    instance::{Document, Instance},
    run::{Drawing, Group},
    savings::{self, generator},
    solution::Solution,
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "cmst",
    name: "Capacitated spanning tree",
    summary: "Every terminal is wired to one root by a tree. No subtree that hangs from the root may carry more \
              demand than the capacity. The total length is to be as small as possible.",
    words: Words { depot: "root", node: "terminal", group: "subtree" },
    flags: &["capacity"],
    solvers: &[
        &esau_williams::SOLVER,
        &jothi_raghavachari::SOLVER,
        &searches::GRID,
        &searches::TUNED,
        &searches::QUEEN_MOTHER,
        &searches::MASTER_SLAVE,
        &searches::MULTISTART,
        &best::SOLVER,
    ],
    generator: generator::PARAMS,
    rules: Rules {
        generate: generator::generate,
        prepare,
        require: savings::require_capacity,
        identity: savings::demand_identity,
        check: checker::check,
        draw,
        complete: crate::sketch::gated_tree,
        relax: Some(Relaxation::minimum_spanning_tree),
    },
};

fn prepare(document: &mut Document) -> Result<Vec<String>> {
    let mut warnings = savings::fill_demands(document);
    savings::check_demands(document, document.capacity.unwrap_or(f64::INFINITY))?;
    if document.route_limit.is_some() {
        warnings
            .push("A tree has no routes, so the route limit and any service times are ignored.".to_owned());
    }
    Ok(warnings)
}

fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    let document = instance.document();
    let edges = solution.edges().unwrap_or_default().to_vec();
    let mut subtrees = UnionFind::new(document.nodes());
    for &[a, b] in edges.iter().filter(|edge| !edge.contains(&document.depot)) {
        subtrees.join(a, b);
    }
    let mut groups = vec![Group::default(); document.nodes()];
    for node in document.customers() {
        let group = &mut groups[subtrees.find(node)];
        group.nodes.push(node);
        group.load += document.demands[node];
    }
    for &[a, b] in &edges {
        groups[subtrees.find(if a == document.depot { b } else { a })].length +=
            instance.distances().get(a, b);
    }
    groups.retain(|group| !group.nodes.is_empty());
    Drawing { edges, groups, ..Drawing::default() }
}
