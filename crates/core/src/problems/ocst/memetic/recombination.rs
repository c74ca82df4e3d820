//! The four recombinations of Fischer and Merz (2007), section 2.5.

use crate::{
    graph::UnionFind,
    methods::trees::{
        Builder, Edge, Graph, Growth, Rating, Tree, Walker,
        crossover::{common_edges, merge_paths},
    },
    order,
    problems::ocst::{ahuja_murty::AhujaMurty, traffic::Traffic},
    random::Random,
};
use std::sync::Arc;

/// The paper lets the exhaustive search be cut short, and gives no limit.
const MOST_BRANCHES: usize = 1_000;

#[derive(Clone)]
pub enum Recombination {
    TreeBuilding(Box<AhujaMurty>),
    Exhaustive,
    PathMerging,
    Replacement,
}

impl Recombination {
    pub fn named(name: &str, builder: AhujaMurty) -> Self {
        match name {
            "exhaustive" => Self::Exhaustive,
            "path-merging" => Self::PathMerging,
            "replacement" => Self::Replacement,
            _ => Self::TreeBuilding(Box::new(builder)),
        }
    }

    /// Does a piece of any set-up, and returns whether that is complete.
    pub fn prepare(&mut self) -> bool {
        if let Self::TreeBuilding(builder) = self { builder.prepare() } else { true }
    }

    /// The better parent comes first.
    pub fn conceive(&self, parents: [&Tree; 2], graph: &Arc<Graph>, random: &mut Random) -> Birth {
        match self {
            Self::TreeBuilding(builder) => Birth::Building(Box::new(builder.around(&common_edges(parents)))),
            Self::Exhaustive => Birth::Searching(Exhaustive::new(parents, graph)),
            Self::PathMerging => {
                let graph = Arc::clone(graph);
                Birth::Ready(merge_paths(
                    parents,
                    &(Arc::new(move |edge, _: &[Edge]| graph.length(edge)) as Rating),
                    random,
                ))
            }
            Self::Replacement => Birth::Ready(parents[0].edges.clone()),
        }
    }
}

/// A child in the making.
#[derive(Clone)]
pub enum Birth {
    Ready(Vec<Edge>),
    Building(Box<AhujaMurty>),
    Searching(Exhaustive),
}

impl Birth {
    /// Returns the child once it is whole.
    pub fn advance(&mut self, walker: &mut Walker<Traffic>, random: &mut Random) -> Option<Vec<Edge>> {
        match self {
            Self::Ready(edges) => Some(std::mem::take(edges)),
            Self::Building(builder) => {
                matches!(builder.advance(random), Growth::Done).then(|| builder.edges().to_vec())
            }
            Self::Searching(search) => search.advance(walker),
        }
    }
}

/// Depth first over the edges that only one parent has. Taking an edge is tried first, and the better
/// parent's edges come first, so the search starts at that parent and moves away from it.
#[derive(Clone)]
pub struct Exhaustive {
    candidates: Vec<Edge>,
    /// A forest, and the next candidate to decide on.
    stack: Vec<(Vec<Edge>, usize)>,
    best: (f64, Vec<Edge>),
    branches: usize,
}

impl Exhaustive {
    fn new([better, worse]: [&Tree; 2], graph: &Graph) -> Self {
        let only = |tree: &Tree, other: &Tree| {
            let edges: Vec<_> = tree.edges.iter().copied().filter(|&edge| !other.has(edge)).collect();
            order::rising(&edges.iter().map(|&edge| graph.length(edge)).collect::<Vec<_>>())
                .into_iter()
                .map(|place| edges[place])
                .collect::<Vec<_>>()
        };
        let (candidates, stack) =
            ([only(better, worse), only(worse, better)].concat(), vec![(common_edges([better, worse]), 0)]);
        Self { candidates, stack, best: (f64::INFINITY, better.edges.clone()), branches: 0 }
    }

    /// A forest costs no more than any tree that contains it, which is the bound.
    fn advance(&mut self, walker: &mut Walker<Traffic>) -> Option<Vec<Edge>> {
        let Some((mut forest, next)) = self.stack.pop().filter(|_| self.branches < MOST_BRANCHES) else {
            return Some(std::mem::take(&mut self.best.1));
        };
        self.branches += 1;
        let missing = walker.graph.nodes - 1 - forest.len();
        if missing > self.candidates.len() - next || walker.load(&forest) >= self.best.0 {
            return None;
        }
        if missing == 0 {
            self.best = (walker.cost, forest);
            return None;
        }
        self.stack.push((forest.clone(), next + 1));
        let mut parts = UnionFind::new(walker.graph.nodes);
        forest.push(self.candidates[next]);
        if forest.iter().all(|&[a, b]| parts.join(a, b).is_some()) {
            self.stack.push((forest, next + 1));
        }
        None
    }
}
