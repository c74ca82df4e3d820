//! The travelling salesman problem.

mod ants;
mod best;
mod best_directed;
mod checker;
mod clarke_wright;
mod examples;
mod greedy_edge;
mod held_karp;
mod insertion;
mod local_search;
mod model;
mod nearest_neighbour;
mod tree_tours;
mod two_opt;

use crate::{
    error::Result,
    graph::scatter::{scatter, to_map},
    model::{
        Document, Drawing, Ground, Group, Instance, MissingEdges, PageSpec, ProblemSpec, ROUTES, Rules,
        Settings, Solution, Words,
    },
    problems::common::{completion, depot_generator, drawing, printing},
    random::Random,
};

pub static PROBLEM: ProblemSpec = ProblemSpec {
    id: "tsp",
    name: "Travelling salesman",
    summary: "One round trip visits every city once. It is to be as short as possible.",
    family: ROUTES,
    words: Words { depot: "start", node: "city", group: "loop" },
    page: PageSpec {
        families: &["tours", "annealing"],
        prover: Some(held_karp::SOLVER.id),
        ..PageSpec::ROUTES
    },
    flags: &["routes"],
    solvers: &[
        &clarke_wright::SOLVER,
        &nearest_neighbour::SOLVER,
        &insertion::SOLVER,
        &greedy_edge::SOLVER,
        &tree_tours::DOUBLE_TREE,
        &tree_tours::CHRISTOFIDES,
        &two_opt::SOLVER,
        &local_search::SOLVER,
        &ants::SOLVER,
        &held_karp::SOLVER,
        &best::SOLVER,
    ],
    improver: "local-search",
    generator: &[depot_generator::NODES, depot_generator::LAYOUT, depot_generator::SEED],
    tsplib: Some(".tsp"),
    examples: examples::ALL,
    ..ProblemSpec::new(RULES)
};

const RULES: Rules = Rules {
    max_nodes: crate::limits::LARGE_NODES,
    ground: Ground::Directed,
    missing_edges: MissingEdges::CHARGED_ONCE,
    ..Rules::new(generate, checker::check, draw, complete, print)
};

fn generate(settings: &Settings) -> Document {
    let (nodes, layout) = (settings.count("nodes"), settings.text("layout"));
    let mut document = Document::new("", &format!("{layout}-{nodes}"));
    let points = scatter(&layout, nodes, None, &mut Random::new(settings.number("seed") as u64));
    document.set_points(points.into_iter().map(to_map));
    document
}

/// A tour is drawn as one route from the start, like the loops that it is built from. Edges are a path, or the parts of a tour to be.
fn draw(instance: &Instance, solution: &Solution) -> Drawing {
    if let Solution::Tree { edges } = solution {
        let mut is_told = vec![false; instance.nodes()];
        is_told[instance.document().depot] = true;
        let cities = edges.as_flattened().iter().copied();
        let nodes = cities.filter(|&city| !std::mem::replace(&mut is_told[city], true)).collect();
        let path =
            Group { nodes, length: instance.distances().total(edges), tint: Some(0), ..Group::default() };
        return Drawing { edges: edges.clone(), groups: vec![path], ..Drawing::default() };
    }
    let Solution::Tour { tour } = solution else { return drawing::routes(instance, solution) };
    let start = tour.iter().position(|&node| node == instance.document().depot).unwrap_or(0);
    let route = tour.iter().skip(start + 1).chain(&tour[..start]).copied().collect();
    drawing::routes(instance, &Solution::Routes { routes: vec![route] })
}

fn complete(instance: &Instance, edges: &[[usize; 2]]) -> Result<(Solution, usize)> {
    let routes = completion::routes(instance, edges)?;
    Ok(match routes.len() {
        0 | 1 => (Solution::Tour { tour: [vec![instance.document().depot], routes.concat()].concat() }, 0),
        loops => (Solution::Routes { routes }, loops - 1),
    })
}

fn print(instance: &Instance, solution: &Solution) -> Vec<String> {
    match solution {
        Solution::Tour { tour } => {
            vec![printing::line("tour", &printing::labels(instance.document(), tour, " "))]
        }
        _ => printing::routes(instance, solution),
    }
}
