//! The artificial bee colony of Sundar and Singh, from the outline in Steitz (2012), section 5.6.

use super::{
    constructions::{EFFORT, KRUSKAL, sprout},
    costs::Costs,
};
use crate::{
    methods::trees::{Costing, Edge, Record, Sprout, Tree, report_record},
    model::{
        Observer, Param, Progress, Scene, SolverSpec,
        facts::{Spread, TreeFact},
        line,
    },
    order::{self, is_better},
    random::{Random, slot_at},
    run::{History, Solver},
};

pub static SOLVER: SolverSpec = SolverSpec {
    id: "bee-colony",
    name: "Artificial bee colony",
    summary: "Each bee holds a tree and tries a neighbour of it; onlookers then try more neighbours, mostly of the good trees. The thesis does not give the neighbour or the sizes. Here a random edge is cut, and the cheapest edge of another bee's tree rejoins the sides.",
    citation: "Sundar and Singh (2010), as outlined in Steitz (2012), section 5.6, without their final local search.",
    params: &[
        Param::integer("population", "Bees", 50, [2, 1_000])
            .help("How many bees hold a tree. There are as many onlookers."),
        Param::integer("limit", "Patience", 150, [1, 100_000])
            .help("A tree that has not improved in so many tries is given up."),
    ],
    pseudocode: &[
        line("give each bee a tree, by roulette", &["seeded"]),
        line("until the budget is spent:", &[]),
        line("  each bee tries a neighbour of its tree", &[]),
        line("  onlookers try more, drawn by fitness", &["renewed"]),
        line("  a bee that is stuck starts afresh", &[]),
        line("return the best tree", &["finished"]),
    ],
    randomised: true,
    effort: EFFORT,
    pace: 5.0,
    start: |setup| {
        let costs = Costs::new(setup.instance);
        let [size, limit] = ["population", "limit"].map(|key| setup.settings.count(key));
        let (sprout, tree, random) =
            (sprout("roulette", &costs), Tree::new(costs.graph.nodes, &[]), Random::new(setup.seed));
        let (bees, turn, generation, scouts, history, record) = Default::default();
        Ok(Colony {
            costs,
            sprout,
            tree,
            random,
            size,
            limit,
            bees,
            turn,
            generation,
            scouts,
            history,
            record,
        }
        .boxed())
    },
    ..KRUSKAL
};

#[derive(Clone)]
struct Bee {
    edges: Vec<Edge>,
    cost: f64,
    failures: usize,
}

#[derive(Clone)]
struct Colony {
    costs: Costs,
    sprout: Sprout,
    tree: Tree,
    random: Random,
    size: usize,
    limit: usize,
    bees: Vec<Bee>,
    /// The bees have the first turns of a generation, and the onlookers the rest.
    turn: usize,
    generation: u64,
    scouts: usize,
    history: History<Spread>,
    record: Record,
}

impl Colony {
    fn scout(&mut self) -> Option<Bee> {
        let edges = self.sprout.advance(&self.costs.graph, &mut self.random)?;
        let cost = self.costs.parts(&edges).iter().sum();
        self.record.count(cost, &edges);
        Some(Bee { edges, cost, failures: 0 })
    }

    /// In proportion to 1 / cost.
    fn draw(&mut self) -> usize {
        slot_at(self.bees.iter().map(|bee| 1.0 / bee.cost.max(1e-9)), self.random.unit())
    }

    fn try_neighbour(&mut self, bee: usize) {
        let other = (bee + 1 + self.random.below(self.size - 1)) % self.size;
        let (tree, costs) = (&mut self.tree, &mut self.costs);
        tree.load(&self.bees[bee].edges);
        let cut = tree.order[(1 + self.random.below(tree.edges.len())) % tree.nodes()];
        let rejoining = self.bees[other]
            .edges
            .iter()
            .filter(|&&[a, b]| tree.contains(cut, a) != tree.contains(cut, b) && !tree.has([a, b]));
        let exchanges: Vec<_> = rejoining.map(|&edge| tree.exchange_for(cut, edge)).collect();
        let changes: Vec<_> = exchanges.iter().map(|&exchange| costs.change(tree, exchange)).collect();
        let (best, bee) = (order::lowest(changes.iter().copied()), &mut self.bees[bee]);
        bee.failures += 1;
        if changes.get(best).is_some_and(|change| is_better(bee.cost + change, bee.cost)) {
            tree.apply(exchanges[best]);
            *bee = Bee { edges: tree.edges.clone(), cost: bee.cost + changes[best], failures: 0 };
        }
        self.record.count(bee.cost, &bee.edges);
    }
}

impl Solver for Colony {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        if self.bees.len() < self.size {
            let Some(bee) = self.scout() else { return Progress::Working };
            self.bees.push(bee);
            self.turn += 2;
        } else if self.bees.get(self.turn).is_some_and(|bee| bee.failures >= self.limit) {
            let Some(bee) = self.scout() else { return Progress::Working };
            self.bees[self.turn] = bee;
            self.scouts += 1;
            self.turn += 1;
        } else {
            let bee = if self.turn < self.size { self.turn } else { self.draw() };
            self.try_neighbour(bee);
            self.turn += 1;
        }
        if self.turn == 2 * self.size {
            let spread = Spread::of(&self.bees.iter().map(|bee| bee.cost).collect::<Vec<_>>());
            self.history.push(spread);
            observer.step(|| TreeFact::generation(self.generation, self.size, self.scouts, spread));
            (self.turn, self.scouts, self.generation) = (0, 0, self.generation + 1);
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.record.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.size * self.tree.nodes() * size_of::<Edge>()
    }
}
