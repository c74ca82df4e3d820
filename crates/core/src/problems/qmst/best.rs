//! Annealing with a table of what each edge would cost beside the current tree, so that an exchange is costed at once.

use super::{constructions::KRUSKAL, costs::Costs};
use crate::{
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        trees::{Edge, Tree},
    },
    model::{Solution, SolverSpec},
    order,
    random::Random,
};

/// How many random edges compete to be inserted, on average.
const RIVALS: usize = 12;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Keeps what every edge would cost beside the current tree. It inserts a cheap one and deletes the dearest of its cycle, \
              and sometimes keeps a worse tree, less often as the temperature falls.",
    citation: "After Cordone and Passeri (2012), Applied Mathematics and Computation 218(23).",
    pseudocode: &annealing::pseudocode("  insert a cheap edge; delete its cycle's dearest"),
    max_nodes: KRUSKAL.max_nodes,
    ..annealing::best(1_000_000, |setup| {
        let costs = Costs::new(setup.instance);
        let moves = Exchanges { tree: Tree::new(costs.graph.nodes, &[]), prices: Vec::new(), costs };
        annealing::start(&KRUSKAL, setup, moves)
    })
};

#[derive(Clone)]
struct Exchanges {
    costs: Costs,
    tree: Tree,
    /// By edge of the graph: its own cost, and its intercosts with the tree in both orders.
    prices: Vec<f64>,
}

impl Exchanges {
    fn price(&self, edge: Edge) -> f64 {
        self.prices[self.costs.graph.index(edge)]
    }
}

impl Moves for Exchanges {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let Self { costs, tree, prices } = self;
        tree.load(solution.edges().unwrap_or_default());
        *prices = costs
            .graph
            .edges
            .iter()
            .map(|&edge| costs.own(edge) + 2.0 * costs.with(edge, &tree.edges))
            .collect();
        let count = prices.len().max(1) as f64;
        let mean = prices.iter().sum::<f64>() / count;
        let scale = (prices.iter().map(|price| (price - mean) * (price - mean)).sum::<f64>() / count).sqrt();
        Schedule { hot: 0.4 * scale, cold: 0.1 * scale, rounds: [100, 51_200], mild_rounds: 0 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, _: &mut MoveLens) -> Option<f64> {
        let graph = &self.costs.graph;
        let mut cheapest = (f64::INFINITY, None);
        for _ in 0..1 + random.below(2 * RIVALS) {
            let index = random.below(graph.edges.len());
            if self.prices[index] < cheapest.0 && !self.tree.has(graph.edges[index]) {
                cheapest = (self.prices[index], Some(graph.edges[index]));
            }
        }
        let (price, new) = (cheapest.0, cheapest.1?);
        let change = |cut| {
            let old = self.tree.edge_above(cut);
            price - 2.0 * self.costs.with(new, &[old]) - self.price(old)
        };
        let cut = self.tree.path(new).nth(order::lowest(self.tree.path(new).map(change)))?;
        let (change, old) =
            (Some(change(cut)).filter(|&change| change <= allowance)?, self.tree.edge_above(cut));
        self.tree.apply(self.tree.exchange_for(cut, new));
        self.costs.follow_prices(&mut self.prices, new, old);
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.costs.parts(&self.tree.edges).iter().sum()
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.tree.edges.clone() }
    }

    fn bytes(&self) -> usize {
        8 * self.prices.len()
    }
}
