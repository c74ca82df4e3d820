//! Kruskal's algorithm: take the edges by rising length, unless they close a cycle.
//!
//! A large complete graph has too many edges to hold, so they are listed in batches: the shortest of those that still
//! join two trees. The edges left out of a later batch are ones that would be refused. A batch takes O(m).

use super::{
    SHOWN_EDGES,
    forest::{Forest, report_forest},
    model::rank,
};
use crate::{
    model::{
        Fact, Observer, Progress, SolverGroup, SolverSpec,
        facts::{MinimumTreeFact, WeightedEdge},
        line,
    },
    run::Solver,
};
use std::sync::Arc;

/// A batch has so many edges for each node, and all edges of a complete graph of up to 200 nodes.
const BATCH_PER_NODE: usize = 8;
const SMALLEST_BATCH: usize = 20_000;
/// After this many refusals in a row, the rest of them become one step.
const SINGLE_REFUSALS: usize = 2;

pub static SOLVER: SolverSpec = SolverSpec {
    id: "kruskal",
    name: "Kruskal",
    summary: "Goes through the edges from the shortest on, and takes each one that joins two different trees.",
    citation: "Kruskal (1956), Proceedings of the American Mathematical Society 7(1).",
    pseudocode: &[
        line("sort the edges, shortest first", &["edges-sorted"]),
        line("for each edge, until one tree is left:", &[]),
        line("  if its ends lie in different trees:", &[]),
        line("    add it, which joins the two", &["trees-joined"]),
        line("  else: pass over it", &["cycle-avoided"]),
        line("return the tree", &["finished"]),
    ],
    group: SolverGroup::Exact,
    max_nodes: crate::limits::LARGE_NODES,
    ..SolverSpec::construction(|setup| {
        let forest = Forest::new(setup.instance);
        Ok(Kruskal { forest, batch: None, list: Arc::default(), next: 0, refusals_in_a_row: 0 }.boxed())
    })
};

#[derive(Clone)]
struct Kruskal {
    forest: Forest,
    /// Set while the next list is being gathered.
    batch: Option<Batch>,
    list: Arc<[WeightedEdge]>,
    next: usize,
    refusals_in_a_row: usize,
}

/// The shortest edges between different trees, gathered a node at a time.
#[derive(Clone)]
struct Batch {
    tree_of: Vec<usize>,
    size: usize,
    scanned: usize,
    /// How many edges between different trees have been seen.
    open: u64,
    edges: Vec<WeightedEdge>,
    /// The length of the shortest edge that has been dropped.
    limit: f64,
}

impl Batch {
    fn new(forest: &Forest) -> Self {
        let size = SMALLEST_BATCH.max(BATCH_PER_NODE * forest.graph.nodes());
        Self {
            tree_of: forest.tree_of_each(),
            size,
            scanned: 0,
            open: 0,
            edges: Vec::new(),
            limit: f64::INFINITY,
        }
    }

    /// Returns whether that was the last node.
    fn scan_next_node(&mut self, forest: &Forest) -> bool {
        let node = self.scanned;
        let is_open = |other| other > node && self.tree_of[other] != self.tree_of[node];
        forest.graph.for_edges_from(node, is_open, |edge| {
            self.open += 1;
            // The nodes come in rising order, so an edge as long as a dropped one ranks after it.
            if edge.length < self.limit {
                self.edges.push(edge);
            }
        });
        self.scanned += 1;
        let is_complete = self.scanned == self.tree_of.len();
        if is_complete || self.edges.len() > 2 * self.size {
            self.edges.sort_unstable_by_key(rank);
            self.limit = self.edges.get(self.size).map_or(self.limit, |dropped| dropped.length);
            self.edges.truncate(self.size);
        }
        is_complete
    }
}

impl Kruskal {
    fn list_edges(&mut self, observer: &mut Observer) {
        let batch = self.batch.get_or_insert_with(|| Batch::new(&self.forest));
        if batch.scan_next_node(&self.forest) {
            let open = batch.open;
            self.list = std::mem::take(&mut batch.edges).into();
            self.batch = None;
            self.next = 0;
            observer.step(|| MinimumTreeFact::EdgesSorted {
                listed: self.list.len(),
                open,
                first: self.upcoming(),
            });
        }
    }

    fn upcoming(&self) -> Vec<WeightedEdge> {
        self.list[self.next..].iter().take(SHOWN_EDGES).copied().collect()
    }

    fn joining(&self, taken: WeightedEdge, next: Vec<WeightedEdge>) -> MinimumTreeFact {
        let sizes = taken.edge.map(|end| self.forest.size_of_tree(end));
        MinimumTreeFact::TreesJoined { taken, sizes, trees: self.forest.trees() - 1, next }
    }

    fn consider(&mut self, edge: WeightedEdge, observer: &mut Observer) {
        self.next += 1;
        if self.forest.would_close_cycle(edge.edge) {
            self.refusals_in_a_row += 1;
            let following =
                self.list[self.next..].iter().take_while(|next| self.forest.would_close_cycle(next.edge));
            let more = if self.refusals_in_a_row > SINGLE_REFUSALS { following.count() } else { 0 };
            self.next += more;
            observer.step(|| self.forest.refusal(edge, more));
        } else {
            self.refusals_in_a_row = 0;
            observer.step(|| self.joining(edge, self.upcoming()));
            self.forest.add(edge);
        }
    }
}

impl Solver for Kruskal {
    report_forest!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        match self.list.get(self.next) {
            Some(&edge) => self.consider(edge, observer),
            None => self.list_edges(observer),
        }
        Progress::until(self.forest.is_spanning())
    }

    fn prefer(&mut self, edge: [usize; 2]) {
        let mut list = self.list.to_vec();
        let is_wanted = |listed: &WeightedEdge| listed.edge.iter().all(|end| edge.contains(end));
        if let Some(place) = list[self.next..].iter().position(is_wanted) {
            list.swap(self.next, self.next + place);
            self.list = list.into();
        }
    }

    fn weigh(&self, edge: [usize; 2]) -> Option<Fact> {
        let guess = self.forest.graph.edge(edge)?;
        let is_refused = self.forest.would_close_cycle(edge);
        Some(if is_refused { self.forest.refusal(guess, 0) } else { self.joining(guess, Vec::new()) }.into())
    }
}
