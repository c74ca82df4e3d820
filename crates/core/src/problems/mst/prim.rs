//! Prim's algorithm: one tree grows, each time by the shortest edge that leaves it. It takes O(n²) on a complete
//! graph, and O(m log n) on others.

use super::{
    SHOWN_EDGES,
    forest::{Forest, report_forest},
    model::{Graph, keep_shorter, rank},
};
use crate::{
    model::{
        Fact, Observer, Progress, SolverGroup, SolverSpec,
        facts::{MinimumTreeFact, WeightedEdge},
        line,
    },
    run::Solver,
};
use std::collections::BTreeSet;

const ENTRY: SolverSpec = SolverSpec {
    id: "prim",
    name: "Prim",
    summary: "Grows one tree from the first node, each time by the shortest edge that leads to a node outside it.",
    citation: "Jarník (1930); Prim (1957), Bell System Technical Journal 36(6).",
    pseudocode: &[
        line("start a tree with one node", &["tree-planted"]),
        line("while some node is outside it:", &[]),
        line("  add the shortest edge that leaves the tree", &["tree-grown"]),
        line("return the tree", &["finished"]),
    ],
    group: SolverGroup::Exact,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        let (forest, nodes) = (Forest::new(setup.instance), setup.instance.nodes());
        let ranked = (!matches!(*forest.graph, Graph::Complete(_))).then(BTreeSet::new);
        Ok(Prim {
            forest,
            is_inside: vec![false; nodes],
            ways_in: vec![None; nodes],
            ranked,
            preferred: None,
        }
        .boxed())
    })
};

pub static SOLVER: SolverSpec = ENTRY;

pub static BEST: SolverSpec = SolverSpec {
    id: "best",
    name: "Best we have",
    summary: "Prim's algorithm. It finds the optimum, so there is nothing to search for.",
    takes_solution: true,
    ..ENTRY
};

const START: usize = 0;

#[derive(Clone)]
struct Prim {
    forest: Forest,
    is_inside: Vec<bool>,
    /// For each node outside the tree, the shortest edge from the tree to it.
    ways_in: Vec<Option<WeightedEdge>>,
    /// The ranks of those. In a complete graph they change too often for that to pay.
    ranked: Option<BTreeSet<(u64, usize, usize)>>,
    preferred: Option<WeightedEdge>,
}

impl Prim {
    fn take_in(&mut self, node: usize) {
        self.is_inside[node] = true;
        if let Some((way, ranked)) = self.ways_in[node].take().zip(self.ranked.as_mut()) {
            ranked.remove(&rank(&way));
        }
        let is_outside = |other: usize| !self.is_inside[other];
        self.forest.graph.for_edges_from(node, is_outside, |edge| {
            let way = &mut self.ways_in[edge.edge[1]];
            if let Some(ranked) = &mut self.ranked
                && way.is_none_or(|held| rank(&edge) < rank(&held) && ranked.remove(&rank(&held)))
            {
                ranked.insert(rank(&edge));
            }
            keep_shorter(way, edge);
        });
    }

    /// The shortest first.
    fn best_ways_in(&self, count: usize) -> Vec<WeightedEdge> {
        if let Some(ranked) = &self.ranked {
            return ranked
                .iter()
                .take(count)
                .filter_map(|&(_, a, b)| self.ways_in[a].or(self.ways_in[b]))
                .collect();
        }
        let mut best: Vec<WeightedEdge> = Vec::new();
        for way in self.ways_in.iter().flatten() {
            if best.get(count - 1).is_none_or(|worst| rank(way) < rank(worst)) {
                best.insert(best.partition_point(|better| rank(better) < rank(way)), *way);
                best.truncate(count);
            }
        }
        best
    }

    fn growth(&self, taken: WeightedEdge, rivals: Vec<WeightedEdge>) -> MinimumTreeFact {
        MinimumTreeFact::TreeGrown { taken, rivals, waiting: self.forest.trees() - 2 }
    }
}

impl Solver for Prim {
    report_forest!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if !self.is_inside[START] {
            self.take_in(START);
            observer.step(|| MinimumTreeFact::TreePlanted {
                node: START,
                offers: self.best_ways_in(SHOWN_EDGES),
            });
        } else if let Some((&shortest, rivals)) = self.best_ways_in(SHOWN_EDGES).split_first() {
            let shortest = self.preferred.take().unwrap_or(shortest);
            observer.step(|| self.growth(shortest, rivals.to_vec()));
            self.forest.add(shortest);
            self.take_in(shortest.edge[1]);
        }
        Progress::until(self.forest.is_spanning())
    }

    fn prefer(&mut self, [a, b]: [usize; 2]) {
        self.preferred = self.forest.graph.edge(if self.is_inside[a] { [a, b] } else { [b, a] });
    }

    fn weigh(&self, [a, b]: [usize; 2]) -> Option<Fact> {
        let is_inside = |node: usize| self.is_inside[node] || node == START;
        let guess = self.forest.graph.edge(if is_inside(a) { [a, b] } else { [b, a] })?;
        let fact = match guess.edge.map(is_inside) {
            [true, true] => self.forest.refusal(guess, 0),
            [true, false] => self.growth(guess, Vec::new()),
            _ => MinimumTreeFact::EdgeNotDue { guess, better: Vec::new() },
        };
        Some(fact.into())
    }
}
