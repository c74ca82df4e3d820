//! An exact method for small instances. A tree grows from one node, and each branch takes or rules
//! out an edge that leaves it.

mod bound;

use super::{
    constructions::{BASE, FirstNode, ahuja_murty::AhujaMurty},
    model::Ocst,
    traffic,
    tree_improvement::TreeImprovement,
};
use crate::{
    graph::ShortestPaths,
    methods::trees::{Builder, Edge, Record, report_record, telling::tree_scene},
    model::{
        Effort, Layer, Lens, Observer, Progress, Scene, SmallExample, SolverGroup, SolverSpec,
        facts::{TreeFact, TreeMoveFact},
        line,
    },
    order::{self, is_better},
    random::Random,
    run::Solver,
};
use bound::{Branch, MAX_NODES};
use std::sync::Arc;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "branch-and-bound",
    name: "Branch and bound",
    summary: "Proves the optimum of a small instance. It grows a tree, taking or ruling out one edge at a time, and drops a branch as soon as a lower bound shows that it cannot beat the best tree known.",
    citation: "In the manner of Ahuja and Murty (1987), which Steitz (2012) uses in section 4.4.2. The bound is our own.",
    small: Some(SmallExample { example: "hamlet", settings: "" }),
    pseudocode: &[
        line("find a good tree by a heuristic", &["started", "centred", "added", "exchanged"]),
        line("while a branch is open:", &[]),
        line("  take an edge, or rule it out", &["branched"]),
        line("  bound the cost of any tree in the branch", &["branch-bounded"]),
        line("  if that cannot beat the best: drop it", &["branch-dropped"]),
        line("  else: split it on the next edge", &["branch-kept"]),
        line("no better tree exists", &["proved"]),
        line("return the best tree", &["finished"]),
    ],
    max_nodes: MAX_NODES,
    effort: Effort::Search,
    group: SolverGroup::Exact,
    pace: 3.0,
    start: |setup| Ok(Search::new(setup.instance.model()).boxed()),
    ..BASE
};

/// Ahuja and Murty's construction and improvement.
fn good_tree(ocst: &Arc<Ocst>, lens: &mut Lens) -> TreeImprovement {
    let empty = traffic::empty_tree(ocst);
    let show = |edges: &[Edge]| empty.scene_of(edges);
    let mut random = Random::default();
    let mut builder = AhujaMurty::new(ocst, FirstNode::Central);
    while !builder.follow(&mut random, lens, &show) {}
    let mut improvement = TreeImprovement::new(ocst, 0);
    improvement.load(builder.edges(), &mut random);
    while !improvement.is_done() {
        let cut = improvement.evaluate(&mut random);
        let fact = improvement.apply(&cut);
        if cut.improves {
            lens.step(|| (fact, improvement.current.scene()));
        }
    }
    improvement
}

/// A branch, and what is to be done with an edge in it.
#[derive(Clone)]
struct Decision {
    branch: Branch,
    edge: Edge,
    is_taken: bool,
    /// That of the branch.
    bound: f64,
}

#[derive(Clone)]
struct Search {
    ocst: Arc<Ocst>,
    shortest: ShortestPaths,
    open: Vec<Decision>,
    /// The latest.
    branch: Branch,
    record: Record,
}

impl Search {
    fn new(ocst: Arc<Ocst>) -> Self {
        let first = good_tree(&ocst, &mut Lens::off()).current;
        let busiest = order::lowest(first.tree.degrees().iter().map(|&degree| -(degree as f64)));
        Self {
            shortest: ShortestPaths::new(&ocst.graph.distances).completed(),
            ocst,
            open: Vec::new(),
            branch: Branch::new(busiest),
            record: Record { evaluations: 0, cost: first.cost, edges: first.tree.edges },
        }
    }

    /// The latest branch, over the best tree.
    fn branch_scene(&self) -> Scene {
        Scene {
            layers: vec![Layer::new("incumbent", self.record.edges.clone())],
            ..tree_scene(&self.branch.edges)
        }
    }

    /// Bounds the latest branch, and splits it unless it cannot win. Returns the bound.
    fn expand(&mut self, lens: &mut Lens) -> f64 {
        let terms = self.branch.bound(&self.ocst, &self.shortest);
        let bound = terms.total.min(f64::MAX);
        let best = self.record.cost;
        let scene = || self.branch_scene().costing(terms.inside);
        lens.step(|| {
            let nodes = self.branch.inside.clone();
            let between = terms.between().min(f64::MAX);
            (
                TreeMoveFact::BranchBounded { nodes, inside: terms.inside, outside: terms.outside, between },
                scene(),
            )
        });
        if !is_better(bound, best) {
            lens.step(|| (TreeMoveFact::BranchDropped { bound, best }, scene()));
        } else if let Some(edge) = terms.next {
            lens.step(|| (TreeMoveFact::BranchKept { bound, best, next: Some(edge) }, scene()));
            self.open.extend([false, true].map(|is_taken| Decision {
                branch: self.branch.clone(),
                edge,
                is_taken,
                bound,
            }));
        } else {
            lens.note_record();
            lens.step(|| (TreeMoveFact::BranchKept { bound, best, next: None }, scene()));
            self.record.offer(bound, &self.branch.edges);
        }
        self.record.evaluations += 1;
        bound
    }
}

impl Solver for Search {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        let best = self.record.cost;
        if self.record.evaluations == 0 {
            if lens.is_on() {
                good_tree(&self.ocst, lens);
            }
            self.expand(&mut Lens::off());
            observer.step(|| TreeFact::Started { cost: best });
            return Progress::Working;
        }
        let Some(Decision { branch, edge, is_taken, .. }) = self.open.pop() else {
            self.branch.edges.clear();
            observer.step(|| TreeFact::Proved { branches: self.record.evaluations });
            return Progress::Done;
        };
        self.branch = branch;
        if is_taken {
            self.branch.take(edge, self.ocst.graph.length(edge));
        } else {
            self.branch.rule_out(edge);
        }
        let bound = self.expand(lens);
        observer.step(|| TreeFact::Branched { edge, is_taken, bound, best });
        Progress::Working
    }

    fn lower_bound(&self) -> Option<f64> {
        // A bound is a sum of many products, whose rounding is far below this.
        let bounds = self.open.iter().map(|decision| decision.bound * (1.0 - 1e-11));
        (self.record.evaluations > 0).then(|| bounds.fold(self.record.cost, f64::min))
    }

    fn scene(&self) -> Scene {
        if self.branch.edges.is_empty() { Scene::of(self.solution()) } else { self.branch_scene() }
    }

    fn bytes(&self) -> usize {
        self.open.len() * size_of::<Decision>()
    }
}
