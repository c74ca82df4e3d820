//! An exact method for small instances. A tree grows from one node, and each branch takes or rules
//! out an edge that leaves it.

use super::{
    constructions::{BASE, builder},
    edge_exchange::Improver,
    traffic::{self, Traffic},
};
use crate::{
    graph::ShortestPaths,
    methods::trees::{Edge, Graph, Record, Sprout, report_record},
    model::{Effort, Observer, Progress, Scene, Solution, SolverSpec, facts::TreeFact, line},
    order::{self, is_better},
    random::Random,
    run::Solver,
};
use std::sync::Arc;

const MAX_NODES: usize = 14;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "branch-and-bound",
    name: "Branch and bound",
    summary: "Proves the optimum of a small instance. It grows a tree, taking or ruling out one edge at a time, and drops a branch as soon as a lower bound shows that it cannot beat the best tree known.",
    citation: "In the manner of Ahuja and Murty (1987), which Steitz (2012) uses in section 4.4.2. The bound is our own.",
    pseudocode: &[
        line("find a good tree by a heuristic", &["started"]),
        line("while a branch is open:", &[]),
        line("  take an edge, or rule it out; bound the rest", &["branched"]),
        line("  drop the branch if it cannot win", &[]),
        line("no better tree exists", &["proved"]),
        line("return the best tree", &["finished"]),
    ],
    max_nodes: MAX_NODES,
    effort: Effort::Search,
    pace: 3.0,
    start: |setup| {
        let walker = traffic::walker(setup.instance);
        let (graph, traffic) = (Arc::clone(&walker.graph), walker.costing.clone());
        let (mut sprout, mut random) =
            (Sprout::new(Some(builder("AM-C", setup.instance, &walker, None))), Random::default());
        let first = std::iter::repeat_with(|| sprout.advance(&graph, &mut random))
            .flatten()
            .next()
            .unwrap_or_default();
        let mut improver = Improver::new(walker, 0);
        improver.load(&first, &mut random);
        while !improver.is_done() {
            improver.cut_next(&mut random);
        }
        let record =
            Record { evaluations: 0, cost: improver.walker.cost, edges: improver.walker.tree.edges.clone() };
        let root = order::lowest(improver.walker.tree.degrees().iter().map(|&degree| -(degree as f64)));
        let shown = Branch {
            inside: vec![root],
            edges: Vec::new(),
            ruled_out: [0; MAX_NODES],
            paths: [[0.0; MAX_NODES]; MAX_NODES],
        };
        Ok(Search {
            shortest: ShortestPaths::new(&graph.distances).completed(),
            graph,
            traffic,
            open: Vec::new(),
            shown,
            record,
        }
        .boxed())
    },
    ..BASE
};

#[derive(Clone)]
struct Branch {
    inside: Vec<usize>,
    edges: Vec<Edge>,
    /// For each node inside, a bit for each neighbour that it may not get.
    ruled_out: [u16; MAX_NODES],
    /// Between the nodes inside, along the tree.
    paths: [[f64; MAX_NODES]; MAX_NODES],
}

#[derive(Clone)]
struct Search {
    graph: Arc<Graph>,
    traffic: Traffic,
    shortest: ShortestPaths,
    /// A branch, and the decision that is to be made in it.
    open: Vec<(Branch, Edge, bool)>,
    shown: Branch,
    record: Record,
}

impl Search {
    /// A lower bound, and the edge to decide on next.
    ///
    /// Pairs inside are exact, and pairs outside take their shortest path. An outside node reaches the
    /// whole tree through one node of it, so it pays at least what the best such gate would cost.
    fn bound(&self, branch: &Branch) -> (f64, Option<Edge>) {
        let Branch { inside, ruled_out, paths, .. } = branch;
        let outside: Vec<_> = (0..self.graph.nodes).filter(|node| !inside.contains(node)).collect();
        let among = |nodes: &[usize], length: &dyn Fn(usize, usize) -> f64| -> f64 {
            let pairs =
                (0..nodes.len()).flat_map(|first| nodes[..first].iter().map(move |&b| (nodes[first], b)));
            pairs.map(|(a, b)| self.traffic.requirements(a)[b] * length(a, b)).sum()
        };
        let mut bound = among(inside, &|a, b| paths[a][b]) + among(&outside, &|a, b| self.shortest.get(a, b));
        let mut next = (f64::INFINITY, None);
        for &node in &outside {
            let row = self.traffic.requirements(node);
            let traffic: f64 = inside.iter().map(|&member| row[member]).sum();
            let mut cheapest = f64::INFINITY;
            for &gate in inside {
                let exits = outside.iter().filter(|&&exit| ruled_out[gate] >> exit & 1 == 0);
                let Some(reach) = exits
                    .map(|&exit| self.graph.length([gate, exit]) + self.shortest.get(exit, node))
                    .reduce(f64::min)
                else {
                    continue;
                };
                cheapest = cheapest.min(
                    traffic * reach
                        + inside.iter().map(|&member| row[member] * paths[member][gate]).sum::<f64>(),
                );
                if ruled_out[gate] >> node & 1 == 0 && self.graph.length([gate, node]) < next.0 {
                    next = (self.graph.length([gate, node]), Some([gate, node]));
                }
            }
            bound += cheapest;
        }
        (bound, next.1)
    }

    /// Returns the bound.
    fn expand(&mut self, branch: Branch) -> f64 {
        let (bound, next) = self.bound(&branch);
        if is_better(bound, self.record.cost) {
            match next {
                Some(edge) => {
                    self.open.extend([false, true].map(|is_taken| (branch.clone(), edge, is_taken)))
                }
                None => _ = self.record.offer(bound, &branch.edges),
            }
        }
        self.record.evaluations += 1;
        self.shown = branch;
        bound
    }
}

impl Solver for Search {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let best = self.record.cost;
        if self.record.evaluations == 0 {
            self.expand(self.shown.clone());
            observer.step(|| TreeFact::Started { cost: best });
            return Progress::Working;
        }
        let Some((mut branch, edge @ [gate, node], is_taken)) = self.open.pop() else {
            self.shown.edges.clear();
            observer.step(|| TreeFact::Proved { branches: self.record.evaluations });
            return Progress::Done;
        };
        if is_taken {
            for &member in &branch.inside {
                branch.paths[member][node] = branch.paths[member][gate] + self.graph.length(edge);
                branch.paths[node][member] = branch.paths[member][node];
            }
            branch.inside.push(node);
            branch.edges.push(edge);
        } else {
            branch.ruled_out[gate] |= 1 << node;
        }
        let bound = self.expand(branch).min(f64::MAX);
        observer.step(|| TreeFact::Branched { edge, is_taken, bound, best });
        Progress::Working
    }

    fn scene(&self) -> Scene {
        if self.shown.edges.is_empty() {
            return Scene::of(self.solution());
        }
        let layers = vec![crate::model::Layer::new("incumbent", self.record.edges.clone())];
        Scene { layers, ..Scene::of(Solution::Tree { edges: self.shown.edges.clone() }) }
    }

    fn bytes(&self) -> usize {
        self.open.len() * size_of::<Branch>()
    }
}
