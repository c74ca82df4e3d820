//! The artificial bee colony of Sundar and Singh, from the outline in Steitz (2012), section 5.6.
//!
//! A neighbour of a tree: a random edge is cut, and the cheapest edge of another bee's tree rejoins the sides.

use super::admit;
use crate::{
    methods::trees::{
        CostedTree, Edge, Initialiser, Record, report_record,
        telling::{Rejoin, tree_scene},
    },
    model::{
        Lens, Observer, Progress, Scene, Stepper,
        facts::{ScoredEdge, Spread, TreeFact, TreePopulationFact},
    },
    order::{self, is_better},
    random::{Random, slot_at},
    run::{History, Solver},
};

#[derive(Clone, Copy)]
pub struct Sizes {
    /// There are as many onlookers.
    pub bees: usize,
    /// A tree that has not improved in so many tries is given up.
    pub limit: usize,
}

pub fn start(empty: CostedTree, initialiser: Initialiser, sizes: Sizes, seed: u64) -> Box<dyn Stepper> {
    Colony {
        work: empty,
        initialiser,
        random: Random::new(seed),
        sizes,
        bees: Vec::new(),
        turn: 0,
        generation: 0,
        scouts: 0,
        history: History::default(),
        record: Record::default(),
    }
    .boxed()
}

#[derive(Clone)]
struct Bee {
    edges: Vec<Edge>,
    cost: f64,
    failures: usize,
}

impl Bee {
    fn scene(&self) -> Scene {
        tree_scene(&self.edges).costing(self.cost)
    }
}

#[derive(Clone)]
struct Colony {
    /// Evaluates the trees. Its objective must keep no state, since a bee's tree is loaded without its cost.
    work: CostedTree,
    initialiser: Initialiser,
    random: Random,
    sizes: Sizes,
    bees: Vec<Bee>,
    /// The bees have the first turns of a generation, and the onlookers the rest.
    turn: usize,
    generation: u64,
    scouts: usize,
    history: History<Spread>,
    record: Record,
}

impl Colony {
    /// A piece of the work on a new tree, which ends up in `work` too.
    fn scout(&mut self, lens: &mut Lens) -> Option<Bee> {
        let show = |edges: &[Edge]| self.work.scene_of(edges);
        let edges =
            self.initialiser.advance(&self.work.graph, &mut self.random, &mut lens.inside(), &show)?;
        Some(Bee { cost: self.work.load(&edges), edges, failures: 0 })
    }

    fn count(&mut self, bee: usize, lens: &mut Lens) {
        if self.record.count(self.bees[bee].cost, &self.bees[bee].edges) {
            lens.note_record();
        }
    }

    fn start_afresh(&mut self, bee: usize, fresh: Bee, lens: &mut Lens) {
        let before = std::mem::replace(&mut self.bees[bee], fresh).cost;
        self.scouts += 1;
        self.count(bee, lens);
        let fresh = &self.bees[bee];
        lens.step(|| {
            (
                TreePopulationFact::BeeScouted { bee, limit: self.sizes.limit, before, after: fresh.cost },
                fresh.scene(),
            )
        });
    }

    /// An onlooker's choice, in proportion to 1 / cost.
    fn draw_bee(&mut self, lens: &mut Lens) -> usize {
        let draw = self.random.unit();
        let bee = slot_at(self.bees.iter().map(|bee| 1.0 / bee.cost.max(1e-9)), draw);
        lens.step(|| {
            let costs = self.bees.iter().map(|bee| bee.cost).collect();
            (TreePopulationFact::OnlookerDrew { costs, bee, draw }, self.bees[bee].scene())
        });
        bee
    }

    /// Returns the change in cost, which is 0 unless the neighbour is better.
    fn try_neighbour(&mut self, bee: usize, lens: &mut Lens) -> f64 {
        let Self { work, bees, random, .. } = self;
        let donor = &bees[(bee + 1 + random.below(bees.len() - 1)) % bees.len()];
        work.tree.load(&bees[bee].edges);
        let CostedTree { tree, objective, .. } = work;
        let cut = tree.order[(1 + random.below(tree.edges.len())) % tree.nodes()];
        let rejoins = |&&[a, b]: &&Edge| tree.contains(cut, a) != tree.contains(cut, b) && !tree.has([a, b]);
        let scored =
            |&edge| ScoredEdge { edge, score: objective.evaluate(tree, tree.exchange_for(cut, edge)) };
        let options: Vec<_> = donor.edges.iter().filter(rejoins).map(scored).collect();
        let cost = bees[bee].cost;
        let taken = options
            .get(order::lowest(options.iter().map(|option| option.score)))
            .filter(|best| is_better(cost + best.score, cost))
            .map(|best| (tree.exchange_for(cut, best.edge), best.score));
        if lens.is_on() {
            let rejoin = Rejoin {
                tree: &work.tree,
                cut,
                traffic: None,
                options: &|| options.clone(),
                is_borrowed: true,
                taken,
            };
            rejoin.tell(lens, &|edges| {
                work.scene_of(edges).in_role("this-bee").after([donor.scene().in_role("another-bee")])
            });
        }
        let Some((exchange, change)) = taken else {
            bees[bee].failures += 1;
            return 0.0;
        };
        work.tree.apply(exchange);
        bees[bee] = Bee { edges: work.tree.edges.clone(), cost: cost + change, failures: 0 };
        change
    }

    fn forage(&mut self, lens: &mut Lens) {
        let is_onlooker = self.turn >= self.sizes.bees;
        let bee = if is_onlooker { self.draw_bee(&mut lens.inside()) } else { self.turn };
        let before = self.bees[bee].cost;
        let change = self.try_neighbour(bee, &mut lens.inside());
        self.count(bee, lens);
        lens.step(|| {
            let failures = self.bees[bee].failures;
            let fact = TreePopulationFact::BeeTried {
                bee,
                is_onlooker,
                before,
                change,
                failures,
                limit: self.sizes.limit,
            };
            (fact, self.bees[bee].scene())
        });
    }
}

impl Solver for Colony {
    report_record!();

    fn advance(&mut self, observer: &mut Observer) -> Progress {
        let lens = &mut observer.inside();
        let size = self.sizes.bees;
        if self.bees.len() < size {
            let Some(bee) = self.scout(lens) else { return Progress::Working };
            admit(&self.work, self.bees.len(), size, &mut self.record, lens);
            self.bees.push(bee);
            self.turn += 2;
        } else if self.bees.get(self.turn).is_some_and(|bee| bee.failures >= self.sizes.limit) {
            let Some(fresh) = self.scout(lens) else { return Progress::Working };
            self.start_afresh(self.turn, fresh, lens);
            self.turn += 1;
        } else {
            self.forage(lens);
            self.turn += 1;
        }
        if self.turn == 2 * size {
            let spread = Spread::of(&self.bees.iter().map(|bee| bee.cost).collect::<Vec<_>>());
            self.history.push(spread);
            observer.step(|| TreeFact::generation(self.generation, size, self.scouts, spread));
            self.generation += 1;
            self.turn = 0;
            self.scouts = 0;
        }
        Progress::Working
    }

    fn scene(&self) -> Scene {
        Scene { panel: self.history.panel(self.record.evaluations), ..Scene::of(self.solution()) }
    }

    fn bytes(&self) -> usize {
        self.sizes.bees * self.work.graph.nodes * size_of::<Edge>()
    }
}
