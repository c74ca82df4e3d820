//! Annealing with a table of what each edge would cost beside the current tree, so that an exchange is costed at once.

use super::{constructions::KRUSKAL, model::Qmst};
use crate::{
    methods::{
        annealing::{self, MoveLens, Moves, Schedule},
        trees::{
            Edge, Exchange, Tree,
            telling::{shortlist, tree_scene},
        },
    },
    model::{
        Scene, SmallExample, Solution, SolverSpec,
        facts::{Rule, ScoredEdge, TreeMoveFact},
        line,
    },
    order,
    random::Random,
};
use std::sync::Arc;

/// How many random edges compete to be inserted, on average.
const RIVALS: usize = 12;

pub static SOLVER: SolverSpec = SolverSpec {
    summary: "Keeps what every edge would cost beside the current tree. It inserts a cheap one and deletes the dearest of its cycle, \
              and sometimes keeps a worse tree, less often as the temperature falls.",
    citation: "After Cordone and Passeri (2012), Applied Mathematics and Computation 218(23).",
    pseudocode: &annealing::pseudocode_around![
        line("    insert the cheapest of some random edges", &["cycle-closed"]),
        line("    delete the dearest edge of its cycle", &["cycle-broken"]),
    ],
    small: Some(SmallExample { example: "breadboard", settings: "" }),
    max_nodes: KRUSKAL.max_nodes,
    ..annealing::best(1_000_000, |setup| {
        let qmst = setup.instance.model::<Qmst>();
        let moves = Exchanges { tree: Tree::new(qmst.graph.nodes, &[]), prices: Vec::new(), qmst };
        annealing::start(&KRUSKAL, setup, moves)
    })
};

#[derive(Clone)]
struct Exchanges {
    qmst: Arc<Qmst>,
    tree: Tree,
    /// By edge of the graph: its own cost, and its intercosts with the tree in both orders.
    prices: Vec<f64>,
}

impl Exchanges {
    fn price(&self, edge: Edge) -> f64 {
        self.prices[self.qmst.graph.index(edge)]
    }

    /// Those of some random edges that the tree lacks, scored by their prices.
    fn rivals(&self, random: &mut Random) -> Vec<ScoredEdge> {
        let draws = Self::draws(self.prices.len(), random);
        let rivals =
            draws.map(|index| ScoredEdge { edge: self.qmst.graph.edges[index], score: self.prices[index] });
        rivals.filter(|rival| !self.tree.has(rival.edge)).collect()
    }

    #[inline]
    fn draws(edges: usize, random: &mut Random) -> impl Iterator<Item = usize> {
        (0..1 + random.below(2 * RIVALS)).map(move |_| random.below(edges))
    }

    /// The first of the cheapest of the same edges.
    #[inline]
    fn tournament(&self, random: &mut Random) -> Option<Edge> {
        let edges = &self.qmst.graph.edges;
        let mut lowest = f64::INFINITY;
        let mut cheapest = None;
        for index in Self::draws(edges.len(), random) {
            if self.prices[index] < lowest && !self.tree.has(edges[index]) {
                lowest = self.prices[index];
                cheapest = Some(edges[index]);
            }
        }
        cheapest
    }

    /// The change if an edge replaces the one above a node, in O(1).
    #[inline]
    fn evaluate(&self, inserted: Edge, cut: usize) -> f64 {
        let deleted = self.tree.edge_above(cut);
        self.price(inserted) - 2.0 * self.qmst.with(inserted, &[deleted]) - self.price(deleted)
    }

    /// In O(m).
    fn apply(&mut self, inserted: Edge, exchange: Exchange) {
        let deleted = self.tree.edge_above(exchange.cut);
        self.tree.apply(exchange);
        self.qmst.follow_prices(&mut self.prices, inserted, deleted);
    }

    fn scene_of(&self, edges: &[Edge]) -> Scene {
        tree_scene(edges).costing(self.qmst.cost(edges).total())
    }

    /// `random` is the generator as it was before the tournament.
    #[cold]
    fn tell(&self, inserted: Edge, exchange: Exchange, mut random: Random, lens: &mut MoveLens) {
        let tree = &self.tree;
        lens.step(|| {
            let rivals = self.rivals(&mut random);
            let own = self.qmst.own(inserted);
            let fact = TreeMoveFact::CycleClosed {
                inserted,
                cycle: tree.nodes_between(inserted),
                drawn: rivals.len(),
                rivals: shortlist(rivals),
                rule: Some(Rule::Intercost {
                    basis: "dynamic",
                    own,
                    others: self.price(inserted) - own,
                    chance: None,
                }),
            };
            (fact, self.scene_of(&tree.edges))
        });
        lens.step(|| {
            let scored = |cut| ScoredEdge { edge: tree.edge_above(cut), score: self.evaluate(inserted, cut) };
            let options = shortlist(tree.path(inserted).map(scored).collect());
            let ScoredEdge { edge: deleted, score: change } = scored(exchange.cut);
            let fact = TreeMoveFact::CycleBroken { inserted, deleted, change, options, is_random: false };
            (fact, self.scene_of(&tree.edges_after(exchange)))
        });
    }
}

impl Moves for Exchanges {
    fn load(&mut self, solution: &Solution) -> Schedule {
        let Self { qmst, tree, prices } = self;
        tree.load(solution.edges().unwrap_or_default());
        *prices = qmst
            .graph
            .edges
            .iter()
            .map(|&edge| qmst.own(edge) + 2.0 * qmst.with(edge, &tree.edges))
            .collect();
        let count = prices.len().max(1) as f64;
        let mean = prices.iter().sum::<f64>() / count;
        let scale = (prices.iter().map(|price| (price - mean) * (price - mean)).sum::<f64>() / count).sqrt();
        Schedule { hot: 0.4 * scale, cold: 0.1 * scale, rounds: [100, 51_200], mild_rounds: 0 }
    }

    fn attempt(&mut self, allowance: f64, random: &mut Random, lens: &mut MoveLens) -> Option<f64> {
        lens.name("edge exchange");
        let before = random.clone();
        let inserted = self.tournament(random)?;
        let changes = self.tree.path(inserted).map(|cut| self.evaluate(inserted, cut));
        let cut = self.tree.path(inserted).nth(order::lowest(changes))?;
        let change = self.evaluate(inserted, cut);
        let exchange = || self.tree.exchange_for(cut, inserted);
        if lens.is_on() {
            self.tell(inserted, exchange(), before, lens);
        }
        lens.priced(change, || Solution::Tree { edges: self.tree.edges_after(exchange()) });
        if change > allowance {
            return None;
        }
        self.apply(inserted, exchange());
        Some(change)
    }

    fn cost(&self) -> f64 {
        self.qmst.cost(&self.tree.edges).total()
    }

    fn solution(&self) -> Solution {
        Solution::Tree { edges: self.tree.edges.clone() }
    }

    fn bytes(&self) -> usize {
        8 * self.prices.len()
    }
}
