//! Exhaustive recombination: the best tree that has the parents' common edges, and no edge that neither has.
//!
//! It searches depth first. Taking an edge is tried first, and the better parent's edges come first, so the search
//! starts at that parent and moves away from it.

use crate::{
    graph::UnionFind,
    methods::trees::{CostedTree, Edge, Graph, Show, crossover::Parents},
    model::{Lens, facts::TreePopulationFact},
    problems::ocst::traffic::Traffic,
};

/// The paper lets the search be cut short, and gives no limit.
const MOST_BRANCHES: usize = 1_000;

#[derive(Clone)]
struct Branch {
    forest: Vec<Edge>,
    /// The place of the candidate to decide on.
    next: usize,
}

#[derive(Clone)]
pub struct Exhaustive {
    /// The edges that only one parent has.
    candidates: Vec<Edge>,
    open: Vec<Branch>,
    best: Vec<Edge>,
    best_cost: Option<f64>,
    branches: usize,
}

impl Exhaustive {
    pub fn new(parents: &Parents, graph: &Graph) -> Self {
        let only = |side: usize| {
            let edges =
                parents.trees[side].edges.iter().copied().filter(|&edge| !parents.trees[1 - side].has(edge));
            graph.by_length(&edges.collect::<Vec<_>>())
        };
        Self {
            candidates: [only(0), only(1)].concat(),
            open: vec![Branch { forest: parents.common_edges(), next: 0 }],
            best: parents.trees[0].edges.clone(),
            best_cost: None,
            branches: 0,
        }
    }

    /// One branch. A forest costs no more than any tree that contains it, which is the bound.
    pub fn advance(
        &mut self,
        work: &mut CostedTree<Traffic>,
        lens: &mut Lens,
        show: Show,
    ) -> Option<Vec<Edge>> {
        let Some(Branch { mut forest, next }) = self.open.pop().filter(|_| self.branches < MOST_BRANCHES)
        else {
            return Some(std::mem::take(&mut self.best));
        };
        self.branches += 1;
        let missing = work.graph.nodes - 1 - forest.len();
        if missing > self.candidates.len() - next
            || work.load(&forest) >= self.best_cost.unwrap_or(f64::INFINITY)
        {
            return None;
        }
        if missing == 0 {
            let previous = self.best_cost.replace(work.cost);
            lens.step(|| {
                (
                    TreePopulationFact::CombinationFound {
                        branches: self.branches,
                        tree_cost: work.cost,
                        previous,
                    },
                    show(&forest),
                )
            });
            self.best = forest;
            return None;
        }
        self.open.push(Branch { forest: forest.clone(), next: next + 1 });
        let mut components = UnionFind::new(work.graph.nodes);
        forest.push(self.candidates[next]);
        if forest.iter().all(|&[a, b]| components.join(a, b).is_some()) {
            self.open.push(Branch { forest, next: next + 1 });
        }
        None
    }
}
